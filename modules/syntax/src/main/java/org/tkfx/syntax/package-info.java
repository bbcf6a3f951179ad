/** Highlighters for TkText in the common languages. */
@NullMarked
package org.tkfx.syntax;

import org.jspecify.annotations.NullMarked;
