/** Times TkFX and its peers on the same work, each in a JVM of its own. */
@NullMarked
package org.tkfx.bench;

import org.jspecify.annotations.NullMarked;
