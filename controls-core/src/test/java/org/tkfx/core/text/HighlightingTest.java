package org.tkfx.core.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.tkfx.core.value.Highlighter;

class HighlightingTest {
    /** Names each line after the number of braces that are open, so that there can be any number of states. */
    private static final Highlighter DEPTH = (line, state, spans) -> {
        spans.add(0, line.length(), "depth" + state);
        return state
                + (int) (line.chars().filter(c -> c == '{').count()
                        - line.chars().filter(c -> c == '}').count());
    };

    private final TextPeer peer = new TextPeer(new TextDocument());
    private int calls;
    private final Highlighting highlighting = new Highlighting(peer, (line, state, spans) -> {
        calls++;
        return DEPTH.highlight(line, state, spans);
    });

    @Test
    void afterAnyEditsALineLooksAsIfHighlightedFromTheTop() {
        Random random = new Random(1);
        replace(0, 0, "x{\n".repeat(300));
        for (int step = 0; step < 1500; step++) {
            int from = random.nextInt(peer.document().length());
            int to = Math.min(
                    from + random.nextInt(random.nextInt(20) == 0 ? 100 : 4),
                    peer.document().length() - 1);
            replace(
                    from,
                    to,
                    List.of("", "y", "{", "}", "\n", "x{\nx\nx}\nx{\n").get(random.nextInt(6)));
            int offset = random.nextInt(peer.document().length());
            if (random.nextBoolean() && peer.document().chars().charAt(offset) != '\n') {
                String above = peer.document().text(0, peer.document().rope().lineStart(offset));
                assertThat(namesAt(offset))
                        .as("step " + step)
                        .containsExactly("depth" + DEPTH.highlight(above, 0, (a, b, name) -> {}));
            }
        }
    }

    @Test
    void anEditIsFollowedOnlyUntilTheStateIsAsBefore() {
        replace(0, 0, "plain\n".repeat(50_000));
        assertThat(namesAt(60)).containsExactly("depth0");
        assertThat(calls).isLessThan(12);
        namesAt(299_990);
        calls = 0;

        replace(600, 600, "{\n\n}");
        assertThat(namesAt(299_990)).containsExactly("depth0");
        assertThat(calls).isLessThan(5);
    }

    @Test
    void laterSpansLieOnTopAndNoneLeavesItsLine() {
        peer.load("abcd\r\nef");
        List<String> lines = new ArrayList<>();
        Highlighting layered = new Highlighting(peer, (line, state, spans) -> {
            lines.add(line.toString());
            spans.add(-5, 99, "under");
            spans.add(1, 2, "over");
            spans.add(3, 1, "backwards");
            return 0;
        });
        TagRun run = layered.under(peer.tags().runAt(1, 8), 1);
        assertThat(run.tags()).extracting(Tag::name).containsExactly("under", "over");
        assertThat(run.end()).isEqualTo(2);
        assertThat(layered.under(peer.tags().runAt(4, 8), 4).tags()).isEmpty();
        assertThat(lines).containsExactly("abcd");
    }

    @Test
    void aVeryLongLineStaysPlainAndPassesItsStateOn() {
        replace(0, 0, "{\n" + "{".repeat(20_001) + "\nx");
        assertThat(namesAt(5)).isEmpty();
        assertThat(namesAt(20_004)).containsExactly("depth1");
    }

    private void replace(int from, int to, String text) {
        highlighting.edited(peer.document().apply(from, to, Content.of(text), false));
    }

    private List<String> namesAt(int offset) {
        highlighting.under(peer.tags().runAt(offset, offset + 1), offset);
        highlighting.catchUp(offset, true);
        return highlighting.under(peer.tags().runAt(offset, offset + 1), offset).tags().stream()
                .map(Tag::name)
                .toList();
    }
}
