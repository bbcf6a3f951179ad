/** The content of a one-line entry: its text, caret, selection and undo history. */
@NullMarked
package org.tkfx.core.entry;

import org.jspecify.annotations.NullMarked;
