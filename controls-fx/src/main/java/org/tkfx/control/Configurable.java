package org.tkfx.control;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.TkException;
import org.tkfx.core.value.OptionInfo;

/** Something with Tk's {@code configure} and {@code cget}. Switches and keywords may be abbreviated. */
public interface Configurable {
    /**
     * Sets options from pairs of a switch and a value: {@code configure("-bg", "gray65", "-bd", 3)}. A value is a
     * string in Tk's form or an object of the property's type; the empty string unsets an option that may be unset.
     *
     * @throws TkException if any switch or value is bad; no option has changed then
     */
    void configure(@Nullable Object... switchesAndValues);

    /**
     * Describes one option.
     *
     * @throws TkException if there is no such option
     */
    OptionInfo configure(String name);

    /** Describes every option. */
    List<OptionInfo> configure();

    /**
     * Returns an option's value in Tk's form; the empty string if it is unset.
     *
     * @throws TkException if there is no such option
     */
    String cget(String name);
}
