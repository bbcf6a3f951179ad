/** A tour of the text widget. */
@NullMarked
package org.tkfx.samples.tour;

import org.jspecify.annotations.NullMarked;
