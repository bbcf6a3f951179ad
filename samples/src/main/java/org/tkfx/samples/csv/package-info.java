/** A viewer and editor of CSV files, on a TixGrid. */
@NullMarked
package org.tkfx.samples.csv;

import org.jspecify.annotations.NullMarked;
