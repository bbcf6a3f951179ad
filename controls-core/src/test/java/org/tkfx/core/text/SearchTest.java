package org.tkfx.core.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tkfx.core.TkException;
import org.tkfx.core.value.SearchFlag;

class SearchTest {
    private final TextPeer peer = new TextPeer(new TextDocument());

    @ParameterizedTest
    @ValueSource(strings = {"\\n+", "a\\s+b", "b\\na", "(?s)b.{3}b", "a+", "^b.*"})
    void theBlocksInWhichALongTextIsReadDoNotShow(String pattern) {
        String text = new Random(2)
                .ints(40_000, 0, 5)
                .mapToObj(i -> "ab \n\n".substring(i, i + 1))
                .collect(Collectors.joining());
        peer.load(text);
        List<Range> expected = Pattern.compile(pattern, Pattern.MULTILINE)
                .matcher(text + "\n")
                .results()
                .map(match -> new Range(match.start(), match.end()))
                .toList();
        assertThat(all(pattern, SearchFlag.REGEXP)).isEqualTo(expected);
    }

    @Test
    void aMatchMayBeLongerThanManyBlocksInEitherDirection() {
        String body = "line\n".repeat(10_000);
        peer.load("a /*" + body + "*/ b");
        Range comment = new Range(2, body.length() + 6);
        assertThat(all("/\\*.*?\\*/", SearchFlag.REGEXP, SearchFlag.NOLINESTOP)).containsExactly(comment);
        assertThat(all("/\\*.*?\\*/", SearchFlag.REGEXP, SearchFlag.NOLINESTOP, SearchFlag.BACKWARDS))
                .containsExactly(comment);
        assertThat(all("/*" + body + "*/")).containsExactly(comment);
        assertThat(all("/\\*.*?\\*/", SearchFlag.REGEXP)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"a[^x]b", "a[^]x]b", "a[^-x]b", "a\\Wb", "a\\Db", "a[\\Wx]b", "a.b"})
    void aSetThatIsTurnedRoundStopsAtALineUnlessToldNotTo(String pattern) {
        peer.load("a\nb a b");
        assertThat(all(pattern, SearchFlag.REGEXP)).containsExactly(new Range(4, 7));
        assertThat(all(pattern, SearchFlag.REGEXP, SearchFlag.NOLINESTOP)).hasSize(2);
    }

    @Test
    void strictLimitsHoldAcrossLinesAndBackwards() {
        peer.load("ab\nab\nab");
        assertThat(Search.find(peer, "b\na", Set.of(SearchFlag.STRICTLIMITS), 0, OptionalInt.of(6), true))
                .containsExactly(new Range(1, 4));
        assertThat(Search.find(
                        peer, "ab", Set.of(SearchFlag.STRICTLIMITS, SearchFlag.BACKWARDS), 4, OptionalInt.of(0), false))
                .containsExactly(new Range(0, 2));
    }

    @Test
    void aFlagThatCouldHaveNoEffectIsRefused() {
        assertThatThrownBy(() -> all("a", SearchFlag.NOLINESTOP))
                .isInstanceOf(TkException.class)
                .hasMessageContaining("REGEXP");
        assertThatThrownBy(() -> Search.find(peer, "a", Set.of(SearchFlag.OVERLAP), 0, OptionalInt.empty(), false))
                .hasMessageContaining("all matches");
    }

    private List<Range> all(String pattern, SearchFlag... flags) {
        return Search.find(peer, pattern, Set.of(flags), 0, OptionalInt.empty(), true);
    }
}
