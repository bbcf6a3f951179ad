package org.tkfx.testing;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Runs a test class's constructor, set-up, tests and tear-down on the FX thread. A test also fails if an exception goes
 * uncaught or JavaFX logs a warning, and its window is closed afterwards.
 */
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
@ExtendWith(FxThreadExtension.class)
public @interface FxTest {}
