package org.tkfx.core.value;

/**
 * Colours a text line by line. What it must remember from one line to the next, such as being inside a comment, it
 * keeps in an int.
 *
 * <pre>{@code
 * text.tagConfigure("heading", "-bold", true);
 * text.setHighlighter((line, state, spans) -> {
 *     if (!line.isEmpty() && line.charAt(0) == '#') {
 *         spans.add(0, line.length(), "heading");
 *     }
 *     return state;
 * });
 * }</pre>
 *
 * <p>The answer must depend on the line and the state alone, since the text asks again only when one of them has
 * changed. To highlight by other rules, set another highlighter.
 */
@FunctionalInterface
public interface Highlighter {
    /**
     * Names the looks of a line's parts.
     *
     * @param line the characters of the line, without its newline or CRLF
     * @param state what was returned for the line before, or 0 for the first line
     * @param spans takes the parts, during this call only
     * @return the state for the next line
     */
    int highlight(CharSequence line, int state, Spans spans);

    /** Takes the parts of a line that are to look like a tag. */
    @FunctionalInterface
    interface Spans {
        /** Gives the columns from one up to another a tag's look. Where parts overlap, the later lies on top. */
        void add(int from, int to, String tagName);
    }
}
