package org.tkfx.core.parse;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.tkfx.core.TkException;

/** Looks a word up among fixed choices, where any unambiguous prefix stands for the whole. */
public final class Keywords {
    private Keywords() {}

    /** Returns the choice that {@code word} names; {@code what} names the kind of thing in the error. */
    public static String match(String what, String word, Collection<String> choices) {
        return find(word, choices).orElseThrow(() -> TkException.bad(what, word, either(choices)));
    }

    /** Returns the constant that {@code word} names by its {@link #nameOf Tk name}. */
    public static <E extends Enum<E>> E match(String what, String word, Class<E> type) {
        return matchConstant(what, word, List.of(type.getEnumConstants()));
    }

    /** Returns the one of {@code constants} that {@code word} names by its {@link #nameOf Tk name}. */
    public static <E extends Enum<E>> E matchConstant(String what, String word, List<E> constants) {
        List<String> names = constants.stream().map(Keywords::nameOf).toList();
        return constants.get(names.indexOf(match(what, word, names)));
    }

    /** Returns the choice that {@code word} names, or nothing if it names none or several. */
    public static Optional<String> find(String word, Collection<String> choices) {
        if (choices.contains(word)) {
            return Optional.of(word);
        }
        List<String> candidates =
                choices.stream().filter(choice -> choice.startsWith(word)).toList();
        return candidates.size() == 1 && !word.isEmpty() ? Optional.of(candidates.get(0)) : Optional.empty();
    }

    /** Returns a constant's name as Tk spells it. */
    public static String nameOf(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    /** Lists choices for a message: {@code a, b or c}. */
    public static String either(Collection<String> choices) {
        List<String> all = List.copyOf(choices);
        int last = all.size() - 1;
        return last < 1 ? String.join("", all) : String.join(", ", all.subList(0, last)) + " or " + all.get(last);
    }
}
