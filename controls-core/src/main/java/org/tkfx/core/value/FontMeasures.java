package org.tkfx.core.value;

/** A font's pixels above and below the baseline and from line to line, and whether its characters have one width. */
public record FontMeasures(int ascent, int descent, int linespace, boolean fixed) {}
