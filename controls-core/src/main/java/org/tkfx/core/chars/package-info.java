/** Where characters and words begin and end. */
@NullMarked
package org.tkfx.core.chars;

import org.jspecify.annotations.NullMarked;
