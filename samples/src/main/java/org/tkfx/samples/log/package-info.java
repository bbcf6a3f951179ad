/** A log viewer. */
@NullMarked
package org.tkfx.samples.log;

import org.jspecify.annotations.NullMarked;
