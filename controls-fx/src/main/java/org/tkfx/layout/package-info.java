/** Panes that arrange other nodes. */
@NullMarked
package org.tkfx.layout;

import org.jspecify.annotations.NullMarked;
