/** The events that stand for Tk's callbacks. */
@NullMarked
package org.tkfx.event;

import org.jspecify.annotations.NullMarked;
