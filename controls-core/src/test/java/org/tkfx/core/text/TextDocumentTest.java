package org.tkfx.core.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.tkfx.core.TkException;
import org.tkfx.core.value.SearchFlag;
import org.tkfx.core.value.TaggedText;

class TextDocumentTest {
    @Test
    void inputPastTheLimitIsRefusedAndChangesNothing() {
        TextPeer peer = Texts.peer(new TextDocument(10));
        peer.load("0123456789");

        assertThatThrownBy(() -> peer.insert(3, List.of(TaggedText.of("x", "new"))))
                .isInstanceOf(TkException.class)
                .hasMessageContaining("at most 10");
        assertThatThrownBy(() -> peer.replace(0, 1, "xy")).isInstanceOf(TkException.class);
        assertThatThrownBy(() -> peer.load("0123456789a")).isInstanceOf(TkException.class);
        assertThat(peer.tags().find("new")).isEmpty();
        peer.replace(0, 2, "xy");
        assertThat(peer.document().chars()).hasToString("xy23456789\n");
    }

    @Test
    void theCheckFindsADamagedTree() {
        TextPeer peer = Texts.peer("some text");
        Tag tag = peer.tags().define("bold");
        peer.tags().add(tag, List.of(new Range(2, 5)));
        peer.document().check();

        tag.blocks.get(0).span().gap++;

        assertThatThrownBy(peer.document()::check).isInstanceOf(IllegalStateException.class);
    }

    @Test
    void priorityHoldsWhenManyTagsSqueezeIntoOneGap() {
        PeerTags tags = Texts.peer("").tags();
        Tag top = tags.define("top");
        List<Tag> expected = new ArrayList<>(List.of(tags.selection()));
        for (int i = 0; i < 100; i++) {
            expected.add(tags.define("t" + i));
            tags.move(tags.require("t" + i), top, false);
        }
        expected.add(top);

        assertThat(tags.all()).isEqualTo(expected);
    }

    @Test
    void aSearchFindsMatchesInEveryBlockInBothDirections() {
        TextPeer peer = Texts.peer("some filler\nthe needle\n".repeat(3000));
        List<Range> forwards = Search.find(peer, "needle", Set.of(), 0, OptionalInt.empty(), true);
        List<Range> backwards = new ArrayList<>(
                Search.find(peer, "needle", Set.of(SearchFlag.BACKWARDS), 0, OptionalInt.empty(), true));
        Collections.reverse(backwards);

        assertThat(forwards).hasSize(3000).endsWith(new Range(68_993, 68_999)).isEqualTo(backwards);
    }

    @Test
    void aPatternThatOverflowsTheStackIsRefused() {
        TextPeer peer = Texts.peer("ab".repeat(200_000));

        assertThatThrownBy(() -> Search.find(peer, "(a|b)*c", Set.of(SearchFlag.REGEXP), 0, OptionalInt.empty(), false))
                .isInstanceOf(TkException.class);
    }
}
