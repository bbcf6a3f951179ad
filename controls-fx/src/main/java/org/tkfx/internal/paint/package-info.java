/** The nodes that skins draw with. */
@NullMarked
package org.tkfx.internal.paint;

import org.jspecify.annotations.NullMarked;
