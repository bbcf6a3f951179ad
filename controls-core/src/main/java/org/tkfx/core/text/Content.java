package org.tkfx.core.text;

import java.util.List;

/**
 * A piece of a document, without its tags and marks.
 *
 * @param chars its characters, with a placeholder for each embedded thing
 * @param embeds those things, placed from the piece's start
 */
public record Content(String chars, List<Embeds.Placed> embeds) {
    static final Content NONE = of("");

    /** Returns plain characters. */
    public static Content of(String chars) {
        return new Content(chars, List.of());
    }

    /** Returns one embedded thing. */
    public static Content of(Embed embed) {
        return new Content(String.valueOf(Embed.PLACEHOLDER), List.of(new Embeds.Placed(embed, 0)));
    }

    /** Returns the number of indices that it fills. */
    public int length() {
        return chars.length();
    }

    /** Returns the characters without the placeholders. */
    public String text() {
        if (embeds.isEmpty()) {
            return chars;
        }
        StringBuilder text = new StringBuilder(chars.length());
        int from = 0;
        for (Embeds.Placed placed : embeds) {
            text.append(chars, from, placed.offset());
            from = placed.offset() + 1;
        }
        return text.append(chars, from, chars.length()).toString();
    }

    /** Cuts a range out of a rope, given the things that lie in it. */
    static Content cut(Rope rope, int from, int to, List<Embeds.Placed> things) {
        String chars = rope.substring(from, to);
        return things.isEmpty()
                ? of(chars)
                : new Content(
                        chars,
                        things.stream()
                                .map(placed -> new Embeds.Placed(placed.embed(), placed.offset() - from))
                                .toList());
    }
}
