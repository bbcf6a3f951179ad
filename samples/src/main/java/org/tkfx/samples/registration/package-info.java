/** The registration form: FormPane, TkEntry and EntryField in FXML and CSS. */
@NullMarked
package org.tkfx.samples.registration;

import org.jspecify.annotations.NullMarked;
