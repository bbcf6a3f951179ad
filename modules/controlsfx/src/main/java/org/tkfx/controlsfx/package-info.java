/** ControlsFX's validation, auto-completion and property sheet for TkFX's widgets. */
@NullMarked
package org.tkfx.controlsfx;

import org.jspecify.annotations.NullMarked;
