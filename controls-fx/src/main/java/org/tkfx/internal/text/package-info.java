/** The parts of the text: its changes, actions, keys and mouse, the bindings of tags, and embedded things. */
@NullMarked
package org.tkfx.internal.text;

import org.jspecify.annotations.NullMarked;
