package org.tkfx.core.entry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tkfx.core.TkException;

class InputMaskTest {
    private static final InputMask PHONE = InputMask.parse("(000) 000-0000");

    private static String typed(InputMask mask, String keys) {
        InputMask.Outcome now = new InputMask.Outcome("", 0, 0);
        for (int key : keys.codePoints().toArray()) {
            now = mask.apply(now.text(), new Edit(now.caret(), "", Character.toString(key)))
                    .orElse(now);
        }
        return now.text();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (000) 000-0000 | 5551234567     | (555) 123-4567
            (000) 000-0000 | (555) 123-4567 | (555) 123-4567
            (000) 000-0000 | 555 123-4567   | (555) 123-4567
            (000) 000-0000 | 5x5-5!12       | (555) 12
            (000) 000-0000 | 55512345678    | (555) 123-4567
            (000) 000-0000 | ５٥5           | (555
            +49 000        | +49 491        | +49 491
            +49 000        | 491            | +49 491
            00 kg          | 12 kg          | 12 kg
            00 kg          | 12             | 12 kg
            LL-AA-HH       | 1éß_z9gF0      | éß-z9-F0
            \\L\\0-L       | L0-x           | L0-x
            L-L            | 𠀀𠀁           | 𠀀-𠀁
            """)
    void literalsAppearAndMisfitsAreRefused(String mask, String keys, String text) {
        assertThat(typed(InputMask.parse(mask), keys)).isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (000) 000-0000    | 555.123.4567    | (555) 123-4567
            (000) 000-0000    | ' 5551234567 '  | (555) 123-4567
            000-000-0000      | (555) 123-4567  | 555-123-4567
            +1 (000) 000-0000 | 1-555-123-4567  | +1 (555) 123-4567
            +1 (000) 000-0000 | 1551234567      | +1 (155) 123-4567
            1-000             | 123             | 1-123
            0-1-0             | 5-1             | 5-1
            (000) 000-0000    | 555123456x      |
            (000) 000-0000    | 55512345678     |
            00.00.0000        | 1.2.2026        |
            $000              | -12             |
            000.00            | 1.5             |
            """)
    void aPasteFitsWholeOrNotAtAll(String mask, String pasted, String text) {
        assertThat(InputMask.parse(mask).dress(pasted)).isEqualTo(Optional.ofNullable(text));
    }

    @Test
    void aSpreadsheetsTabIsASpace() {
        assertThat(PHONE.dress("5551234567\t")).contains("(555) 123-4567");
    }

    @Test
    void aDeletionReachesOverLiterals() {
        assertThat(PHONE.reach("(555) 123", 6, 5)).isEqualTo(3);
        assertThat(PHONE.reach("(555) 123", 4, 5)).isEqualTo(7);
        assertThat(PHONE.reach("(555) 123", 1, 0)).isZero();
    }

    @Test
    void whatCannotMoveUpStaysToBeTypedOver() {
        InputMask plate = InputMask.parse("LL-000");
        assertThat(plate.apply("AB-123", new Edit(1, "B", ""))).contains(new InputMask.Outcome("AB-123", 1, 2));
        assertThat(plate.apply("AB-123", new Edit(0, "AB", "X"))).contains(new InputMask.Outcome("XB-123", 1, 2));
        assertThat(plate.apply("AB-12", new Edit(0, "", "X"))).isEmpty();
    }

    @Test
    void aTextThatDoesNotFitCanOnlyBeCutDown() {
        assertThat(PHONE.bare("ext. 12")).isEqualTo("ext. 12");
        assertThat(PHONE.apply("ext. 12", new Edit(7, "", "3"))).isEmpty();
        assertThat(PHONE.apply("ext. 12", new Edit(0, "e", "")).orElseThrow().text())
                .isEqualTo("xt. 12");
        assertThat(PHONE.apply("ext. 12", new Edit(0, "ext.", "")).orElseThrow().text())
                .isEqualTo("(12");
    }

    @ParameterizedTest
    @ValueSource(strings = {"00\\", "---", "\\0", "0\n0", "0\uD83D"})
    void aBadPatternIsRefused(String pattern) {
        assertThatThrownBy(() -> InputMask.parse(pattern))
                .isInstanceOf(TkException.class)
                .hasMessageStartingWith("bad mask");
    }

    /** The model is the list of bare characters, in which an edit is a plain splice. */
    @Test
    void randomEditsAgreeWithASpliceOfTheBareCharacters() {
        Random random = new Random(15);
        for (int round = 0; round < 300; round++) {
            String pattern =
                    drawn(random, "00LAAH--(/ ", random.nextInt(12)) + "0" + drawn(random, ")", random.nextInt(2));
            InputMask mask = InputMask.parse(pattern);
            String bare = "";
            String text = "";
            for (int step = 0; step < 60; step++) {
                int from = random.nextInt(text.length() + 1);
                int to = random.nextInt(3) == 0 ? from + random.nextInt(text.length() - from + 1) : from;
                String entered = drawn(random, "1234567az!", from == to ? 1 + random.nextInt(2) : random.nextInt(2));
                String spliced =
                        bare.substring(0, places(pattern, from)) + entered + bare.substring(places(pattern, to));
                Optional<InputMask.Outcome> outcome = mask.apply(text, Edit.of(text, from, to, entered));
                Optional<String> expected = byHand(pattern, spliced);
                if (expected.isPresent()) {
                    assertThat(outcome.map(InputMask.Outcome::text))
                            .as("%s: %s", pattern, spliced)
                            .isEqualTo(expected);
                    assertThat(places(pattern, outcome.get().caret()))
                            .isEqualTo(places(pattern, from) + entered.length());
                    bare = spliced;
                } else if (outcome.isPresent()) {
                    int start = places(pattern, from);
                    bare = bare.substring(0, start) + entered + bare.substring(start + entered.length());
                }
                text = outcome.map(InputMask.Outcome::text).orElse(text);
                assertThat(byHand(pattern, bare)).contains(text);
                assertThat(mask.bare(text)).isEqualTo(bare);
                assertThat(mask.isComplete(text)).isEqualTo(bare.length() == places(pattern, pattern.length()));
                assertThat(mask.dress(bare)).isEqualTo(mask.dress(text)).contains(text);
            }
        }
    }

    private static String drawn(Random random, String alphabet, int count) {
        return random.ints(count, 0, alphabet.length())
                .mapToObj(i -> alphabet.substring(i, i + 1))
                .collect(Collectors.joining());
    }

    private static int places(String pattern, int end) {
        return pattern.substring(0, end).replaceAll("[^0LAH]", "").length();
    }

    private static Optional<String> byHand(String pattern, String bare) {
        Map<Character, String> takes = Map.of('0', "[0-9]", 'L', "[a-z]", 'A', "[0-9a-z]", 'H', "[0-9a-f]");
        boolean full = bare.length() == places(pattern, pattern.length());
        StringBuilder text = new StringBuilder();
        int used = 0;
        for (int i = 0; i < pattern.length() && (full || used < bare.length()); i++) {
            String allowed = takes.get(pattern.charAt(i));
            String next = allowed == null ? pattern.substring(i, i + 1) : bare.substring(used, ++used);
            if (allowed != null && !next.matches(allowed)) {
                return Optional.empty();
            }
            text.append(next);
        }
        return used == bare.length() ? Optional.of(text.toString()) : Optional.empty();
    }
}
