package org.tkfx.core.grid;

import org.jspecify.annotations.Nullable;

/**
 * What a cell holds, or is to hold.
 *
 * @param text its text, with a number or a date in the form that is the same in every locale
 * @param value the very value of a record's field, of which the text may not tell all; null for any other cell
 */
public record CellContent(String text, @Nullable Object value) {}
