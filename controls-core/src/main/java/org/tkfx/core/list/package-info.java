/** What the lists and the grid keep about their indices, and what the select modes do to it. */
@NullMarked
package org.tkfx.core.list;

import org.jspecify.annotations.NullMarked;
