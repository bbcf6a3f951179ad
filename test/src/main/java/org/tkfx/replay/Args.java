package org.tkfx.replay;

import java.util.List;
import org.tkfx.core.parse.Keywords;
import org.tkfx.core.parse.Numbers;

/** The words that follow a command's name. */
record Args(List<String> words) {
    int size() {
        return words.size();
    }

    String get(int index) {
        return words.get(index);
    }

    /** Returns a word that may be left out. */
    String get(int index, String fallback) {
        return index < size() ? get(index) : fallback;
    }

    int integer(int index) {
        return Numbers.parseInt(get(index));
    }

    double number(int index) {
        return Numbers.parseDouble(get(index));
    }

    <E extends Enum<E>> E keyword(int index, Class<E> type) {
        return Keywords.match(type.getSimpleName(), get(index), type);
    }

    List<String> from(int index) {
        return words.subList(index, size());
    }
}
