/** What the tests of every module share: a headless toolkit, a robot and pictures. */
@NullMarked
package org.tkfx.testing;

import org.jspecify.annotations.NullMarked;
