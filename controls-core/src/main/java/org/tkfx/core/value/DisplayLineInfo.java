package org.tkfx.core.value;

/**
 * The area of one display line, in the control's coordinates.
 *
 * @param x the left edge of its content
 * @param y its top, spacing included
 * @param width the width of its content, whether in view or not
 * @param height its height, spacing included
 * @param baseline the distance from its top to its baseline
 */
public record DisplayLineInfo(double x, double y, double width, double height, double baseline) {}
