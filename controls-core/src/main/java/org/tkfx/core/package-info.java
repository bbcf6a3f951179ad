/** The exception that all of TkFX throws for bad input. */
@NullMarked
package org.tkfx.core;

import org.jspecify.annotations.NullMarked;
