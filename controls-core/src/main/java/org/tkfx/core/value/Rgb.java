package org.tkfx.core.value;

/**
 * A colour as three channels, each from 0 to 255.
 *
 * @param red the red channel
 * @param green the green channel
 * @param blue the blue channel
 */
public record Rgb(int red, int green, int blue) {}
