package org.tkfx.core.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tkfx.core.value.DumpEntry;
import org.tkfx.core.value.Gravity;

/** Holds the document to a list of characters that each know their tags. */
class DocumentPropertyTest {
    private static final List<String> TAGS = List.of("sel", "hide", "show", "bold");

    private record Cell(char character, Set<String> tags, Embed embed) {}

    private record Thing(String name, DumpEntry.Kind kind) implements Embed {}

    private final List<Cell> cells = new ArrayList<>(List.of(new Cell('\n', new HashSet<>(), null)));
    private final Map<String, Integer> marks = new HashMap<>();
    private final Set<String> leftMarks = new HashSet<>();
    private final TextDocument document = new TextDocument();
    private final TextPeer peer = Texts.peer(document);
    private Random random;

    @BeforeEach
    void debug() {
        TextDocument.setDebugging(true);
    }

    @AfterEach
    void stopDebugging() {
        TextDocument.setDebugging(false);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8})
    void agreesWithThePlainModelAndUndoesToTheStart(long seed) {
        random = new Random(seed);
        TAGS.forEach(peer.tags()::define);
        document.restyle(peer.tags().require("hide"), true);
        document.restyle(peer.tags().require("show"), false);
        replace(0, 0, Content.of(Texts.random(random, 100)));
        String start = document.chars().toString();
        document.history().setEnabled(true);
        document.history().setModified(false);

        for (int i = 0; i < 400; i++) {
            change(i);
            compare();
        }

        String end = document.chars().toString();
        List<Embeds.Placed> things = document.embeds().within(0, end.length());
        while (peer.undo()) {
            assertThat(document.history().canRedo()).isTrue();
        }
        assertThat(document.chars()).hasToString(start);
        assertThat(document.history().isModified()).isFalse();
        while (peer.redo()) {
            assertThat(document.history().isModified()).isTrue();
        }
        assertThat(document.chars()).hasToString(end);
        assertThat(document.embeds().within(0, end.length())).isEqualTo(things);
    }

    private void change(int step) {
        int from = random.nextInt(cells.size());
        int to = Math.min(cells.size() - 1, from + random.nextInt(1 << random.nextInt(6)));
        String tag = TAGS.get(random.nextInt(TAGS.size()));
        String mark = "m" + random.nextInt(20);
        switch (random.nextInt(9)) {
            case 0, 1 -> replace(from, from, Content.of(Texts.random(random, random.nextInt(12))));
            case 2 -> replace(from, to, Content.of(Texts.random(random, random.nextInt(3))));
            case 3 -> replace(from, from, Content.of(new Thing("image" + step, DumpEntry.Kind.IMAGE)));
            case 4, 5 -> {
                peer.tags().add(peer.tags().require(tag), List.of(new Range(from, to)));
                cells.subList(from, to).forEach(cell -> cell.tags().add(tag));
            }
            case 6 -> {
                peer.tags().remove(peer.tags().require(tag), List.of(new Range(from, to)));
                cells.subList(from, to).forEach(cell -> cell.tags().remove(tag));
            }
            default -> {
                peer.marks().set(mark, from);
                marks.put(mark, from);
                if (random.nextInt(4) == 0) {
                    peer.marks().setGravity(mark, Gravity.LEFT);
                    leftMarks.add(mark);
                }
            }
        }
    }

    private void replace(int from, int to, Content content) {
        if (from == to) {
            peer.insert(from, content);
        } else {
            peer.replace(from, to, content.chars());
        }
        cells.subList(from, to).clear();
        Set<String> inherited =
                new HashSet<>(from == 0 ? Set.of() : cells.get(from - 1).tags());
        inherited.retainAll(cells.get(from).tags());
        for (int i = 0; i < content.length(); i++) {
            Embed embed =
                    content.embeds().isEmpty() ? null : content.embeds().get(0).embed();
            cells.add(from + i, new Cell(content.chars().charAt(i), new HashSet<>(inherited), embed));
        }
        marks.replaceAll((name, before) -> {
            int at = before <= from ? before : Math.max(from, before - (to - from));
            return at > from || (at == from && !leftMarks.contains(name)) ? at + content.length() : at;
        });
    }

    private void compare() {
        List<Integer> visible = new ArrayList<>();
        for (int i = 0; i < cells.size(); i++) {
            Cell cell = cells.get(i);
            boolean same = document.chars().charAt(i) == cell.character()
                    && Objects.equals(document.embeds().at(i), cell.embed())
                    && peer.tags().at(i).stream()
                            .map(Tag::name)
                            .toList()
                            .equals(TAGS.stream().filter(cell.tags()::contains).toList());
            assertThat(same).as("character %d", i).isTrue();
            if (!cell.tags().contains("hide") || cell.tags().contains("show")) {
                visible.add(i);
            }
        }
        assertThat(document.length()).isEqualTo(cells.size());
        marks.forEach((name, at) -> assertThat(peer.marks().offsetOf(name)).hasValue(at));
        assertThat(peer.marks().from(0).map(Mark::offset).toList())
                .hasSize(marks.size() + 2)
                .isSorted();
        assertThat(peer.elision().visible(0, cells.size()).stream()
                        .flatMap(range ->
                                IntStream.range(range.start(), range.end()).boxed())
                        .toList())
                .isEqualTo(visible);
        int at = random.nextInt(cells.size());
        assertThat(peer.elision().skipBack(at))
                .isEqualTo(visible.stream().filter(i -> i < at).reduce(-1, Math::max) + 1);
    }
}
