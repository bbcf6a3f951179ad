/** The three lists and the scrollbar. */
@NullMarked
package org.tkfx.samples.lists;

import org.jspecify.annotations.NullMarked;
