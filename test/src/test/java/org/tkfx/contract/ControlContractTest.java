package org.tkfx.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.lang.ref.WeakReference;
import java.util.List;
import javafx.geometry.Bounds;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.Skin;
import javafx.scene.control.SkinBase;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import javafx.stage.Stage;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tkfx.control.EntryField;
import org.tkfx.control.TixGrid;
import org.tkfx.control.TkControl;
import org.tkfx.control.TkEntry;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;
import org.tkfx.testing.Picture;

/** What every control promises, whatever it shows. */
@FxTest
class ControlContractTest {
    static List<Class<? extends TkControl>> controls() {
        List<Class<? extends TkControl>> controls = Fx.call(Library::controls);
        assertThat(controls).contains(TkEntry.class, EntryField.class);
        return controls;
    }

    private static TkControl filled(Class<? extends TkControl> type) {
        TkControl control = Library.create(type);
        Fixture.of(type).fill(control);
        return control;
    }

    private static TkControl shown(Class<? extends TkControl> type) {
        TkControl control = filled(type);
        Fx.show(control);
        control.requestFocus();
        Fx.layout();
        return control;
    }

    private static WeakReference<Skin<?>> replaceByBareSkin(TkControl control) {
        Skin<?> old = control.getSkin();
        control.setSkin(new SkinBase<>(control) {});
        // The control has disposed it once already.
        old.dispose();
        return new WeakReference<>(old);
    }

    private static Skin<?> newSkinLike(TkControl control, Skin<?> model) throws ReflectiveOperationException {
        // A table has the grid's skin.
        Class<?> skinned = control instanceof TixGrid ? TixGrid.class : control.getClass();
        return (Skin<?>) model.getClass().getConstructor(skinned).newInstance(control);
    }

    @ParameterizedTest
    @MethodSource("controls")
    void isBuiltAndFilledOffTheFxThread(Class<? extends TkControl> type) {
        Picture usual = Picture.of(shown(type));
        TkControl control = Fx.offThread(() -> filled(type));
        Fx.show(control);
        control.requestFocus();
        assertThat(Picture.of(control)).isEqualTo(usual);
    }

    @ParameterizedTest
    @MethodSource("controls")
    void hasAUsefulSizeAndARoleWhenEmpty(Class<? extends TkControl> type) {
        TkControl control = Library.create(type);
        Fx.show(control);
        assertThat(Math.min(control.getWidth(), control.getHeight())).isGreaterThan(10);
        assertThat(control.getAccessibleRole()).isNotIn(AccessibleRole.NODE, AccessibleRole.PARENT);
    }

    @ParameterizedTest
    @MethodSource("controls")
    void aReplacedSkinLeavesNothingBehind(Class<? extends TkControl> type) throws ReflectiveOperationException {
        TkControl control = shown(type);
        Picture before = Picture.of(control);
        int children = control.getChildrenUnmodifiable().size();
        WeakReference<Skin<?>> old = replaceByBareSkin(control);
        assertThat(control.getChildrenUnmodifiable()).isEmpty();
        Fx.awaitCollected(old);

        control.setSkin(newSkinLike(control, shown(type).getSkin()));
        Fx.show(control);
        control.requestFocus();
        assertThat(Picture.of(control)).isEqualTo(before);
        assertThat(control.getChildrenUnmodifiable()).hasSize(children);
    }

    @ParameterizedTest
    @MethodSource("controls")
    void isCollectedOnceRemovedEvenWithTheFocus(Class<? extends TkControl> type) {
        VBox root = Fx.show(new Button(), filled(type));
        WeakReference<Node> control = new WeakReference<>(root.getChildren().get(1));
        control.get().requestFocus();
        Fx.pause(50);
        root.getChildren().remove(1);
        Fx.awaitCollected(control);
    }

    @ParameterizedTest
    @MethodSource("controls")
    void isCollectedWithItsClosedWindow(Class<? extends TkControl> type) {
        WeakReference<Node> control = new WeakReference<>(shown(type));
        Fx.pause(50);
        Fx.show(new Button());
        Fx.awaitCollected(control);
    }

    @ParameterizedTest
    @MethodSource("controls")
    void takesJavaFxBackgroundBorderAndPadding(Class<? extends TkControl> type) {
        TkControl control = shown(type);
        Fixture.unfocus(control);
        control.setStyle("-fx-padding: 0");
        Fx.layout();
        double width = control.prefWidth(-1);
        control.setStyle(
                "-fx-background-color: #123456; -fx-border-color: #654321; -fx-border-width: 3; -fx-padding: 5");
        Picture picture = Picture.of(control);
        assertThat(control.prefWidth(-1)).isEqualTo(width + 16);
        assertThat(picture.at(1, control.getHeight() / 2)).isEqualTo(Color.web("#654321"));
        assertThat(picture.count(Color.web("#123456"))).isPositive();
    }

    @ParameterizedTest
    @MethodSource("controls")
    void looksDifferentWhenDisabledAndIsDarkUnderADarkTheme(Class<? extends TkControl> type) {
        TkControl control = shown(type);
        Fixture.unfocus(control);
        Picture usual = Picture.of(control);
        control.setDisable(true);
        assertThat(Picture.of(control)).isNotEqualTo(usual);

        control.setDisable(false);
        control.getParent().setStyle("-fx-base: #303030; -fx-control-inner-background: #202020");
        Color middle = Picture.of(control).at(control.getWidth() * 0.7, control.getHeight() * 0.7);
        assertThat(middle.getBrightness()).isLessThan(0.6);
    }

    @ParameterizedTest
    @MethodSource("controls")
    void snapsToDevicePixelsAt125Percent(Class<? extends TkControl> type) {
        TkControl control = filled(type);
        Stage stage = new Stage();
        stage.setRenderScaleX(1.25);
        stage.setRenderScaleY(1.25);
        VBox root = new VBox(control);
        stage.setScene(new Scene(root, 500, 400));
        root.applyCss();
        root.layout();
        assertThat(control.snapSizeX(1)).isEqualTo(1.6);
        assertThat(control.getChildrenUnmodifiable())
                .filteredOn(part -> !part.getLayoutBounds().isEmpty())
                .isNotEmpty()
                .allSatisfy(part -> {
                    Bounds box = part.localToParent(part.getLayoutBounds());
                    for (double edge : List.of(box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY())) {
                        assertThat(edge * 1.25).as(part.toString()).isCloseTo(Math.round(edge * 1.25), within(1e-3));
                    }
                });
    }
}
