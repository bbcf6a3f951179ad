/** An invoice form, whose checks and layout are all in its FXML. */
@NullMarked
package org.tkfx.samples.invoice;

import org.jspecify.annotations.NullMarked;
