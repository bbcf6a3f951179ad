/** The geometry of scrolling: sizes along an axis, a view's position on it, and a scrollbar's track. */
@NullMarked
package org.tkfx.core.scroll;

import org.jspecify.annotations.NullMarked;
