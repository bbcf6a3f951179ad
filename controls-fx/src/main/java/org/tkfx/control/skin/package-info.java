/**
 * The default skins and their bases, all open to extension. A skin places the content and draws it; a control
 * keeps its content and its behaviour when its skin is replaced.
 */
@NullMarked
package org.tkfx.control.skin;

import org.jspecify.annotations.NullMarked;
