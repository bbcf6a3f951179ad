/** Where an entry's characters lie on the screen. */
@NullMarked
package org.tkfx.internal.entry;

import org.jspecify.annotations.NullMarked;
