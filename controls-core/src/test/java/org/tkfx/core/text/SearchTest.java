package org.tkfx.core.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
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

    @ParameterizedTest
    @ValueSource(
            strings = {
                "q",
                "Needle",
                "\nΣοφός\n",
                "ſtraße K",
                "𐐀x𐐨",
                "a probe that is longer than what the sieve looks for"
            })
    void aRareLiteralIsFoundWhereverItLiesInAnyCase(String literal) {
        Random random = new Random(5);
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < 40; i++) {
            // Just before the end of a leaf of the rope, and now and then of a block.
            int gap = 1024 * (1 + random.nextInt(24)) - text.length() % 1024 - random.nextInt(literal.length() + 1);
            text.append(Texts.random(random, gap));
            literal.codePoints()
                    .map(
                            random.nextBoolean()
                                    ? c -> c
                                    : random.nextBoolean() ? Character::toUpperCase : Character::toLowerCase)
                    .forEach(text::appendCodePoint);
        }
        peer.load(text + ".".repeat(1023 - text.length() % 1024));

        for (int folding : new int[] {0, Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE}) {
            List<Range> expected = new ArrayList<>(Pattern.compile(Pattern.quote(literal), folding)
                    .matcher(text)
                    .results()
                    .map(match -> new Range(match.start(), match.end()))
                    .toList());
            SearchFlag flag = folding == 0 ? SearchFlag.ELIDE : SearchFlag.NOCASE;
            assertThat(all(literal, flag)).isNotEmpty().isEqualTo(expected);
            Collections.reverse(expected);
            assertThat(all(literal, flag, SearchFlag.BACKWARDS)).isEqualTo(expected);
        }
    }

    @Test
    void aLiteralIsFoundAcrossHiddenTextOfAnyLength() {
        peer.load(".".repeat(8190) + "nee" + "-".repeat(30_000) + "dle" + ".".repeat(9000));
        Tag hidden = peer.tags().define("hidden");
        peer.document().restyle(hidden, true);
        peer.tags().add(hidden, List.of(new Range(8193, 38_193)));

        assertThat(all("needle")).containsExactly(new Range(8190, 38_196));
        assertThat(all("needle", SearchFlag.BACKWARDS)).containsExactly(new Range(8190, 38_196));
        assertThat(all("needle", SearchFlag.ELIDE)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"BACKWARDS", "OVERLAP"})
    void theStartsWithinALongMatchDoNotSpendTheBudget(SearchFlag flag) {
        peer.load("ab ".repeat(120_000) + "x".repeat(100_000));
        assertThat(all("a.*b", SearchFlag.REGEXP, flag)).containsExactly(new Range(0, 359_999));
    }

    @Test
    void aMatchThatStartsAtTheEndOfALongOneIsFound() {
        peer.load("ab ".repeat(120_000) + "x");
        assertThat(all("a.*b|b x", SearchFlag.REGEXP, SearchFlag.OVERLAP))
                .containsExactly(new Range(0, 359_999), new Range(359_998, 360_001));
    }

    private List<Range> all(String pattern, SearchFlag... flags) {
        return Search.find(peer, pattern, Set.of(flags), 0, OptionalInt.empty(), true);
    }
}
