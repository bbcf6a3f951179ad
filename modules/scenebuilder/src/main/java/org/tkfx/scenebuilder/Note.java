package org.tkfx.scenebuilder;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashSet;
import java.util.Set;
import javafx.geometry.Bounds;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.SkinBase;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import org.tkfx.internal.design.Decoration;

/** Rings a control or a pane, and says what is wrong with it. It takes no part in the layout. */
final class Note extends Region implements Decoration {
    private static final String STYLESHEET =
            requireNonNull(Note.class.getResource("note.css")).toExternalForm();
    private static final double LEAST_WRAP_WIDTH = 240;

    private final Region host;
    private final Label label = new Label();
    private final Set<String> messages = new LinkedHashSet<>();

    private Note(Region host) {
        this.host = host;
        getStyleClass().add("tk-note");
        getStylesheets().add(STYLESHEET);
        setManaged(false);
        setMouseTransparent(true);
        label.setWrapText(true);
        getChildren().add(label);
    }

    /** Returns the one note of a control or a pane. */
    static Note on(Region host) {
        if (host.getProperties().get(Note.class) instanceof Note note) {
            return note;
        }
        Note note = new Note(host);
        host.getProperties().put(Note.class, note);
        note.attach();
        return note;
    }

    void add(String message) {
        messages.add(message);
        label.setText(String.join("\n", messages));
    }

    @Override
    protected void layoutChildren() {
        double width = snapSizeX(Math.min(label.prefWidth(-1), Math.max(LEAST_WRAP_WIDTH, getWidth())));
        double height = snapSizeY(label.prefHeight(width));
        Bounds document = documentBounds();
        double x = Math.max(document.getMinX(), Math.min(0, document.getMaxX() - width));
        label.resizeRelocate(snapPositionX(x), labelTop(height, document), width, height);
    }

    /** The label lies outside a host that it would mostly cover: below, unless the document has room only above. */
    private double labelTop(double height, Bounds document) {
        if (getHeight() >= 2 * height) {
            return getHeight() - height;
        }
        boolean fitsBelow = getHeight() + height <= document.getMaxY();
        boolean fitsAbove = -height >= document.getMinY();
        return fitsAbove && !fitsBelow ? -height : getHeight();
    }

    /** Returns the outermost region around the host, in this note's coordinates. */
    private Bounds documentBounds() {
        Region outermost = host;
        while (outermost.getParent() instanceof Region outer) {
            outermost = outer;
        }
        Bounds bounds = sceneToLocal(outermost.localToScene(outermost.getLayoutBounds()));
        return bounds == null ? getLayoutBounds() : bounds;
    }

    private void attach() {
        if (host instanceof Pane pane) {
            pane.getChildren().add(this);
        } else if (host instanceof Control control) {
            control.skinProperty().addListener((property, before, now) -> joinSkin(control));
            joinSkin(control);
        }
        host.layoutBoundsProperty().addListener((property, before, now) -> resize(now.getWidth(), now.getHeight()));
        resize(host.getWidth(), host.getHeight());
        // In front of the host's own parts, and of its neighbours, over which the label may hang.
        setViewOrder(-Double.MAX_VALUE);
        host.setViewOrder(-1);
    }

    private void joinSkin(Control control) {
        if (control.getSkin() instanceof SkinBase<?> skin && getParent() == null) {
            skin.getChildren().add(this);
        }
    }
}
