package org.tkfx.core.form;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tkfx.core.TkException;

/**
 * Several siblings in the place of one.
 *
 * @param names the keys that {@link Siblings#indexOf} knows them by
 */
public record SiblingList(List<Object> names) {
    /** Returns the {@link Tie#sibling} that stands for these names, which is the name itself if there is only one. */
    public static Object of(List<?> names) {
        List<Object> distinct = List.copyOf(names.stream().distinct().toList());
        if (distinct.isEmpty()) {
            throw TkException.bad("siblings", names, "one or more");
        }
        return distinct.size() == 1 ? distinct.get(0) : new SiblingList(distinct);
    }

    /** Returns the names in a list or in a text of ids between commas. Anything else is one name. */
    public static List<Object> namesIn(Object sibling) {
        if (sibling instanceof SiblingList list) {
            return list.names;
        }
        return sibling instanceof String text && isListOfIds(text)
                ? partsOf(text).distinct().map(Object.class::cast).toList()
                : List.of(sibling);
    }

    static boolean isListOfIds(String text) {
        return text.contains(",") && partsOf(text).allMatch(Tie::isId);
    }

    static String withoutSpacesAtCommas(String text) {
        return partsOf(text).collect(Collectors.joining(","));
    }

    @Override
    public String toString() {
        return names.stream().map(String::valueOf).collect(Collectors.joining(","));
    }

    private static Stream<String> partsOf(String text) {
        return Stream.of(text.split(",", -1)).map(String::strip);
    }
}
