/** The default skins. They only draw: a control keeps its content and its behaviour when its skin is replaced. */
@NullMarked
package org.tkfx.control.skin;

import org.jspecify.annotations.NullMarked;
