/** Shows FXML files that come without their application, and explains what is wrong with broken ones. */
@NullMarked
package org.tkfx.samples.viewer;

import org.jspecify.annotations.NullMarked;
