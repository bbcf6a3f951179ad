/** The widgets of Tk and Tix as JavaFX controls. */
@NullMarked
package org.tkfx.control;

import org.jspecify.annotations.NullMarked;
