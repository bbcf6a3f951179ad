/** Tk's forms of colours and tile offsets. */
@NullMarked
package org.tkfx.core.paint;

import org.jspecify.annotations.NullMarked;
