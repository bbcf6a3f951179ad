package org.tkfx.controlsfx;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.controlsfx.control.PropertySheet.Item;
import org.controlsfx.property.editor.PropertyEditor;
import org.jspecify.annotations.Nullable;

/** The nodes of one item: its name and its editor, then its other names and its meaning. */
final class OptionRow {
    private static final Insets ROOM_ABOVE = new Insets(9, 0, 0, 0);

    private final Item item;
    private final Label name;
    private final Node editor;
    private final VBox details = new VBox();
    private final String searched;

    OptionRow(Item item, @Nullable PropertyEditor<?> itemsEditor) {
        this.item = item;
        editor = itemsEditor == null ? new Label(String.valueOf(item.getValue())) : start(itemsEditor, item);
        if (editor instanceof Region region) {
            region.setMinWidth(0);
            region.setMaxWidth(Double.MAX_VALUE);
        }
        name = new Label(item.getName());
        name.setMinWidth(Region.USE_PREF_SIZE);
        name.setLabelFor(editor);

        String names = "";
        String meaning = requireNonNullElse(item.getDescription(), "");
        if (item instanceof OptionItem option) {
            names = "Tk " + String.join(" ", option.option().switches())
                    + option.option().cssName().map(css -> "   CSS " + css).orElse("");
            meaning = option.option().description().replace("`", "");
            addDetail(names, "option-names");
        }
        addDetail(meaning, "option-meaning");
        editor.setAccessibleHelp((meaning + " " + names).strip());
        searched = plain(String.join(" ", item.getName(), names, meaning));
        List.of(name, editor).forEach(part -> GridPane.setMargin(part, ROOM_ABOVE));
    }

    /** Returns its category, which an item of the program's own need not have. */
    String category() {
        return requireNonNullElse(item.getCategory(), "");
    }

    /** Returns its place in its group; rows of the same place keep the order of the items. */
    int place() {
        return item instanceof OptionItem option ? option.lead() : Integer.MAX_VALUE;
    }

    /** Returns whether each of the words is in one of its names or in its meaning. */
    boolean matches(String words) {
        return Stream.of(plain(words).split("\\s+")).allMatch(searched::contains);
    }

    void addTo(GridPane pane) {
        pane.getChildren().addAll(name, editor, details);
    }

    /** Makes it the row of this number, with its details beside the editor or else under it. */
    void arrange(int number, boolean wide) {
        GridPane.setConstraints(name, 0, 2 * number);
        GridPane.setConstraints(editor, 1, 2 * number);
        GridPane.setConstraints(details, wide ? 2 : 0, wide ? 2 * number : 2 * number + 1, wide ? 1 : 2, 1);
        GridPane.setMargin(details, wide ? ROOM_ABOVE : Insets.EMPTY);
    }

    private void addDetail(String text, String styleClass) {
        Label detail = new Label(text);
        detail.getStyleClass().add(styleClass);
        detail.setWrapText(true);
        detail.setMinHeight(Region.USE_PREF_SIZE);
        details.getChildren().add(detail);
    }

    /** Names have JavaFX's spelling, and meanings the British one. */
    private static String plain(String text) {
        return text.toLowerCase(Locale.ROOT).replace("colou", "colo");
    }

    @SuppressWarnings("unchecked") // The factory has made the editor for this item.
    private static Node start(PropertyEditor<?> editor, Item item) {
        ((PropertyEditor<@Nullable Object>) editor).setValue(item.getValue());
        return editor.getEditor();
    }
}
