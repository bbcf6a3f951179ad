/** Lays boxes out by attachment rules. */
@NullMarked
package org.tkfx.core.form;

import org.jspecify.annotations.NullMarked;
