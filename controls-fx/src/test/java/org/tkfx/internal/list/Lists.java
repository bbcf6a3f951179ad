package org.tkfx.internal.list;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.image.Image;
import javafx.scene.image.WritableImage;
import javafx.scene.input.MouseButton;
import javafx.scene.paint.Color;
import javafx.scene.text.Text;
import org.tkfx.control.EditableList;
import org.tkfx.control.ListBase;
import org.tkfx.control.ListboxBase;
import org.tkfx.control.TList;
import org.tkfx.control.TkListbox;
import org.tkfx.testing.Fx;
import org.tkfx.testing.User;

/** What the tests of the lists and the scrollbar share. */
public final class Lists {
    private Lists() {}

    /** Returns a listbox of the numbers from 0 up to {@code count}. */
    public static TkListbox<Integer> numbers(int count) {
        return new TkListbox<>(FXCollections.observableArrayList(
                IntStream.range(0, count).boxed().toList()));
    }

    /** Returns the texts that are drawn now. */
    public static List<String> drawnTexts(Node list) {
        return drawnLines(list).stream().map(Text::getText).toList();
    }

    public static List<Text> drawnLines(Node list) {
        Fx.layout();
        return tree(list)
                .filter(Node::isVisible)
                .filter(Text.class::isInstance)
                .map(Text.class::cast)
                .toList();
    }

    /** Returns the box of a visible outline, in the list's coordinates. */
    public static Optional<Bounds> outline(Node list, String styleClass) {
        Fx.layout();
        return tree(list)
                .filter(node -> node.isVisible() && node.getStyleClass().contains(styleClass))
                .map(node -> list.sceneToLocal(node.localToScene(node.getLayoutBounds())))
                .findFirst();
    }

    static void pointAt(ListboxBase<?> list, int index) {
        Bounds box = list.bbox(index).orElseThrow();
        User.moveTo(list, box.getMinX() + 2, box.getCenterY());
    }

    static void click(ListboxBase<?> list, int index) {
        pointAt(list, index);
        User.click(MouseButton.PRIMARY, 1);
    }

    /** Presses on the first row and drags to the second, with the button still down. */
    static void drag(ListboxBase<?> list, int from, int to) {
        pointAt(list, from);
        User.press(MouseButton.PRIMARY);
        pointAt(list, to);
    }

    public static Image square(int size, Color color) {
        WritableImage image = new WritableImage(size, size);
        IntStream.range(0, size * size).forEach(n -> image.getPixelWriter().setColor(n % size, n / size, color));
        return image;
    }

    private static Stream<Node> tree(Node node) {
        List<Node> children = node instanceof Parent parent ? parent.getChildrenUnmodifiable() : List.of();
        return Stream.concat(Stream.of(node), children.stream().flatMap(Lists::tree));
    }

    /** Returns the names of the three lists. */
    static Stream<String> kinds() {
        return Stream.of("TkListbox", "HListbox", "TList");
    }

    /** Shows one of the three lists with the focus, as FXML with these attributes declares it. */
    static EditableList<?> shown(String kind, String attributes) {
        EditableList<?> list =
                Fx.load(EditableList.class, "<%s selectMode='browse' %s/>".formatted(kind, attributes), null);
        Fx.show(list, new Button("other"));
        list.requestFocus();
        return list;
    }

    /** Returns the middle of an item of any list. */
    static Point2D middleOf(ListBase<?> list, int index) {
        Bounds box = list instanceof TList tiles
                ? tiles.bbox(index)
                : ((ListboxBase<?>) list).bbox(index).orElseThrow();
        return new Point2D(Math.min(box.getCenterX(), list.getWidth() / 2), box.getCenterY());
    }

    static void hover(ListBase<?> list, int index) {
        User.moveTo(list, middleOf(list, index).getX(), middleOf(list, index).getY());
    }
}
