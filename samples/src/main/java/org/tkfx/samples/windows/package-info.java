/** A panel that drives a second window. */
@NullMarked
package org.tkfx.samples.windows;

import org.jspecify.annotations.NullMarked;
