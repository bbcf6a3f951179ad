package org.tkfx.controlsfx;

import java.util.Comparator;
import java.util.stream.Stream;
import javafx.scene.paint.Paint;
import org.tkfx.control.FieldBase;

/** The headings of an option sheet, in their order. An option's declaration says which it is under. */
enum OptionGroup {
    MAIN("Main"),
    VALUE("Value and messages"),
    COLOURS("Colours"),
    SIZES("Sizes and spacing"),
    APPEARANCE("Appearance"),
    BEHAVIOUR("Behaviour");

    /** Puts a program's own categories after these. */
    static final Comparator<String> BY_TITLE =
            Comparator.comparingInt(OptionGroup::placeOf).thenComparing(Comparator.naturalOrder());

    private final String title;

    OptionGroup(String title) {
        this.title = title;
    }

    static OptionGroup of(OptionItem item) {
        boolean styleable = item.option().cssName().isPresent();
        if (item.lead() >= 0) {
            return MAIN;
        } else if (item.option().owner() == FieldBase.class) {
            return VALUE;
        } else if (item.getType() == Paint.class) {
            return COLOURS;
        } else if (styleable && (item.getType() == double.class || item.getType() == int.class)) {
            return SIZES;
        }
        return styleable ? APPEARANCE : BEHAVIOUR;
    }

    String title() {
        return title;
    }

    private static int placeOf(String title) {
        return (int) Stream.of(values())
                .takeWhile(group -> !group.title.equals(title))
                .count();
    }
}
