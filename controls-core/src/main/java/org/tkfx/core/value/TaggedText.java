package org.tkfx.core.value;

import java.util.List;

/**
 * Characters to insert, with the tags that they are to have.
 *
 * @param text the characters
 * @param tags the names of all their tags
 */
public record TaggedText(String text, List<String> tags) {
    /** Copies the list. */
    public TaggedText {
        tags = List.copyOf(tags);
    }

    /** Returns the characters with these tags and no others. */
    public static TaggedText of(String text, String... tags) {
        return new TaggedText(text, List.of(tags));
    }
}
