package org.tkfx.core.window;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tkfx.core.TkException;

/** XPM and PPM files as other programs save them. */
class PixmapTest {
    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "  \n", "\r", " "})
    void aPpmHeaderMayEndWithAnyLineEndThoughPixelsLookLikeOne(String end) {
        byte[] file = String.join(end, "P6", "1 1", "255", "\n A").getBytes(ISO_8859_1);
        assertThat(Pixmap.ofPpm(file).argb(0, 0)).isEqualTo(0xff0a2041);
    }

    @Test
    void anXpmInUtf16IsRefusedByName() {
        byte[] file = "\"1 1 1 1\", \". c red\", \".\"".getBytes(UTF_16);
        assertThatThrownBy(() -> Pixmap.ofXpm(file))
                .isInstanceOf(TkException.class)
                .hasMessageContaining("UTF-16");
    }
}
