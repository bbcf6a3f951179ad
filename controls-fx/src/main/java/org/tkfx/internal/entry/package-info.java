/** The parts of the entry and the entry field: content and validation, selection, view, actions, keys and mouse. */
@NullMarked
package org.tkfx.internal.entry;

import org.jspecify.annotations.NullMarked;
