/** Measures text. */
@NullMarked
package org.tkfx.internal.font;

import org.jspecify.annotations.NullMarked;
