/** The program behind {@code samples/run}, and its list of samples. */
@NullMarked
package org.tkfx.samples;

import org.jspecify.annotations.NullMarked;
