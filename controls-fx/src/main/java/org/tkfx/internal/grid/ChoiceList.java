package org.tkfx.internal.grid;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.Control;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.PopupControl;
import javafx.scene.control.Skin;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.parse.Numbers;
import org.tkfx.internal.Lineage;
import org.tkfx.internal.Screens;

/** The list below a choice's editor. The entry keeps the keys: typing narrows the list, and arrows go through it. */
final class ChoiceList {
    private static final int MOST_ROWS = 10;

    private final Control entry;
    private final List<String> choices;
    /** Unlike a plain popup, it gets the styles of the nodes around the entry. */
    private final PopupControl popup = new PopupControl();

    private final ListView<String> list = new ListView<>();

    /** {@code choose} hears of a click on a choice. */
    ChoiceList(Control entry, List<String> choices, double lineHeight, Consumer<String> choose) {
        this.entry = entry;
        this.choices = choices;
        list.getStyleClass().add("cell-choices");
        list.setFocusTraversable(false);
        list.setFixedCellSize(Math.ceil(lineHeight * 1.6));
        list.prefHeightProperty()
                .bind(Bindings.min(MOST_ROWS, Bindings.size(list.getItems()))
                        .multiply(list.getFixedCellSize())
                        .add(4));
        list.addEventFilter(
                MouseEvent.MOUSE_PRESSED,
                press -> Lineage.below(list, press.getTarget())
                        .flatMap(node -> Stream.ofNullable(node instanceof ListCell<?> row ? row.getItem() : null))
                        .findFirst()
                        .ifPresent(choice -> {
                            press.consume();
                            choose.accept(choice.toString());
                        }));
        // A press on its scrollbar must not make it take the keys.
        list.focusedProperty()
                .addListener(
                        (property, before, now) -> popup.getScene().getRoot().requestFocus());
        // For the theme's shadow, and a selection that looks focused.
        popup.getStyleClass().add("combo-box-popup");
        popup.setSkin(new PopupSkin());
        popup.setAutoHide(true);
        popup.setConsumeAutoHidingEvents(false);
        popup.setHideOnEscape(false);
    }

    boolean isShowing() {
        return popup.isShowing();
    }

    /** Offers every choice, and marks the one that is a text. */
    void offerAll(String text) {
        list.getItems().setAll(choices);
        mark(choices.indexOf(text));
    }

    /** Offers the choices that hold a text, and marks the best: the text itself, or else one that starts with it. */
    void narrowTo(String text) {
        String wanted = text.strip().toLowerCase(Locale.ROOT);
        list.getItems()
                .setAll(choices.stream()
                        .filter(choice -> choice.toLowerCase(Locale.ROOT).contains(wanted))
                        .sorted(Comparator.comparing((String choice) -> !choice.equalsIgnoreCase(wanted))
                                .thenComparing(choice ->
                                        !choice.toLowerCase(Locale.ROOT).startsWith(wanted)))
                        .toList());
        mark(wanted.isEmpty() || list.getItems().isEmpty() ? -1 : 0);
    }

    /** Shows the list below a box of the screen, unless there is nothing to offer or nowhere to show it. */
    void showBelow(@Nullable Bounds box, double widestText) {
        if (box == null || list.getItems().isEmpty() || !Screens.isOnScreen(entry)) {
            popup.hide();
        } else {
            list.setPrefWidth(Math.max(box.getWidth(), widestText + 2 * list.getFixedCellSize()));
            popup.show(entry, box.getMinX(), box.getMaxY());
        }
    }

    void hide() {
        popup.hide();
    }

    /** Marks the next or the previous choice. */
    void step(int sign) {
        mark(Numbers.clamp(
                (long) list.getSelectionModel().getSelectedIndex() + sign,
                0,
                list.getItems().size() - 1));
    }

    Optional<String> marked() {
        return Optional.ofNullable(list.getSelectionModel().getSelectedItem());
    }

    private void mark(int index) {
        list.getSelectionModel().clearSelection();
        list.getSelectionModel().select(index);
        list.scrollTo(Math.max(0, index - MOST_ROWS / 2));
    }

    private final class PopupSkin implements Skin<PopupControl> {
        @Override
        public PopupControl getSkinnable() {
            return popup;
        }

        @Override
        public Node getNode() {
            return list;
        }

        @Override
        public void dispose() {
            // It lives as long as the popup.
        }
    }
}
