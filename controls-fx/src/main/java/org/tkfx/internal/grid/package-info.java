/** The parts of the grid. {@link org.tkfx.internal.grid.GridParts} builds them, each from those before it. */
@NullMarked
package org.tkfx.internal.grid;

import org.jspecify.annotations.NullMarked;
