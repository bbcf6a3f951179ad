/** The undo stack that the entry, the text and the grid share. */
@NullMarked
package org.tkfx.core.undo;

import org.jspecify.annotations.NullMarked;
