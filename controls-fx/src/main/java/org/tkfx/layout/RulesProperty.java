package org.tkfx.layout;

import static java.util.Objects.requireNonNullElse;

import java.util.Map;
import javafx.beans.property.SimpleStringProperty;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.form.Constraints;
import org.tkfx.core.form.Rules;
import org.tkfx.internal.design.Design;

/** A form's {@code rules}, as text and parsed. */
final class RulesProperty extends SimpleStringProperty {
    private final Runnable onChange;
    private Map<String, Constraints> byId = Map.of();

    RulesProperty(Object bean, Runnable onChange) {
        super(bean, "rules", "");
        this.onChange = onChange;
    }

    Map<String, Constraints> byId() {
        return byId;
    }

    @Override
    public void set(@Nullable String text) {
        String rules = requireNonNullElse(text, "");
        Design.guard(getBean(), getName(), () -> {
            // Parsed first for its exception alone, so that bad text never becomes the value.
            Rules.parse(rules);
            super.set(rules);
        });
    }

    @Override
    protected void invalidated() {
        byId = Rules.parse(getValueSafe());
        onChange.run();
    }
}
