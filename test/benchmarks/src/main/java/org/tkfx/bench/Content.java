package org.tkfx.bench;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What the widgets are filled with. It has no capital letter, so that a typed one can be found. */
final class Content {
    static final int GRID_COLUMNS = 100;

    private static final List<String> WORDS =
            List.of("amber birch cedar delta ember fjord grove heath inlet jetty knoll larch".split(" ", -1));
    private static final int WORDS_A_LINE = 9;
    private static final int HAN_A_LINE = 26;
    private static final int COMMON_HAN = 3000;

    /** Each # is the line's mark, and each @ a word. */
    private static final List<String> JAVA = """
                private static final int limit# = 0x7f; // the most that a @ holds
                /** #
                 * weighs the @ against its @, and keeps the result
                 * for as long as the limit allows.
                 */
                public double weigh#(int count, boolean exact) {
                    double total = @.size() * 1.5 + @[count - 1];
                    for (int i = 0; i < count && total < 1e6; i++) {
                        total += exact ? @.get(i, "@ #") : 'x';
                    }
                    /* an empty @ weighs nothing,
                       and a negative one is a fault */
                    if (total < 0) {
                        throw fault("bad @: " + total, null);
                    }
                    return total;
                }

                protected char[] name# = {'a', 'b', 'c'};
                long stamp# = @.next(42, true);
            """.lines().toList();

    private Content() {}

    /** Returns the seven digits with which a line starts. */
    static String mark(int index) {
        return Integer.toString(10_000_000 + index).substring(1);
    }

    /** Returns a line of 61 characters. */
    static String line(int index) {
        StringBuilder line = new StringBuilder(64).append(mark(index));
        SplittableRandom random = new SplittableRandom(index);
        for (int i = 0; i < WORDS_A_LINE; i++) {
            line.append(' ').append(WORDS.get(random.nextInt(WORDS.size())));
        }
        return line.toString();
    }

    /** Returns a line as wide as a Latin one, in Chinese characters. */
    static String hanLine(int index) {
        StringBuilder line = new StringBuilder(mark(index)).append(' ');
        new SplittableRandom(index)
                .ints(HAN_A_LINE, 0, COMMON_HAN)
                .forEach(offset -> line.append((char) ('一' + offset)));
        return line.toString();
    }

    /** Returns a line of Java, in which three lines in ten belong to comments that span lines. */
    static String javaLine(int index) {
        String word = WORDS.get(new SplittableRandom(index).nextInt(WORDS.size()));
        return JAVA.get(index % JAVA.size()).replace("#", mark(index)).replace("@", word);
    }

    static String text(int lines, IntFunction<String> line) {
        return IntStream.range(0, lines).parallel().mapToObj(line).collect(Collectors.joining("\n"));
    }

    static String longLine(int length) {
        return text(length / line(0).length() + 1, Content::line)
                .replace('\n', ' ')
                .substring(0, length);
    }

    static List<String> lines(int count) {
        return IntStream.range(0, count).parallel().mapToObj(Content::line).toList();
    }

    /** Returns the cells of a grid by row, each a string of its own. The second column has the row's mark. */
    static String[][] cells(int rows, int columns) {
        String[][] cells = new String[rows][columns];
        IntStream.range(0, rows)
                .forEach(row -> Arrays.setAll(cells[row], column -> column == 1 ? mark(row) : row + ":" + column));
        return cells;
    }
}
