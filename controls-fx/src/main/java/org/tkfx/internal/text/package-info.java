/** The text widget's layout, scrolling and painting. */
@NullMarked
package org.tkfx.internal.text;

import org.jspecify.annotations.NullMarked;
