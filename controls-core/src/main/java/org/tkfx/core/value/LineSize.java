package org.tkfx.core.value;

/**
 * The size setting of a grid's row or column.
 *
 * @param size {@code default}, {@code auto}, a screen distance, or a number followed by {@code char}
 * @param pad0 the room before the content, in pixels
 * @param pad1 the room after it
 */
public record LineSize(String size, double pad0, double pad1) {}
