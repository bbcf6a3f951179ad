/** What the three lists are made of: their items with the selection, and their layouts. */
@NullMarked
package org.tkfx.internal.list;

import org.jspecify.annotations.NullMarked;
