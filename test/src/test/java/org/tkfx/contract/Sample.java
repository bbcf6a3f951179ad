package org.tkfx.contract;

import java.util.List;
import java.util.stream.Stream;
import javafx.beans.property.SimpleStringProperty;
import javafx.collections.FXCollections;
import javafx.event.Event;
import javafx.event.EventHandler;
import org.tkfx.core.parse.Keywords;
import org.tkfx.core.value.TabStops;
import org.tkfx.internal.option.Option;

/**
 * One value of an option, other than its default, in each of the languages that can set it.
 *
 * @param tk what {@code configure} takes
 * @param fxml an attribute's value, or if it starts with {@code <} an element; null if FXML has no literal for it
 * @param css a declaration's value
 */
record Sample(Object tk, String fxml, String css) {
    private static final String PIXEL = "data:image/png;base64,iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJ"
            + "AAAADUlEQVR42mP8z8BQDwAEhQGAhKmMIQAAAABJRU5ErkJggg==";

    static List<Sample> of(Option<?, ?> option, Fixture<?> fixture) {
        Class<?> type = option.type().valueClass();
        String given = fixture.samples().get(option.name());
        if (given != null) {
            return List.of(new Sample(
                    given, given, type == String.class || type == TabStops.class ? "'" + given + "'" : given));
        } else if (type.isEnum()) {
            return Stream.of(type.getEnumConstants())
                    .filter(constant -> !constant.equals(option.initial()))
                    .map(constant -> Keywords.nameOf((Enum<?>) constant))
                    .filter(name ->
                            List.of(option.type().description().split(",? ")).contains(name))
                    .map(Sample::word)
                    .toList();
        } else if (type == Boolean.class) {
            return List.of(word(String.valueOf(!Boolean.TRUE.equals(option.initial()))));
        }
        return byType(type);
    }

    private static List<Sample> byType(Class<?> type) {
        return switch (type.getSimpleName()) {
            case "Double" -> List.of(new Sample("5.25p", "7", "7px"));
            case "Integer" -> List.of(word("7"));
            case "String" -> List.of(new Sample("x", "x", "'x'"));
            case "Paint" -> List.of(word("#c81e96"));
            case "Font" -> List.of(new Sample("Serif -23", "<Font name='Serif Regular' size='23'/>", "23px Serif"));
            case "Duration" -> List.of(new Sample("70", "70ms", "70ms"), new Sample("0", "0ms", "0"));
            case "Cursor" -> List.of(new Sample("watch", "<Cursor fx:constant='WAIT'/>", "wait"));
            case "Image" -> List.of(new Sample(PIXEL, "<Image url='" + PIXEL + "'/>", null));
            case "EventHandler" -> List.of(new Sample((EventHandler<Event>) Event::consume, "#handle", null));
            case "StringProperty" -> List.of(new Sample(new SimpleStringProperty("x"), null, null));
            case "ObservableList" -> List.of(new Sample(FXCollections.observableArrayList(), null, null));
            default -> throw new AssertionError("the fixture has no sample of " + type);
        };
    }

    private static Sample word(String word) {
        return new Sample(word, word, word);
    }
}
