/** A text editor. */
@NullMarked
package org.tkfx.samples.editor;

import org.jspecify.annotations.NullMarked;
