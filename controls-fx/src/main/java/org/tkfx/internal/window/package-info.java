/** What {@code Wm} and {@code Widgets} ask of a native window system. */
@NullMarked
package org.tkfx.internal.window;

import org.jspecify.annotations.NullMarked;
