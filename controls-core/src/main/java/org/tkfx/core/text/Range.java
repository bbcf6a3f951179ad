package org.tkfx.core.text;

/**
 * The offsets from one up to another.
 *
 * @param start the first offset
 * @param end the offset after the last
 */
public record Range(int start, int end) {}
