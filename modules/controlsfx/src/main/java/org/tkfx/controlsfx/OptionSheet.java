package org.tkfx.controlsfx;

import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.controlsfx.control.PropertySheet;
import org.controlsfx.property.editor.Editors;
import org.controlsfx.property.editor.PropertyEditor;
import org.jspecify.annotations.Nullable;
import org.tkfx.control.TkControl;

/**
 * A {@link PropertySheet} that edits a widget's options while it runs. Values are typed in Tk's forms, such as
 * {@code gray65} and {@code Courier 12 bold}.
 *
 * <pre>{@code
 * pane.setRight(new OptionSheet(text));
 * }</pre>
 */
public final class OptionSheet extends PropertySheet {
    private final ObjectProperty<@Nullable TkControl> widget = new SimpleObjectProperty<>(this, "widget");

    /** Creates a sheet with no widget. */
    public OptionSheet() {
        setModeSwitcherVisible(false);
        setPropertyEditorFactory(item -> editorOf((OptionItem) item));
        widget.addListener(
                (property, before, now) -> getItems().setAll(now == null ? List.of() : OptionItem.allOf(now)));
    }

    /** Creates the sheet of a widget. */
    public OptionSheet(TkControl widget) {
        this();
        setWidget(widget);
    }

    /** The widget whose options are shown. */
    public ObjectProperty<@Nullable TkControl> widgetProperty() {
        return widget;
    }

    public @Nullable TkControl getWidget() {
        return widget.get();
    }

    public void setWidget(@Nullable TkControl value) {
        widget.set(value);
    }

    private static PropertyEditor<?> editorOf(OptionItem item) {
        if (item.getType() == boolean.class) {
            return Editors.createCheckEditor(item);
        }
        return item.getType().isEnum() ? Editors.createChoiceEditor(item, item.choices()) : new TkFormEditor(item);
    }
}
