/** The program's cells in a listbox: which row each shows, and how the keys reach the controls inside. */
@NullMarked
package org.tkfx.internal.list.cell;

import org.jspecify.annotations.NullMarked;
