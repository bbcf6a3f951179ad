package org.tkfx.internal.grid;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import javafx.scene.text.Text;
import javafx.stage.Window;
import org.junit.jupiter.api.BeforeEach;
import org.tkfx.control.TixGrid;
import org.tkfx.core.value.CellIndex;
import org.tkfx.testing.Fx;
import org.tkfx.testing.Picture;
import org.tkfx.testing.User;

/** A shown, focused grid whose body has five columns and eight rows, each cell with its place as its text. */
abstract class GridFixture {
    TixGrid grid;
    TextField after;

    @BeforeEach
    void showGrid() {
        grid = new TixGrid();
        grid.configure(
                "-selectmode",
                "extended",
                "-selectunit",
                "cell",
                "-width",
                5,
                "-height",
                6,
                "-columnsize",
                "56",
                "-rowsize",
                "20");
        grid.setMaxWidth(Region.USE_PREF_SIZE);
        for (int row = 1; row <= 8; row++) {
            for (int column = 1; column <= 5; column++) {
                grid.set(column, row, column + "," + row);
            }
        }
        after = new TextField();
        Fx.show(grid, after);
        grid.requestFocus();
    }

    static CellIndex at(int column, int row) {
        return new CellIndex(column, row);
    }

    void pointAt(int column, int row) {
        Bounds box = grid.infoBbox(column, row);
        User.moveTo(grid, box.getCenterX(), box.getCenterY());
    }

    void click(int column, int row, int times) {
        pointAt(column, row);
        User.click(MouseButton.PRIMARY, times);
    }

    /** Returns the colour at a distance from a cell's top left corner or, if negative, from its bottom right. */
    Color colourIn(int column, int row, int dx, int dy) {
        Bounds box = grid.infoBbox(column, row);
        return Picture.of(grid)
                .at(dx < 0 ? box.getMaxX() + dx : box.getMinX() + dx, dy < 0 ? box.getMaxY() + dy : box.getMinY() + dy);
    }

    List<String> shownTexts() {
        return textNodes().map(Text::getText).toList();
    }

    Text textNode(String text) {
        return textNodes()
                .filter(node -> node.getText().equals(text))
                .findFirst()
                .orElseThrow();
    }

    /** Returns the texts of a column's eight rows. */
    List<String> column(int column) {
        return IntStream.rangeClosed(1, 8)
                .mapToObj(row -> grid.get(column, row))
                .toList();
    }

    /** Returns the boxes of the marks of a style class that show, in the grid's coordinates. */
    List<Bounds> marks(String styleClass) {
        Fx.layout();
        return grid.lookupAll("." + styleClass).stream()
                .filter(Node::isVisible)
                .map(node -> grid.sceneToLocal(node.localToScene(node.getLayoutBounds())))
                .toList();
    }

    static <W extends Window> List<W> popups(Class<W> type) {
        return Window.getWindows().stream()
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
    }

    private Stream<Text> textNodes() {
        Fx.layout();
        return grid.lookupAll("Glyphs").stream()
                .filter(node -> node.isVisible() && node.getParent().getParent().getParent() == grid)
                .map(Text.class::cast);
    }
}
