package org.tkfx.core.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Passing hidden text costs little however many tags hide it, and ends where a look at each character would. */
class ElisionTest {
    private static final int LINES = 5000;
    private static final int LINE = 10;

    private final TextPeer peer = Texts.peer("123456789\n".repeat(LINES));
    private final TextDocument document = peer.document();
    private final Elision elision = peer.elision();

    @Test
    void aFoldIsPassedWithNoLookAtTheTagsOfFarOnes() {
        for (int line = 0; line < LINES; line++) {
            tag("fold" + line, line % 2 == 0, line * LINE + 2, line * LINE + 8);
        }

        assertThat(elision.skip(1002)).isEqualTo(1008);
        assertThat(elision.skipBack(1008)).isEqualTo(1002);
        assertThat(elision.steps()).isLessThan(10);
    }

    @Test
    void aFoldAroundOpenOnesIsPassedInOneLookAtEach() {
        for (int line = 1; line < LINES - 1; line++) {
            tag("fold" + line, false, line * LINE + 2, line * LINE + 8);
        }
        tag("outer", true, 5, LINES * LINE - 5);

        assertThat(elision.skip(5)).isEqualTo(LINES * LINE - 5);
        assertThat(elision.steps()).isLessThan(2 * LINES);
    }

    @Test
    void aFilteredLogPassesItsOldLinesOnce() {
        for (int line = 1; line < LINES; line++) {
            tag("level" + line % 2, true, line * LINE, (line + 1) * LINE);
        }
        elision.skip(LINE);
        long before = elision.steps();

        for (int line = 0; line < 100; line++) {
            int end = peer.section().last();
            peer.insert(end, Content.of("123456789\n"));
            peer.tags().add(peer.tags().require("level" + line % 2), List.of(new Range(end, end + LINE)));
            peer.delete(LINE, 2 * LINE);
            assertThat(elision.skip(LINE)).isEqualTo(end);
            assertThat(elision.skipBack(end)).isEqualTo(LINE);
        }

        assertThat(elision.steps() - before).isLessThan(2000);
    }

    @Test
    void aSearchReadsNoFurtherThanABlockThatIsAllHidden() {
        tag("fold", true, 0, 30_000);
        Haystack block = new Haystack(peer, 100, 200, false, false);

        assertThat(new Matches(new SearchPattern("12", Set.of()), block, 100, 200).next(false))
                .isNull();
        assertThat(block.end()).isEqualTo(200);
    }

    @Test
    void aPlaceholderIsFoundAmongManyAfterTextThatHasNone() {
        for (int line = 0; line < 100; line++) {
            document.setPlaceholder(tag("fold" + line, true, line * LINE + 4, line * LINE + 8), "#" + line);
        }
        tag("markup", true, 502, 504);

        assertThat(elision.foldAt(502))
                .extracting(Fold::hidden, Fold::placeholder)
                .containsExactly(new Range(502, 508), "#50");
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6})
    void agreesWithALookAtEachCharacter(long seed) {
        Random random = new Random(seed);
        peer.load("123456789\n".repeat(150));
        TextPeer other = Texts.peer(document);
        List<Tag> tags = new ArrayList<>(List.of(other.tags().selection()));
        for (int i = 0; i < 40; i++) {
            tags.add(tag("shows" + i, false, 0, 0));
        }
        for (int at = 0; at < 1500; at += 5) {
            tag("hides" + at % 2, true, at, at + 5);
        }
        tags.addAll(List.of(peer.tags().require("hides0"), peer.tags().require("hides1"), tag("all", true, 700, 1400)));

        for (int step = 0; step < 400; step++) {
            change(random, tags, other);
            for (TextPeer each : List.of(peer, other, peer, other)) {
                int at = random.nextInt(document.length());
                assertThat(each.elision().skip(at)).as("step %d", step).isEqualTo(walk(each, at, 1));
                assertThat(each.elision().skipBack(at)).as("step %d", step).isEqualTo(walk(each, at - 1, -1) + 1);
            }
        }
    }

    private void change(Random random, List<Tag> tags, TextPeer other) {
        int from = random.nextInt(document.length());
        int to = Math.min(document.length() - 1, from + random.nextInt(1 << random.nextInt(7)));
        Tag tag = tags.get(random.nextBoolean() ? random.nextInt(tags.size()) : tags.size() - 1 - random.nextInt(3));
        switch (random.nextInt(12)) {
            case 0 -> peer.insert(from, Content.of("new\n"));
            case 1 -> peer.delete(from, to);
            case 2 -> peer.tags().remove(tag, List.of(new Range(from, to)));
            case 3 -> peer.tags().move(tag, null, random.nextBoolean());
            case 4 -> document.restyle(tag, random.nextInt(6) == 0 ? null : random.nextInt(4) > 0);
            case 5 -> other.limit(random.nextInt(20), random.nextBoolean() ? 0 : 60 + random.nextInt(40));
            default -> peer.tags().add(tag, List.of(new Range(from, to)));
        }
    }

    private static int walk(TextPeer peer, int from, int step) {
        int at = from;
        while (peer.elision().hides(at)) {
            at += step;
        }
        return at;
    }

    private Tag tag(String name, boolean hides, int from, int to) {
        Tag tag = peer.tags().define(name);
        document.restyle(tag, hides);
        peer.tags().add(tag, List.of(new Range(from, to)));
        return tag;
    }
}
