/** Declares an option once and derives its property, its CSS metadata and its Tk string form. */
@NullMarked
package org.tkfx.internal.option;

import org.jspecify.annotations.NullMarked;
