/** Replays what real Tk answered against TkFX's public API. */
@NullMarked
package org.tkfx.replay;

import org.jspecify.annotations.NullMarked;
