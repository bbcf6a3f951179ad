/** A text's rows: how they are measured, scrolled and painted. */
@NullMarked
package org.tkfx.internal.text.layout;

import org.jspecify.annotations.NullMarked;
