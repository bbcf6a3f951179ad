/** What a scrollbar shares with its skin. */
@NullMarked
package org.tkfx.internal.scroll;

import org.jspecify.annotations.NullMarked;
