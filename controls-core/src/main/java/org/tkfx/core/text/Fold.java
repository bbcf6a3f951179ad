package org.tkfx.core.text;

/**
 * A stretch of hidden text that shows as a placeholder.
 *
 * @param hidden all characters for which the placeholder stands
 * @param placeholder what is shown
 * @param tag the tag that says so
 * @param tagged the range of that tag, whose removal opens the fold
 */
public record Fold(Range hidden, String placeholder, Tag tag, Range tagged) {}
