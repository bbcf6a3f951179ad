package org.tkfx.internal.text;

/**
 * The help with editing that a program has asked for.
 *
 * @param tabSpaces whether Tab and indenting enter spaces
 * @param autoIndent whether a new line takes the indent of the one that it is broken from
 * @param lineKeys whether the actions on whole lines have keys
 * @param dragSelection whether the mouse can move the selection
 * @param gutterClicks whether a click in the gutter is the program's alone
 */
public record EditingAids(
        boolean tabSpaces, boolean autoIndent, boolean lineKeys, boolean dragSelection, boolean gutterClicks) {}
