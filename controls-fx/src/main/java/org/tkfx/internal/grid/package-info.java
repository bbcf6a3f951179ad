/** What a grid hands to its skin, and how formats are painted. */
@NullMarked
package org.tkfx.internal.grid;

import org.jspecify.annotations.NullMarked;
