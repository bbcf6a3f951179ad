/** Makes the widgets at home in Scene Builder. Nothing here is for programs. */
@NullMarked
package org.tkfx.scenebuilder;

import org.jspecify.annotations.NullMarked;
