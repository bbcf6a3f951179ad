/** Reads text files in the forms that people have, and saves them again in the same form. */
@NullMarked
package org.tkfx.samples.files;

import org.jspecify.annotations.NullMarked;
