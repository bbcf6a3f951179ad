package org.tkfx.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import javafx.fxml.FXMLLoader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tkfx.control.TkText;
import org.tkfx.core.TkException;
import org.tkfx.testing.FxTest;

@FxTest
class SyntaxTextTest {
    private final TkText text = new TkText();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<TkText Syntax.language='Java'/>",
                "<TkText xmlns:fx='http://javafx.com/fxml'>"
                        + "<highlighter><Syntax fx:value='java'/></highlighter></TkText>"
            })
    void loadsFromFxml(String element) throws IOException {
        String fxml = "<?import org.tkfx.control.TkText?><?import org.tkfx.syntax.Syntax?>" + element;

        TkText loaded = new FXMLLoader().load(new ByteArrayInputStream(fxml.getBytes(StandardCharsets.UTF_8)));

        assertThat(loaded.getHighlighter()).isSameAs(Syntax.valueOf("java"));
    }

    @Test
    void theLanguageIsThatOfTheHighlighter() {
        text.setHighlighter(Syntax.valueOf("py"));
        assertThat(Syntax.getLanguage(text)).isEqualTo("python");

        text.setHighlighter((line, state, spans) -> state);
        assertThat(Syntax.getLanguage(text)).isNull();

        Syntax.setLanguage(text, null);
        assertThat(text.getHighlighter()).isNull();
    }

    @Test
    void anUnknownLanguageChangesNothing() {
        Syntax.setLanguage(text, "tcl");

        assertThatThrownBy(() -> Syntax.setLanguage(text, "cobol")).isInstanceOf(TkException.class);
        assertThat(Syntax.getLanguage(text)).isEqualTo("tcl");
    }
}
