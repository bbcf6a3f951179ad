package org.tkfx.core.text;

import java.util.ArrayList;
import java.util.List;

/**
 * A piece of a document, without its tags and marks.
 *
 * @param chars its characters, with a placeholder for each embedded thing
 * @param embeds those things, placed from the piece's start
 */
public record Content(String chars, List<Embeds.Placed> embeds) {
    /** Nothing at all. */
    public static final Content NONE = of("");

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

    /** Returns the ranges of a document, one after the other. */
    public static Content of(TextDocument document, List<Range> ranges) {
        StringBuilder chars = new StringBuilder();
        List<Embeds.Placed> things = new ArrayList<>();
        for (Range range : ranges) {
            int shift = chars.length() - range.start();
            document.embeds()
                    .within(range.start(), range.end())
                    .forEach(placed -> things.add(new Embeds.Placed(placed.embed(), placed.offset() + shift)));
            document.rope().appendTo(chars, range.start(), range.end());
        }
        return new Content(chars.toString(), things);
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
