/** A scrollbar's geometry, commands, keys and mouse, and its links to the widgets that it drives. */
@NullMarked
package org.tkfx.internal.scroll;

import org.jspecify.annotations.NullMarked;
