/** What controls and their skins share, and programs do not see. */
@NullMarked
package org.tkfx.internal;

import org.jspecify.annotations.NullMarked;
