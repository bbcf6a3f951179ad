package org.tkfx.safety;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tkfx.control.TkText;
import org.tkfx.core.TkException;
import org.tkfx.core.value.SearchFlag;
import org.tkfx.core.value.TextRange;
import org.tkfx.testing.FxTest;

/** A search past its budget is refused, and an ordinary one is not, however long the text. */
@FxTest
class BoundedWorkTest {
    @ParameterizedTest
    @CsvSource({
        ".*x, 'ab ', 33000, 1",
        "(.*a){12}x, a, 60, 1",
        ".*x, 'ab ', 1000, 2000",
        "'(?<=a.{0,5000})x|x', b, 100000, 1"
    })
    void aRunawayPatternIsRefused(String pattern, String piece, int pieces, int lines) {
        TkText text = new TkText((piece.repeat(pieces) + "\n").repeat(lines));
        assertThatThrownBy(() -> text.search(pattern, "1.0", SearchFlag.REGEXP))
                .isInstanceOf(TkException.class)
                .hasMessageContaining("backtracks");
        assertThatThrownBy(() -> text.searchAll(pattern, "end", SearchFlag.REGEXP, SearchFlag.BACKWARDS))
                .isInstanceOf(TkException.class);
    }

    @ParameterizedTest
    @ValueSource(strings = {"needle", "\\w+dle", ".*needle", "(?i)\\m(pin|tack|needle)\\M"})
    void anOrdinaryPatternGetsThroughMoreThanTheBudgetItself(String pattern) {
        TkText text = new TkText(
                "some ordinary words in a line\n".repeat(pattern.equals("needle") ? 1_000_000 : 100_000) + "needle");
        assertThat(text.search(pattern, "1.0", SearchFlag.REGEXP))
                .map(TextRange::end)
                .contains(text.index("end - 1 chars"));
    }

    @Test
    void aPatternThatTriesEachPlaceGetsThroughLinesOfUsualLength() {
        assertThat(new TkText(("a".repeat(120) + "\n").repeat(5000)).search(".*x", "1.0", SearchFlag.REGEXP))
                .isEmpty();
    }

    @Test
    void aLongLiteralIsFoundOrRefused() {
        String run = "a".repeat(100_000);
        assertThat(new TkText(run).search(run, "1.0")).isPresent();
        assertThatThrownBy(() -> new TkText(run + run).search(run + "b", "1.0")).isInstanceOf(TkException.class);
    }
}
