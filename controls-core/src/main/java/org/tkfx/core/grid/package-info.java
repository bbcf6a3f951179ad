/** The grid's model: sparse cells, sizes, a selection of rectangles, sorting, undo and the clipboard's text. */
@NullMarked
package org.tkfx.core.grid;

import org.jspecify.annotations.NullMarked;
