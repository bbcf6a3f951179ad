package org.tkfx.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollBar;
import javafx.scene.control.TextArea;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tkfx.control.HListbox;
import org.tkfx.control.TixGrid;
import org.tkfx.control.TkListCell;
import org.tkfx.control.TkListbox;
import org.tkfx.control.TkScrollbar;
import org.tkfx.control.TkText;
import org.tkfx.core.value.ScrollbarElement;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;
import org.tkfx.testing.Picture;

/** Under AtlantaFX, the widgets have the shapes and sizes of its own controls. */
@FxTest
class AtlantaFxLooksTest extends LookFixture {
    private static double leftOf(Node part, Node control) {
        return control.sceneToLocal(part.localToScene(part.getLayoutBounds())).getMinX();
    }

    @ParameterizedTest
    @CsvSource({"usual,1", "usual,1.25", "dense,1", "dense,1.25"})
    void rowsAreAsHighAsAListViews(String styleClass, double scale) {
        ListView<String> peer = new ListView<>(FXCollections.observableArrayList("one", "two"));
        TkListbox<String> list = new TkListbox<>();
        list.setItems(peer.getItems());
        TkListbox<String> withCells = new TkListbox<>();
        withCells.setItems(peer.getItems());
        withCells.setCellFactory(owner -> new TkListCell<>() {});
        HListbox entries = new HListbox();
        entries.insert("end", "one", "two");
        TixGrid grid = new TixGrid();
        List.of(peer, list, withCells, entries, grid)
                .forEach(control -> control.getStyleClass().add(styleClass));
        show(Look.PRIMER_LIGHT, scale, peer, list, withCells, entries, grid);
        double wanted = peer.lookup(".list-cell").getLayoutBounds().getHeight();
        assertThat(List.of(
                        list.bbox(1).orElseThrow().getMinY()
                                - list.bbox(0).orElseThrow().getMinY(),
                        withCells.bbox(1).orElseThrow().getMinY()
                                - withCells.bbox(0).orElseThrow().getMinY(),
                        entries.bbox(1).orElseThrow().getMinY()
                                - entries.bbox(0).orElseThrow().getMinY(),
                        grid.bbox(1, 1).getHeight()))
                .allSatisfy(height -> assertThat(height).isCloseTo(wanted, within(2.5)));
    }

    @Test
    void aTextHasTheCornersAndThePaddingOfATextArea() {
        TkText text = new TkText("word");
        TextArea peer = new TextArea("word");
        show(Look.PRIMER_LIGHT, 1, text, peer);
        assertThat(text.bbox("1.0").orElseThrow().getMinX()).isCloseTo(leftOf(peer.lookup(".text"), peer), within(1.0));
        Picture window = Picture.of(scene.getRoot());
        assertThat(window.at(text.getLayoutX(), text.getLayoutY())).isNotEqualTo(text.getHighlightColor());
        assertThat(window.at(text.getLayoutX() + 6, text.getLayoutY())).isEqualTo(text.getHighlightColor());
    }

    @Test
    void aBarIsThinAndHasArrowsOnlyIfAsked() {
        TkScrollbar bar = new TkScrollbar();
        ScrollBar peer = new ScrollBar();
        bar.set(0, 0.5);
        show(Look.PRIMER_LIGHT, 1, bar, peer);
        assertThat(bar.getWidth()).isEqualTo(peer.getHeight());
        assertThat(bar.identify(4, 0)).contains(ScrollbarElement.SLIDER);
        assertThat(bar.identify(4, bar.getHeight() - 1)).contains(ScrollbarElement.TROUGH2);
        assertThat(bar.lookup(".arrow1").isVisible()).isFalse();
        bar.setShowArrows(true);
        Fx.layout();
        assertThat(bar.identify(4, 0)).contains(ScrollbarElement.ARROW1);
        assertThat(bar.lookup(".arrow1").isVisible()).isTrue();
    }
}
