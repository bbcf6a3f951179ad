package org.tkfx.core.parse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tkfx.core.TkException;
import org.tkfx.core.value.Anchor;
import org.tkfx.core.value.Relief;

class ValueFormsTest {
    @ParameterizedTest
    @CsvSource({"12,12", "1i,96", "2.54c,96", "25.4 m,96", "72p,96", "-.5i,-48", "1e1,10"})
    void readsDistances(String text, double pixels) {
        assertThat(Distances.parse(text)).isCloseTo(pixels, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "c", "2cm", "1 2", "NaN", "1e999", "1d"})
    void refusesWhatIsNoDistance(String text) {
        assertThatThrownBy(() -> Distances.parse(text))
                .isInstanceOf(TkException.class)
                .hasMessageContaining('"' + text + '"');
    }

    @Test
    void roundsHalvesAwayFromZero() {
        assertThat(List.of(Distances.round(2.5), Distances.round(-2.5), Distances.round(-0.4)))
                .containsExactly(3, -3, 0);
    }

    @ParameterizedTest
    @CsvSource({"1,true", "-2.5,true", "0,false", "YES,true", "t,true", "on,true", "of,false", "n,false"})
    void readsBooleans(String text, boolean value) {
        assertThat(Numbers.parseBoolean(text)).isEqualTo(value);
    }

    @Test
    void anAbbreviationMustBeUnambiguous() {
        assertThat(Keywords.match("relief", "su", Relief.class)).isEqualTo(Relief.SUNKEN);
        assertThat(Keywords.match("anchor", "n", Anchor.class)).isEqualTo(Anchor.N);
        assertThatThrownBy(() -> Numbers.parseBoolean("o")).isInstanceOf(TkException.class);
        assertThatThrownBy(() -> Keywords.match("relief", "r", Relief.class))
                .hasMessage("bad relief \"r\": must be flat, raised, sunken, groove, ridge or solid");
    }

    @Test
    void readsIntegersThatFit() {
        assertThat(Stream.of("+7", " -0x1F ", "2147483647").map(Numbers::parseInt))
                .containsExactly(7, -31, Integer.MAX_VALUE);
        assertThat(Stream.of("2147483648", "1.0", "", "9".repeat(40)).map(Numbers::findInt))
                .allMatch(OptionalInt::isEmpty);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Courier 12 bold                             | Courier         | 16 | BOLD
            {Times New Roman} -14 {italic underline}    | Times New Roman | 14 | ITALIC UNDERLINE
            Helvetica 9 bold normal                     | Helvetica       | 12 |
            TkFixedFont                                 | TkFixedFont     | 0  |
            -fam Arial -size 9 -weight bold -over yes   | Arial           | 12 | BOLD OVERSTRIKE
            -*-helvetica-bold-o-*-*-*-120-*-*-*-*-*-*   | helvetica       | 16 | BOLD ITALIC
            -adobe-courier-medium-r-normal--18-*        | courier         | 18 |
            """)
    void readsFonts(String text, String family, double pixels, String styles) {
        FontSpec font = FontSpec.parse(text);
        assertThat(font.family()).isEqualTo(family);
        assertThat(font.pixels()).isCloseTo(pixels, within(1e-9));
        assertThat(font.styles())
                .map(Enum::name)
                .containsExactlyInAnyOrderElementsOf(TclList.split(styles == null ? "" : styles));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "Courier big", "Courier 12 wavy", "{Courier", "-size", "-colour red", "Courier 99999"})
    void refusesWhatIsNoFont(String text) {
        assertThatThrownBy(() -> FontSpec.parse(text)).isInstanceOf(TkException.class);
    }

    @Test
    void aJoinedListSplitsIntoTheSameWords() {
        Random random = new Random(1);
        for (int round = 0; round < 2000; round++) {
            List<String> words = Stream.generate(() -> random.ints(random.nextInt(5), 0, 8)
                            .mapToObj(i -> "a {}\"\\\nn".substring(i, i + 1))
                            .collect(Collectors.joining()))
                    .limit(random.nextInt(4))
                    .toList();
            assertThat(TclList.split(TclList.join(words))).isEqualTo(words);
        }
    }

    @ParameterizedTest
    @CsvSource({"gray12,32", "gray25,64", "gray50,128", "gray75,192"})
    void aGreyBitmapHasItsShareOfPixels(String name, long set) {
        Bitmap bitmap = Bitmap.parse(name);
        assertThat(IntStream.range(0, 256)
                        .filter(i -> bitmap.isSet(i % 16, i / 16))
                        .count())
                .isEqualTo(set);
    }

    @Test
    void anUnknownBitmapListsTheBuiltInOnes() {
        assertThatThrownBy(() -> Bitmap.parse("smile"))
                .hasMessageContaining(
                        "error, gray12, gray25, gray50, gray75, hourglass, info, questhead, question or warning");
    }

    @ParameterizedTest
    @ValueSource(strings = {"US-ASCII", "UTF-16"})
    void readsAnXBitmapFile(String charset, @TempDir Path folder) throws IOException {
        String source = "#define a_width 9\r\n#define a_height 2\r\nstatic char a_bits[] = {0x01, 0x01, 0x80, 0x00};";
        Path file = Files.writeString(folder.resolve("a.xbm"), source, Charset.forName(charset));
        Bitmap bitmap = Bitmap.parse("@" + file);
        assertThat(IntStream.range(0, 18).filter(i -> bitmap.isSet(i % 9, i / 9)))
                .containsExactly(0, 8, 16);

        Files.writeString(file, source.replace(", 0x00", ""));
        assertThatThrownBy(() -> Bitmap.parse("@" + file)).isInstanceOf(TkException.class);
    }
}
