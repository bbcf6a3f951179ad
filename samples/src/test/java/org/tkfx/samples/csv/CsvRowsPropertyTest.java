package org.tkfx.samples.csv;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tkfx.samples.files.TextFileException;

/** Compares {@link Rows} with two plain lists, in which every row has a text of its own. */
class CsvRowsPropertyTest {
    private final List<String> all = new ArrayList<>(List.of("head", "1", "2", "3"));
    private final List<String> hidden = new ArrayList<>();
    private Rows rows;
    private Random random;

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void everyChangeReachesTheRowThatIsShown(int seed) throws TextFileException {
        rows = new Rows(CsvTable.parse(String.join("\n", all), share -> {}));
        rows.setHeadings(1);
        random = new Random(seed);
        for (int step = 4; step < 300; step++) {
            List<Row> earlier = rows.snapshot();
            List<String> before = List.copyOf(all);
            change(Integer.toString(step));

            assertThat(textsOf(earlier)).isEqualTo(before);
            assertThat(textsOf(rows.snapshot())).isEqualTo(all);
            assertThat(textsOf(rows.shownBodySnapshot())).isEqualTo(shownBody());
        }
    }

    private void change(String text) {
        List<String> shown = shownBody();
        int chosen = random.nextInt(shown.size() + 1);
        int index = chosen + 1;
        if (chosen == shown.size()) {
            rows.set(index, 1, text);
            all.add(text);
            return;
        }
        int place = all.indexOf(shown.get(chosen));
        switch (random.nextInt(6)) {
            case 0 -> {
                rows.set(index, 1, text);
                all.set(place, text);
            }
            case 1 -> {
                rows.insert(index);
                rows.set(index, 1, text);
                all.add(place, text);
            }
            case 2 -> {
                rows.remove(index);
                all.remove(place);
            }
            case 3 -> shuffle();
            case 4 -> filter(Integer.toString(random.nextInt(10)));
            default -> {
                rows.showAll();
                hidden.clear();
            }
        }
    }

    private void shuffle() {
        List<Row> body = new ArrayList<>(rows.bodySnapshot());
        Collections.shuffle(body, random);
        rows.reorder(body.stream().mapToInt(Row::id).toArray());
        Collections.copy(all.subList(1, all.size()), textsOf(body));
    }

    private void filter(String digit) {
        rows.hide(new Search(digit).misses(rows.snapshot(), share -> {}));
        hidden.clear();
        all.stream().filter(text -> !text.contains(digit)).forEach(hidden::add);
    }

    private List<String> shownBody() {
        return all.stream().skip(1).filter(text -> !hidden.contains(text)).toList();
    }

    private static List<String> textsOf(List<Row> rows) {
        return rows.stream().map(row -> row.text(1)).toList();
    }
}
