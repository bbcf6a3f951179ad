/** A table of invoices. */
@NullMarked
package org.tkfx.samples.invoices;

import org.jspecify.annotations.NullMarked;
