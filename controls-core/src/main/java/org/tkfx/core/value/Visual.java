package org.tkfx.core.value;

/** A way in which a screen shows colours: a class such as {@code truecolor}, its bits a pixel and its X identifier. */
public record Visual(String visualClass, int depth, long id) {}
