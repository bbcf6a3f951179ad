package org.tkfx.internal.option;

import java.util.List;
import java.util.function.Consumer;

/**
 * A test that some options must pass together.
 *
 * @param options those that it reads
 * @param test throws {@link org.tkfx.core.TkException} for values that do not agree
 * @param bindsProperties whether it holds for a single property too, and not only for {@code configure}
 */
record JointRule(List<Option<?, ?>> options, Consumer<OptionSource> test, boolean bindsProperties) {
    boolean reads(Option<?, ?> option) {
        return options.stream().anyMatch(option::is);
    }
}
