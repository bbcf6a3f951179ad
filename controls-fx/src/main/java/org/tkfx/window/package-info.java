/** Tk's commands for windows and for any node. */
@NullMarked
package org.tkfx.window;

import org.jspecify.annotations.NullMarked;
