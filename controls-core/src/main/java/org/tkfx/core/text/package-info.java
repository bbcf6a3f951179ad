/** The text widget's document: characters, marks, tags, embedded things, indices, search and undo. */
@NullMarked
package org.tkfx.core.text;

import org.jspecify.annotations.NullMarked;
