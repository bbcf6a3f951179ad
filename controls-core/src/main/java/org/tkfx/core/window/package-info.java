/** Geometry strings, and the arithmetic of a window's size and position. */
@NullMarked
package org.tkfx.core.window;

import org.jspecify.annotations.NullMarked;
