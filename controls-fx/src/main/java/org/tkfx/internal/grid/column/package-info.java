/** What a grid's column says of its cells: their type, and in a table the field of the records that they show. */
@NullMarked
package org.tkfx.internal.grid.column;

import org.jspecify.annotations.NullMarked;
