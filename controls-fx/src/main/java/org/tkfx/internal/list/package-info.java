/** The parts of the three lists: items and selection, entries and their layout, actions, keys and mouse. */
@NullMarked
package org.tkfx.internal.list;

import org.jspecify.annotations.NullMarked;
