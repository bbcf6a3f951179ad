package org.tkfx.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javafx.application.Platform;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.scene.Cursor;
import javafx.scene.control.Button;
import javafx.scene.control.TextField;
import javafx.scene.image.Image;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import javafx.scene.text.Font;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tkfx.core.TkException;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;
import org.tkfx.testing.User;

/** The methods of every widget. */
@FxTest
class WidgetsTest {
    private final Button first = new Button("first");
    private final Button second = new Button("second");
    private final TextField field = new TextField();
    private final HBox bar = new HBox(first, second, field);
    private final VBox root = Fx.show(bar);
    private final Stage stage = (Stage) root.getScene().getWindow();
    private final List<String> log = new ArrayList<>();

    @Test
    void namesLastAndLeadBackToTheirNodes() {
        bar.setId("bar");
        assertThat(Widgets.pathName(second)).isEqualTo(".bar.button1");
        bar.getChildren().remove(first);
        assertThat(Widgets.widget(field, ".bar.button1")).contains(second);
        assertThat(Widgets.widget(field, ".bar.button")).isEmpty();
        assertThat(Widgets.widget(field, ".")).contains(root);
        assertThat(Widgets.name(root)).isEqualTo(Widgets.appname());
        assertThat(List.of(Widgets.manager(root), Widgets.manager(second), Widgets.manager(first)))
                .containsExactly("wm", "hbox", "");
        assertThat(Widgets.toplevel(second)).contains(stage);
    }

    @Test
    void idletasksBringsTheGeometryUpToDate() {
        first.setPrefSize(90, 50);
        second.setPrefSize(70, 30);
        assertThat(Widgets.reqwidth(second)).isEqualTo(70);
        Widgets.idletasks();
        assertThat(Widgets.geometry(second)).isEqualTo("70x30+90+0");
        assertThat(Widgets.rootx(second)).isEqualTo(130);
    }

    @Test
    void restackingChangesWhatIsHitButNotTheLayout() {
        second.setTranslateX(-first.getWidth());
        assertThat(Widgets.containing(60, 50)).contains(second);
        Widgets.raise(first, second);
        assertThat(Widgets.children(bar)).containsExactly(second, first, field);
        assertThat(Widgets.containing(60, 50)).contains(first);
        Widgets.lower(field);
        assertThat(Widgets.children(bar)).containsExactly(field, second, first);
        assertThat(bar.getChildren()).containsExactly(first, second, field);
        assertThatThrownBy(() -> Widgets.raise(first, root)).isInstanceOf(TkException.class);
        assertThat(Widgets.containing(-50, -50)).isEmpty();
    }

    @Test
    void aMappedChildOfAnUnmappedParentIsNotViewable() {
        Widgets.unmapWindow(bar);
        assertThat(List.of(Widgets.ismapped(bar), Widgets.ismapped(first), Widgets.viewable(first)))
                .containsExactly(false, true, false);
        Widgets.mapWindow(bar);
        assertThat(Widgets.viewable(first)).isTrue();
    }

    @Test
    void destroyCallsBackOnceWhileTheNodeIsWhole() {
        Widgets.onDestroy(first, () -> log.add("first in scene: " + (first.getScene() != null)));
        Widgets.onDestroy(bar, () -> log.add("bar"));
        Widgets.onDestroy(root, () -> log.add("root"));
        Widgets.destroy(bar);
        Widgets.destroy(bar);
        assertThat(root.getChildren()).isEmpty();
        assertThat(Widgets.exists(first)).isFalse();
        stage.close();
        assertThat(log).containsExactly("first in scene: true", "bar", "root");
    }

    @Test
    void busyBlocksInputAndRestoresCursorsAndFocus() {
        first.setOnAction(event -> log.add("clicked"));
        field.requestFocus();
        Widgets.busy(bar);
        User.click(first);
        User.type("a");
        Fx.layout();
        assertThat(field.getCursor()).isEqualTo(Cursor.WAIT);
        second.requestFocus();
        Widgets.unbusy(bar);
        Fx.layout();
        User.type("b");
        assertThat(log).isEmpty();
        assertThat(field.getText()).isEqualTo("b");
        assertThat(field.getCursor()).isEqualTo(Cursor.TEXT);
        assertThat(bar.getCursor()).isNull();
    }

    @Test
    void busyNodesWithinEachOtherAreReleasedInAnyOrder() {
        bar.setCursor(Cursor.HAND);
        Widgets.busy(bar, Cursor.CROSSHAIR, true);
        Widgets.busy(root);
        assertThat(bar.getCursor()).isEqualTo(Cursor.WAIT);
        Widgets.unbusy(root);
        assertThat(bar.getCursor()).isEqualTo(Cursor.CROSSHAIR);
        Widgets.busy(root);
        Widgets.unbusy(bar);
        assertThat(bar.getCursor()).isEqualTo(Cursor.WAIT);
        Widgets.unbusy(root);
        Fx.layout();
        assertThat(bar.getCursor()).isEqualTo(Cursor.HAND);
        assertThat(field.getCursor()).isEqualTo(Cursor.TEXT);
    }

    @Test
    void anInnerWaitEndsBeforeAnOuterOne() {
        SimpleIntegerProperty outer = new SimpleIntegerProperty();
        SimpleIntegerProperty inner = new SimpleIntegerProperty();
        Platform.runLater(() -> {
            Platform.runLater(() -> {
                outer.set(1);
                Widgets.update();
                inner.set(1);
            });
            Widgets.waitVariable(root, inner);
            log.add("inner");
        });
        Widgets.waitVariable(root, outer);
        assertThat(log).containsExactly("inner");
    }

    @Test
    void everyWaitEndsWithItsWindow() {
        Platform.runLater(() -> {
            Platform.runLater(stage::close);
            Widgets.waitVariable(first, new SimpleIntegerProperty());
            log.add("variable");
        });
        Widgets.waitWindow(stage);
        Widgets.waitWindow(second);
        assertThat(log).containsExactly("variable");
    }

    @Test
    void waitingForAWindowThatIsClosedReturns() {
        stage.close();
        Widgets.waitWindow(stage);
        assertThat(Widgets.exists(stage)).isFalse();
    }

    @Test
    void waitVisibilitySeesAppearingAndVanishing() {
        stage.hide();
        stage.show();
        Widgets.waitVisibility(first);
        Platform.runLater(() -> Platform.runLater(() -> bar.setVisible(false)));
        Widgets.waitVisibility(first);
        assertThat(Widgets.viewable(first)).isFalse();
        Platform.runLater(() -> bar.setVisible(true));
        Widgets.waitVisibility(first);
        assertThat(Widgets.viewable(first)).isTrue();
    }

    @Test
    void scalingActsOnDistancesAndFonts() {
        double usual = Widgets.scaling();
        try {
            Widgets.scaling(2);
            assertThat(Widgets.pixels("1i")).isEqualTo(144);
            assertThat(Widgets.font("Courier 10").getSize()).isEqualTo(20);
            assertThatThrownBy(() -> Widgets.scaling(0)).isInstanceOf(TkException.class);
        } finally {
            Widgets.scaling(usual);
        }
        Font fixed = Widgets.font("Courier -20");
        assertThat(Widgets.fontMetrics(fixed).fixed()).isTrue();
        assertThat(Widgets.fontMeasure(fixed, "iiii"))
                .isEqualTo(Widgets.fontMeasure(fixed, "WWWW"))
                .isBetween(44, 52);
    }

    @Test
    void getimageTakesTheFirstValidFileOrElseABuiltIn(@TempDir Path folder) throws IOException {
        Files.writeString(
                folder.resolve("dot.xpm"),
                "/* XPM */ {\"2 1 2 1\", /* \"x\" */ \"  s gap c None\", \". m black c light blue\", \" .\"};");
        Files.writeString(folder.resolve("dot.ppm"), "P6\n# one pixel\n1 1 127\n\177\0\0");
        Image xpm = Widgets.getimage("dot", folder);
        assertThat(List.of(
                        xpm.getPixelReader().getArgb(0, 0), xpm.getPixelReader().getArgb(1, 0)))
                .containsExactly(0, 0xffadd8e6);
        Files.writeString(folder.resolve("dot.xpm"), "\"30000 30000 1 1\"");
        assertThat(Widgets.getimage("dot", folder).getPixelReader().getColor(0, 0))
                .isEqualTo(Color.RED);
        Files.writeString(folder.resolve("dot.ppm"), "P6 9999 9999 255 ");
        assertThatThrownBy(() -> Widgets.getimage("dot", folder))
                .isInstanceOf(TkException.class)
                .hasMessageContaining("dot.ppm: it ends too soon");
        assertThat(Widgets.getimage("gray50", folder).getWidth()).isEqualTo(16);
    }
}
