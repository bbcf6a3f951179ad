/** Tk's value types, as the controls take and return them. */
@NullMarked
package org.tkfx.core.value;

import org.jspecify.annotations.NullMarked;
