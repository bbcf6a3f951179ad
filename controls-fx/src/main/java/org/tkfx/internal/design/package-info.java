/** How the widgets behave in a design tool, where a mistake must not keep a document from opening. */
@NullMarked
package org.tkfx.internal.design;

import org.jspecify.annotations.NullMarked;
