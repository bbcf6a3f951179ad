package org.tkfx.internal.text;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.event.EventHandler;
import javafx.event.EventType;
import javafx.scene.input.InputEvent;
import org.jspecify.annotations.Nullable;
import org.tkfx.internal.Callbacks;

/** The handlers of one tag, by the event sequences that call them. */
public final class TagBindings {
    private final Map<EventPattern, Binding> bindings = new LinkedHashMap<>();

    /** A handler, and its event sequence as it was written. */
    private record Binding(String sequence, EventHandler<? super InputEvent> handler) {}

    /** Throws TkException if an event sequence cannot be read. */
    public static void check(String sequence) {
        EventPattern.parse(sequence);
    }

    /** Gives a sequence a handler in place of the one before, or with null none. */
    public void bind(String sequence, @Nullable EventHandler<? super InputEvent> handler) {
        EventPattern pattern = EventPattern.parse(sequence);
        if (handler == null) {
            bindings.remove(pattern);
        } else {
            bindings.put(pattern, new Binding(sequence, handler));
        }
    }

    /** Returns the handler of a sequence. */
    public Optional<EventHandler<? super InputEvent>> handlerOf(String sequence) {
        return Optional.ofNullable(bindings.get(EventPattern.parse(sequence))).map(Binding::handler);
    }

    /** Returns the sequences that have handlers, as they were written. */
    public List<String> sequences() {
        return bindings.values().stream().map(Binding::sequence).toList();
    }

    /** Runs the most specific handler that matches an event of this kind, whose key runs this action. */
    void run(EventType<?> kind, InputEvent event, String action) {
        bindings.entrySet().stream()
                .filter(binding -> binding.getKey().matches(kind, event, action))
                .max(Comparator.comparingInt(binding -> binding.getKey().specificity()))
                .ifPresent(binding ->
                        Callbacks.run(() -> binding.getValue().handler().handle(event)));
    }
}
