package org.tkfx.control.skin;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.Property;
import javafx.css.StyleOrigin;
import javafx.css.StyleableProperty;
import javafx.scene.Node;
import javafx.scene.paint.Paint;
import javafx.scene.text.Font;
import javafx.util.Callback;
import org.jspecify.annotations.Nullable;
import org.tkfx.control.TkListCell;
import org.tkfx.control.TkListbox;
import org.tkfx.internal.list.ListboxKind;
import org.tkfx.internal.list.cell.CellKeys;
import org.tkfx.internal.list.cell.CellPool;
import org.tkfx.internal.paint.Paints;

/** The default skin of {@link TkListbox}. It has cells and check boxes for the rows in view only. */
public class TkListboxSkin extends ListboxSkin<TkListbox<?>> {
    private final ListboxKind<?> kind;
    private final CheckColumn checks;
    private @Nullable CellPool cells;
    private @Nullable CellKeys cellKeys;

    /** Creates a skin for a listbox. */
    public TkListboxSkin(TkListbox<?> listbox) {
        super(listbox);
        kind = (ListboxKind<?>) parts.kind();
        checks = new CheckColumn(kind.checks(), kind.layout());
        painter.addOverItems(List.of(checks.layer()));
        registerChangeListener(listbox.cellFactoryProperty(), changed -> dropCells());
    }

    @Override
    public void dispose() {
        dropCells();
        super.dispose();
    }

    @Override
    final void hostWindows() {
        super.hostWindows();
        if (cells == null && control.getCellFactory() != null) {
            cells = new CellPool(parts.host(), parts.content(), kind.layout(), () -> createCell(control));
            cellKeys = new CellKeys(control, parts.keys(), parts.actions(), cells);
            painter.addOverItems(List.of(cells.layer()));

            kind.swapCells(null, cells);
            // A scroll to a row was worked out without the cells' heights.
            surface.repeatScroll();
        }
        if (cells != null) {
            passLooks(cells.layer());
        }
    }

    @Override
    protected void draw() {
        if (cells != null) {
            cells.draw();
        }
        checks.draw(host.isInert());
        super.draw();
    }

    @Override
    final Optional<Node> ownNode(int index) {
        return Optional.ofNullable(cells).flatMap(pool -> pool.nodeOf(index)).filter(Node::isVisible);
    }

    private void dropCells() {
        if (cells != null && cellKeys != null) {
            kind.swapCells(cells, null);
            cellKeys.dispose();
            cells.dispose();
            viewport.getChildren().remove(cells.layer());
            cells = null;
        }
    }

    /**
     * Hands the cells the font and the text colours that the program has given the listbox. The defaults reach them by
     * the stylesheet alone: up to JavaFX 22, a colour from an inline style would win over one that a cell sets in Java.
     */
    private void passLooks(Node layer) {
        String style = token("-tk-color-text", control.foregroundProperty())
                + token("-tk-color-selected-text", control.selectForegroundProperty())
                + (originOf(control.fontProperty()) == StyleOrigin.USER ? styleOf(control.getFont()) : "");
        if (!style.equals(layer.getStyle())) {
            layer.setStyle(style);
            layer.applyCss();
        }
    }

    private static String token(String name, ObjectProperty<@Nullable Paint> option) {
        return originOf(option) == StyleOrigin.USER_AGENT || option.get() == null
                ? ""
                : name + ": " + Paints.format(Paints.colorOf(option.get())) + ";";
    }

    private static String styleOf(Font font) {
        String face = font.getStyle().toLowerCase(Locale.ROOT);
        return "-fx-font: %s %s %spx \"%s\";"
                .formatted(
                        face.contains("italic") || face.contains("oblique") ? "italic" : "normal",
                        face.contains("bold") ? "bold" : "normal",
                        font.getSize(),
                        font.getFamily().replace("\"", ""));
    }

    private static @Nullable StyleOrigin originOf(Property<?> option) {
        return option instanceof StyleableProperty<?> styled ? styled.getStyleOrigin() : null;
    }

    private static <T> @Nullable TkListCell<T> createCell(TkListbox<T> listbox) {
        Callback<TkListbox<T>, TkListCell<T>> factory = listbox.getCellFactory();
        return factory == null ? null : factory.call(listbox);
    }
}
