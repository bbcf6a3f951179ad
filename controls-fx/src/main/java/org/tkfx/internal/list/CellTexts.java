package org.tkfx.internal.list;

import static java.util.Objects.requireNonNullElse;

import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.Labeled;
import javafx.scene.layout.Region;
import javafx.scene.text.Text;
import org.tkfx.internal.Lineage;

/** Reads the texts in a program's cell. */
final class CellTexts {
    /** The style class by which a cell marks the node that has the item's text. */
    private static final String EDITED = ".item-text";

    private CellTexts() {}

    /** Returns what a screen reader says of a cell: its own words, or else every text that it shows. */
    static String spoken(Node cell) {
        String own = cell.getAccessibleText();
        return own != null && !own.isEmpty()
                ? own
                : texts(cell)
                        .map(CellTexts::whole)
                        .filter(text -> !text.isBlank())
                        .collect(Collectors.joining(", "));
    }

    /** Returns the texts that a cell's labels have had to shorten, a line each. */
    static String cut(Node cell) {
        return texts(cell)
                .filter(text -> text.getParent() instanceof Labeled label
                        && !text.getText().equals(label.getText())
                        && text.getText().contains(requireNonNullElse(label.getEllipsisString(), "")))
                .map(CellTexts::whole)
                .collect(Collectors.joining("\n"));
    }

    /** Returns the text of a cell's marked node, or else its own. */
    static Optional<Text> edited(Node cell) {
        return editedNode(cell).flatMap(node -> texts(node).findFirst());
    }

    /**
     * Returns the room from the start of that text to the right of its pane, in the coordinates of the cell's parent.
     */
    static Bounds editedBox(Node cell) {
        Node edited = editedNode(cell).orElse(cell);
        Node pane = edited.equals(cell) ? cell : edited.getParent();
        Bounds box = placeOf(edited, cell);
        double right = placeOf(pane, cell).getMaxX() - (pane instanceof Region region ? region.snappedRightInset() : 0);
        return new BoundingBox(box.getMinX(), box.getMinY(), Math.max(0, right - box.getMinX()), box.getHeight());
    }

    private static Bounds placeOf(Node part, Node cell) {
        return cell.getParent().sceneToLocal(part.localToScene(part.getLayoutBounds()));
    }

    private static Optional<Node> editedNode(Node cell) {
        return Optional.ofNullable(cell.lookup(EDITED))
                .or(() -> texts(cell)
                        .filter(text ->
                                cell.equals(text.getParent()) && !whole(text).isEmpty())
                        .findFirst());
    }

    /** Returns a text as it was before its label shortened it. */
    static String whole(Text text) {
        return text.getParent() instanceof Labeled label ? requireNonNullElse(label.getText(), "") : text.getText();
    }

    private static Stream<Text> texts(Node cell) {
        return Lineage.visibleTree(cell).filter(Text.class::isInstance).map(Text.class::cast);
    }
}
