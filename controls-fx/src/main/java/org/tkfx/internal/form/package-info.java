/** Finds and watches the entries under a node. */
@NullMarked
package org.tkfx.internal.form;

import org.jspecify.annotations.NullMarked;
