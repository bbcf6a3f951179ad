/** A grid whose values are worked out when they are shown. */
@NullMarked
package org.tkfx.samples.grid;

import org.jspecify.annotations.NullMarked;
