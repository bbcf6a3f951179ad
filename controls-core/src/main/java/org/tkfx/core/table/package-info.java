/** A table's model: which record each row shows, and where a record has gone when its list changes. */
@NullMarked
package org.tkfx.core.table;

import org.jspecify.annotations.NullMarked;
