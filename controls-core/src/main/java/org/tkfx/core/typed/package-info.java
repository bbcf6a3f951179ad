/** Numbers, dates and times as users write them, for entries and cells. */
@NullMarked
package org.tkfx.core.typed;

import org.jspecify.annotations.NullMarked;
