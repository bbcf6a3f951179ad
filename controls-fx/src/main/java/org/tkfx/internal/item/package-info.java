/** Measuring and drawing display items, for the lists and the grid. */
@NullMarked
package org.tkfx.internal.item;

import org.jspecify.annotations.NullMarked;
