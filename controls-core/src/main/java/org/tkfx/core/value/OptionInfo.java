package org.tkfx.core.value;

/**
 * What {@code configure} says of one option.
 *
 * @param name Tk's switch, such as {@code -borderwidth}
 * @param property the name of the JavaFX property
 * @param defaultValue the default in Tk's form, before any stylesheet
 * @param value the present value in Tk's form
 */
public record OptionInfo(String name, String property, String defaultValue, String value) {}
