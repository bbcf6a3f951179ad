package org.tkfx.layout;

import static java.util.Objects.requireNonNullElse;

import java.util.Map;
import javafx.beans.property.SimpleStringProperty;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.form.Constraints;
import org.tkfx.core.form.Rules;
import org.tkfx.internal.Callbacks;
import org.tkfx.internal.Threads;
import org.tkfx.internal.design.Design;

/** A form's {@code rules}, as text and parsed. */
final class RulesProperty extends SimpleStringProperty {
    private final Runnable onChange;
    private Map<String, Constraints> byId = Map.of();

    RulesProperty(Node bean, Runnable onChange) {
        super(bean, "rules", "");
        this.onChange = onChange;
    }

    Map<String, Constraints> byId() {
        return byId;
    }

    @Override
    public void set(@Nullable String text) {
        Threads.check((Node) getBean());
        String rules = requireNonNullElse(text, "");
        Design.guard(getBean(), getName(), () -> {
            // Parsed first for its exception alone, so that bad text never becomes the value.
            Rules.parse(rules);
            super.set(rules);
        });
    }

    @Override
    protected void invalidated() {
        // A binding cannot be refused, so the last good rules stay.
        Callbacks.run(() -> {
            String rules = getValueSafe();
            Threads.check((Node) getBean());
            byId = Rules.parse(rules);
            onChange.run();
        });
    }
}
