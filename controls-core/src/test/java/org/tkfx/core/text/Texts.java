package org.tkfx.core.text;

import java.util.Random;

/** Makes and reads the documents of these tests. */
final class Texts {
    private Texts() {}

    static TextPeer peer(TextDocument document) {
        return new TextPeer(document);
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
