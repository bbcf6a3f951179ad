/** Tests on JavaFX's Windows toolkit, with keys, mouse and clipboard that pass through Windows' own queues. */
@NullMarked
package org.tkfx.wine;

import org.jspecify.annotations.NullMarked;
