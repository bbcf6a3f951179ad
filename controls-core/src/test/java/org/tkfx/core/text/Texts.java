package org.tkfx.core.text;

import java.util.List;
import java.util.Random;

/** Makes and reads the documents of these tests. */
final class Texts {
    private Texts() {}

    static TextPeer peer(TextDocument document) {
        return new TextPeer(document, new TextObserver() {
            @Override
            public void edited(Edit edit) {}

            @Override
            public void retagged(Tag tag, int from, int to) {}

            @Override
            public void restyled(Tag tag) {}

            @Override
            public void reconfigured(int offset) {}

            @Override
            public void settled(List<Edit> edits) {}
        });
    }

    static TextPeer peer(String text) {
        TextPeer peer = peer(new TextDocument());
        peer.load(text);
        return peer;
    }

    static String random(Random random, int length) {
        String letters = "abc de\né中";
        StringBuilder text = new StringBuilder();
        random.ints(length, 0, letters.length()).forEach(i -> text.append(letters.charAt(i)));
        return text.toString();
    }
}
