/** The events that stand for Tk's callbacks. Each is an {@code ActionEvent} with an event type of its own. */
@NullMarked
package org.tkfx.event;

import org.jspecify.annotations.NullMarked;
