package org.tkfx.internal.design;

/** A node that is drawn over a pane as an aid to design. It is among the children, but is not content. */
public interface Decoration {}
