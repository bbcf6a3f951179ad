package org.tkfx.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tkfx.testing.FxTest;

/** Every name that the page for Tk's users gives as TkFX's exists. */
@FxTest
class FromTkTest {
    private static final Path PAGE = Path.of(System.getProperty("tkfx.root"), "docs/from-tk.md");

    @Test
    void everyNameExists() throws IOException {
        assertThat(PageNames.missingFrom(Files.readAllLines(PAGE))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            `-troughcolor`        # `-troughcolour`
            `-insertontime`       # `-insertofftime`
            `repeatDelay`         # `repeatPause`
            `-tk-sticky`          # `-tk-label-pos`
            `-tk-lmargin2`        # `-tk-lmargin3`
            `tagPrevrange`        # `icursor`
            `SearchFlag.ELIDE`    # `SearchFlag.HIDDEN`
            `Wm.title`            # `Wm.withdraw`
            `Control-t`           # `Control-q`
            `openLine`            # `newline`
            `-stretch`            # `-name`
            `-xoff`               # `-zoff`
            `-toolwindow`         # `-tools`
            `-lp`                 # `-pl`
            `autoLabels`          # `autoNames`
            """)
    void aWrongNameIsFound(String right, String wrong) throws IOException {
        List<String> page = Files.readAllLines(PAGE).stream()
                .map(line -> line.replace(right, wrong))
                .toList();
        assertThat(PageNames.missingFrom(page)).anyMatch(fault -> fault.contains(wrong.replace("`", "")));
    }
}
