package org.tkfx.controlsfx;

import static java.util.Objects.requireNonNull;

import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.Skin;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import javafx.scene.paint.Paint;
import javafx.scene.text.Font;
import org.controlsfx.control.PropertySheet;
import org.controlsfx.control.PropertySheet.Mode;
import org.controlsfx.property.editor.Editors;
import org.controlsfx.property.editor.PropertyEditor;
import org.jspecify.annotations.Nullable;
import org.tkfx.control.TkControl;

/**
 * A {@link PropertySheet} that edits a widget's options while it runs. The rows are grouped, and each has its Tk
 * switch, its CSS name and its meaning. Values are typed in Tk's forms, such as {@code gray65} and {@code Courier 12
 * bold}; colours and fonts also have pickers.
 *
 * <pre>{@code
 * import org.tkfx.controlsfx.OptionSheet;
 *
 * pane.setRight(new OptionSheet(text));
 * }</pre>
 */
public final class OptionSheet extends PropertySheet {
    static final String STYLESHEET =
            requireNonNull(OptionSheet.class.getResource("option-sheet.css")).toExternalForm();

    private final ObjectProperty<@Nullable TkControl> widget = new SimpleObjectProperty<>(this, "widget");

    /** Creates a sheet with no widget. */
    public OptionSheet() {
        getStyleClass().add("option-sheet");
        setMode(Mode.CATEGORY);
        setCategoryComparator(OptionGroup.BY_TITLE);
        setModeSwitcherVisible(false);
        setPropertyEditorFactory(item -> editorOf((OptionItem) item));
        // Enter applies a value, and must not also press the window's default button.
        addEventHandler(KeyEvent.KEY_PRESSED, key -> {
            if (key.getCode() == KeyCode.ENTER) {
                key.consume();
            }
        });
        widget.addListener(
                (property, before, now) -> getItems().setAll(now == null ? List.of() : OptionItem.allOf(now)));
    }

    /** Creates the sheet of a widget. */
    public OptionSheet(TkControl widget) {
        this();
        setWidget(widget);
    }

    /** The widget whose options are shown. <p>Default: {@code null}. No Tk switch, no CSS name. */
    public ObjectProperty<@Nullable TkControl> widgetProperty() {
        return widget;
    }

    public @Nullable TkControl getWidget() {
        return widget.get();
    }

    public void setWidget(@Nullable TkControl value) {
        widget.set(value);
    }

    @Override
    public String getUserAgentStylesheet() {
        return STYLESHEET;
    }

    @Override
    protected Skin<?> createDefaultSkin() {
        return new OptionSheetSkin(this);
    }

    private static PropertyEditor<?> editorOf(OptionItem item) {
        Class<?> type = item.getType();
        if (type == boolean.class) {
            return Editors.createCheckEditor(item);
        }
        PropertyEditor<?> editor;
        if (type.isEnum()) {
            editor = new ChoiceEditor(item);
        } else if (type == Paint.class) {
            editor = new PickingEditor(item, new PaintPicker(item));
        } else if (type == Font.class) {
            editor = new PickingEditor(item, new FontPicker(item));
        } else {
            editor = new TkFormEditor(item);
        }
        // An editor grows into the room that is left. One that asks for more has the names cut short.
        ((Region) editor.getEditor()).setPrefWidth(0);
        return editor;
    }
}
