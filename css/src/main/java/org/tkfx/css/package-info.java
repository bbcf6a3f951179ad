/** Where to find TkFX's stylesheets. */
@NullMarked
package org.tkfx.css;

import org.jspecify.annotations.NullMarked;
