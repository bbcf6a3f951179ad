/** Keys, the wheel, the input method and the clipboard. */
@NullMarked
package org.tkfx.internal.input;

import org.jspecify.annotations.NullMarked;
