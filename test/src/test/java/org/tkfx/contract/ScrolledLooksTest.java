package org.tkfx.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.NodeOrientation;
import javafx.scene.Node;
import javafx.scene.image.PixelReader;
import javafx.scene.layout.Pane;
import javafx.scene.paint.Color;
import javafx.scene.paint.Paint;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tkfx.control.HListbox;
import org.tkfx.control.TList;
import org.tkfx.control.TixGrid;
import org.tkfx.control.TkControl;
import org.tkfx.control.TkEntry;
import org.tkfx.control.TkListbox;
import org.tkfx.control.TkScrollbar;
import org.tkfx.control.TkText;
import org.tkfx.layout.Scrolled;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;
import org.tkfx.testing.Picture;
import org.tkfx.testing.User;

/** A widget and its bars look like one control, with the ring of any other. */
@FxTest
class ScrolledLooksTest extends LookFixture {
    private static final List<Class<? extends TkControl>> VIEWS =
            List.of(TkText.class, TkListbox.class, HListbox.class, TList.class, TixGrid.class);

    private Scrolled pane;

    static Stream<Arguments> viewsInModernLooks() {
        return VIEWS.stream()
                .flatMap(type -> Stream.of(Look.values())
                        .filter(look -> look != Look.CLASSIC)
                        .map(look -> Arguments.of(type, look)));
    }

    private void show(Look look, double scale, TkControl widget, String bars) {
        pane = new Scrolled(widget, bars);
        pane.setPrefSize(240, 160);
        show(look, scale, pane);
        widget.requestFocus();
        Fx.layout();
    }

    private TkText shownText() {
        TkText text = new TkText("line\n".repeat(100));
        show(Look.DEFAULT, 1, text, "se");
        return text;
    }

    /** Returns the outermost device pixel in the middle of each side: top, right, bottom, left. */
    private List<Paint> edges() {
        double scale = scene.getWindow().getRenderScaleX();
        int width = (int) Math.round(pane.getWidth() * scale);
        int height = (int) Math.round(pane.getHeight() * scale);
        PixelReader pixels = devicePixels(pane);
        return List.of(
                pixels.getColor(width / 2, 0),
                pixels.getColor(width - 1, height / 2),
                pixels.getColor(width / 2, height - 1),
                pixels.getColor(0, height / 2));
    }

    /** Returns the pixels from two outside the middle of a node's right side to the first inside it. */
    private List<Color> acrossRightSide(Node node) {
        Picture window = Picture.of(scene.getRoot());
        var box = node.localToScene(node.getLayoutBounds());
        return IntStream.of(2, 1, 0, -1)
                .mapToObj(beyond -> window.at(box.getMaxX() + beyond, box.getCenterY()))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("viewsInModernLooks")
    void theRingGoesAroundTheBarsWithAndWithoutTheFocus(Class<? extends TkControl> type, Look look) {
        TkControl widget = Library.create(type);
        show(look, 1, widget, "se");
        assertThat(edges()).containsOnly(widget.getHighlightColor());
        Fixture.unfocus(widget);
        assertThat(edges()).containsOnly(edges().get(0)).doesNotContain(widget.getHighlightColor());
    }

    @ParameterizedTest
    @CsvSource({"se,1.25", "nw,1", "nw,1.25", "sw,1", "ne,1", "e,1", "s,1.25"})
    void theRingIsWholeOnAnySidesAndAtAnyScale(String bars, double scale) {
        TkText text = new TkText();
        show(Look.DEFAULT, scale, text, bars);
        assertThat(edges()).containsOnly(text.getHighlightColor());
    }

    @ParameterizedTest
    @CsvSource({"RIGHT_TO_LEFT,INHERIT", "RIGHT_TO_LEFT,LEFT_TO_RIGHT", "LEFT_TO_RIGHT,RIGHT_TO_LEFT"})
    void theRingIsWholeInEitherDirection(NodeOrientation ofPane, NodeOrientation ofWidget) {
        TkText text = shownText();
        pane.setNodeOrientation(ofPane);
        text.setNodeOrientation(ofWidget);
        Fx.layout();
        assertThat(edges()).containsOnly(text.getHighlightColor());
    }

    @ParameterizedTest
    @MethodSource("viewsInModernLooks")
    void theRingAndItsGlowAreThoseOfAnEntry(Class<? extends TkControl> type, Look look) {
        TkControl widget = Library.create(type);
        show(look, 1, widget, "se");
        List<Color> ring = acrossRightSide(pane);
        TkEntry entry = new TkEntry();
        ((Pane) scene.getRoot()).getChildren().add(entry);
        entry.requestFocus();
        assertThat(ring).isEqualTo(acrossRightSide(entry));
        assertThat(acrossRightSide(pane).subList(0, 3))
                .as("no glow without the focus")
                .containsOnly(ring.get(0));
    }

    @Test
    void theBarsLieAgainstAProgramsOwnRingAndTheCornerIsATrough() {
        TkText text = shownText();
        text.setStyle("-tk-highlight-color: red; -tk-highlight-thickness: 4");
        pane.verticalBar().setTroughColor(Color.YELLOW);
        Picture picture = Picture.of(pane);
        assertThat(List.of(picture.at(236, 100), picture.at(235, 100), picture.at(235, 155), picture.at(235, 156)))
                .containsExactly(Color.RED, Color.YELLOW, Color.YELLOW, Color.RED);
        text.setStyle("-tk-highlight-thickness: 0");
        assertThat(Picture.of(pane).at(239, 159)).isEqualTo(Color.YELLOW);
    }

    @Test
    void theWidgetsBackgroundLiesUnderClearBars() {
        TkText text = shownText();
        text.setStyle("-fx-background-color: yellow");
        pane.verticalBar().setStyle("-fx-background-color: transparent");
        assertThat(Picture.of(pane).at(235, 100)).isEqualTo(Color.YELLOW);
    }

    @ParameterizedTest
    @ValueSource(strings = {"-fx-border-color: red", "-fx-background-color: red, white; -fx-background-insets: 0, 2"})
    void theBarsStayOutsideAnEdgeThatAStylesheetDraws(String style) {
        TkText text = shownText();
        text.setStyle(style);
        Fx.layout();
        assertBarsOutside(text);
    }

    @Test
    void theBarsStayOutsideInTheClassicThemeOrIfAsked() {
        TkText text = shownText();
        Look.CLASSIC.applyTo(scene);
        Fx.layout();
        assertBarsOutside(text);
        Look.DEFAULT.applyTo(scene);
        Fx.layout();
        assertThat(edges()).containsOnly(text.getHighlightColor());
        pane.setStyle("-tk-bars-inside: false");
        Fx.layout();
        assertBarsOutside(text);
    }

    @Test
    void aWidgetThatDoesNotFillThePaneKeepsItsOwnFrame() {
        TkText text = shownText();
        text.setMaxWidth(100);
        Fx.layout();
        assertThat(text.lookup(".frame").getLayoutBounds()).isEqualTo(text.getLayoutBounds());
    }

    @Test
    void aWidgetThatLeavesThePaneGetsItsOwnFrameBack() {
        TkText text = shownText();
        ((Pane) scene.getRoot()).getChildren().add(text);
        Fx.layout();
        assertThat(text.lookup(".frame").getLayoutBounds()).isEqualTo(text.getLayoutBounds());
    }

    @Test
    void theRingStaysInPlaceAsAnOptionalBarComes() {
        TkText text = new TkText("line");
        text.configure("-insertofftime", 0);
        show(Look.DEFAULT, 1, text, "osoe");
        text.insert("end", "\nline".repeat(100));
        Fx.awaitRest();
        assertThat(pane.verticalBar().isVisible()).isTrue();
        assertThat(edges()).containsOnly(text.getHighlightColor());
    }

    @Test
    void theBarsGetTheMouseThoughTheWidgetWasAddedAfterThem() {
        TkText text = new TkText("line\n".repeat(100));
        pane = new Scrolled();
        pane.getChildren().add(text);
        show(Look.DEFAULT, 1, pane);
        text.markSet("insert", "1.0");
        TkScrollbar bar = pane.verticalBar();
        User.click(bar, 0.5, bar.getHeight() - 30);
        assertThat(text.yview().first()).isPositive();
        assertThat(text.index("insert")).hasToString("1.0");
    }

    private void assertBarsOutside(TkControl widget) {
        assertThat(List.of(pane.verticalBar().getLayoutX(), pane.horizontalBar().getLayoutY()))
                .containsExactly(widget.getWidth(), widget.getHeight());
        assertThat(widget.lookup(".frame").getLayoutBounds().getWidth()).isLessThanOrEqualTo(widget.getWidth());
    }
}
