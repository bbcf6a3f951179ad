/** Speaks to the X server over the connection that JavaFX's GTK already has, so that requests keep their order. */
@NullMarked
package org.tkfx.x11;

import org.jspecify.annotations.NullMarked;
