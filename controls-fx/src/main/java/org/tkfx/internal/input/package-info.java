/** What the families share of input: keys and actions, the edit menu, the input method, drags and the wheel. */
@NullMarked
package org.tkfx.internal.input;

import org.jspecify.annotations.NullMarked;
