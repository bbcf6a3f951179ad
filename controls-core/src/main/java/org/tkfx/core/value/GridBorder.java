package org.tkfx.core.value;

/**
 * A place on the line between columns, between rows, or where two such lines cross.
 *
 * @param column the column that ends there, or -1
 * @param row the row that ends there, or -1
 */
public record GridBorder(int column, int row) {
    /** Returns Tix's name for the kind of border: {@code x} between columns, {@code y} between rows, or {@code xy}. */
    public String type() {
        return (column >= 0 ? "x" : "") + (row >= 0 ? "y" : "");
    }
}
