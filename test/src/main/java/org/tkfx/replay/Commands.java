package org.tkfx.replay;

import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.parse.Keywords;
import org.tkfx.core.parse.Numbers;
import org.tkfx.core.parse.TclList;
import org.tkfx.core.value.ViewFractions;

/**
 * A widget's commands, each one call of the public API. A form is a name and an underscore for each argument:
 * {@code "selection range _ _"}, with a final {@code ...} for any number more. Names may be abbreviated, as in Tk.
 */
final class Commands {
    private final List<Form> forms = new ArrayList<>();

    private record Form(List<String> name, int arity, boolean open, Function<Args, @Nullable Object> call) {
        boolean takes(int wordCount) {
            int given = wordCount - name.size();
            return open ? given >= arity : given == arity;
        }
    }

    /** Adds a command with no result. */
    Commands act(String form, Consumer<Args> call) {
        return ask(form, args -> {
            call.accept(args);
            return null;
        });
    }

    /** Adds a command with a result, which {@link #wordsOf} turns into words. */
    Commands ask(String form, Function<Args, @Nullable Object> call) {
        List<String> parts = List.of(form.split(" ", -1));
        List<String> name = parts.stream()
                .filter(part -> !part.equals("_") && !part.equals("..."))
                .toList();
        forms.add(new Form(name, Collections.frequency(parts, "_"), parts.contains("..."), call));
        return this;
    }

    /** Runs a command and returns its result as words. */
    List<String> run(List<String> words) {
        List<String> name = resolveName(words);
        Form form = forms.stream()
                .filter(candidate -> candidate.name().equals(name) && candidate.takes(words.size()))
                .findFirst()
                .orElseThrow(() -> new UnsupportedOperationException("unknown command"));
        return wordsOf(form.call().apply(new Args(words.subList(name.size(), words.size()))));
    }

    /** Spells out as many leading words as name a command. */
    List<String> resolveName(List<String> words) {
        List<String> name = new ArrayList<>();
        for (String word : words) {
            int depth = name.size();
            Set<String> choices = forms.stream()
                    .map(Form::name)
                    .filter(other ->
                            other.size() > depth && other.subList(0, depth).equals(name))
                    .map(other -> other.get(depth))
                    .collect(Collectors.toSet());
            Optional<String> next = Keywords.find(word, choices);
            if (next.isEmpty()) {
                break;
            }
            name.add(next.get());
        }
        return name;
    }

    /** Writes a Java result as Tcl would: collections, boxes and records as lists, and nothing as no words. */
    static List<String> wordsOf(@Nullable Object result) {
        if (result == null) {
            return List.of();
        } else if (result instanceof Optional<?> optional) {
            return wordsOf(optional.orElse(null));
        } else if (result instanceof OptionalInt optional) {
            return wordsOf(optional.stream().boxed().toList());
        } else if (result instanceof Collection<?> items) {
            return items.stream().map(Commands::wordOf).toList();
        } else if (result instanceof ViewFractions view) {
            // Tk writes even a whole fraction with its point.
            return List.of(Double.toString(view.first()), Double.toString(view.last()));
        } else if (result instanceof Bounds box) {
            return wordsOf(List.of(box.getMinX(), box.getMinY(), box.getWidth(), box.getHeight()));
        } else if (result instanceof Record parts && !(result instanceof CharSequence)) {
            return Stream.of(parts.getClass().getRecordComponents())
                    .map(part -> wordOf(valueOf(part, parts)))
                    .toList();
        }
        return List.of(scalar(result));
    }

    private static String wordOf(@Nullable Object item) {
        List<String> words = wordsOf(item);
        return words.size() == 1 ? words.get(0) : TclList.join(words);
    }

    private static String scalar(Object value) {
        if (value instanceof Boolean truth) {
            return truth ? "1" : "0";
        } else if (value instanceof Double number) {
            return Numbers.format(number);
        }
        return value instanceof Enum<?> constant ? Keywords.nameOf(constant) : value.toString();
    }

    private static @Nullable Object valueOf(RecordComponent part, Record owner) {
        try {
            return part.getAccessor().invoke(owner);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
