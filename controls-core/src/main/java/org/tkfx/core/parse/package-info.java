/** Readers for Tk's string forms. Each gives a value or throws {@link org.tkfx.core.TkException}. */
@NullMarked
package org.tkfx.core.parse;

import org.jspecify.annotations.NullMarked;
