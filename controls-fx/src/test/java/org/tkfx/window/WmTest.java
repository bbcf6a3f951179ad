package org.tkfx.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.TextField;
import javafx.scene.image.Image;
import javafx.scene.image.WritableImage;
import javafx.scene.layout.Pane;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import javafx.stage.Stage;
import javafx.stage.StageStyle;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tkfx.control.TkListbox;
import org.tkfx.core.TkException;
import org.tkfx.core.value.Resizable;
import org.tkfx.core.value.Size;
import org.tkfx.core.value.WindowState;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;
import org.tkfx.testing.User;

/** Wm without a window manager or the X11 module. */
@FxTest
class WmTest {
    private final Pane content = new Pane();
    private final Stage stage = new Stage();
    private final Wm wm = Wm.of(stage);

    @BeforeEach
    void fill() {
        content.setPrefSize(300, 200);
        stage.setScene(new Scene(content));
    }

    @AfterEach
    void close() {
        Widgets.destroy(stage);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x",
                "10x",
                "10x10+5",
                "+1+2+3",
                "10 x10",
                "-5x5",
                "1.5x2",
                "99999x1",
                "+99999999999+0",
                "10x10++1+1"
            })
    void aBadGeometryChangesNothing(String bad) {
        wm.geometry("=120x80-3+-4");
        assertThatThrownBy(() -> wm.geometry(bad)).isInstanceOf(TkException.class);
        assertThatThrownBy(() -> wm.restore(bad)).isInstanceOf(TkException.class);
        assertThat(wm.geometry()).isEqualTo("120x80-3+-4");
    }

    @Test
    void aSavedGeometryMayKeepItsFilesLineEnd() {
        wm.restore(" 120x80+30+40\r\n");
        assertThat(wm.geometry()).isEqualTo("120x80+30+40");
    }

    @Test
    void otherBadInputChangesNothing() {
        List<Runnable> calls = List.of(
                () -> wm.aspect(0, 1, 1, 1),
                () -> wm.aspect(2, 1, 1, 1),
                () -> wm.state("icon"),
                () -> wm.state("asleep"),
                () -> wm.minsize(5, -1),
                () -> wm.wmGrid(1, 1, 0, 1),
                () -> wm.transientFor(stage),
                () -> wm.attributes("-topmost", true, "-alpha", "much"),
                () -> wm.iconbitmap("nothing"),
                () -> wm.focusmodel("lazy"));
        calls.forEach(call -> assertThatThrownBy(call::run).isInstanceOf(TkException.class));
        assertThat(wm.aspect()).isEmpty();
        assertThat(wm.wmGrid()).isEmpty();
        assertThat(wm.state()).isEqualTo(WindowState.NORMAL);
        assertThat(wm.minsize()).isEqualTo(new Size(1, 1));
        assertThat(stage.isAlwaysOnTop()).isFalse();
        assertThat(wm.iconbitmap()).isEmpty();
    }

    @Test
    void itStaysTrueToTheStage() {
        stage.setTitle("direct");
        stage.setResizable(false);
        stage.setAlwaysOnTop(true);
        stage.setMinWidth(350);
        stage.setX(7);
        stage.setY(8);
        assertThat(Wm.of(stage)).isSameAs(wm);
        assertThat(wm.title()).isEqualTo("direct");
        assertThat(wm.resizable()).isEqualTo(new Resizable(false, false));
        assertThat(wm.attributes("-top")).isEqualTo("1");
        assertThat(wm.geometry()).isEqualTo("350x200+7+8");
    }

    @Test
    void aListboxSetsTheGridWhileItIsInTheWindow() {
        TkListbox<String> list = new TkListbox<>();
        list.configure("-setgrid", true, "-width", 12, "-height", 7);
        stage.setScene(new Scene(new VBox(new Button("above"), list)));
        assertThat(wm.geometry()).startsWith("12x7+");
        int natural = wm.contentSize().height();
        int before = Widgets.reqheight(list);
        wm.geometry("12x10");
        int gridded = wm.contentSize().height();
        list.setPrefRowCount(10);
        assertThat(gridded - natural).isEqualTo(Widgets.reqheight(list) - before);
        Widgets.destroy(list);
        assertThat(wm.wmGrid()).isEmpty();
    }

    @Test
    void fxmlSetsAStagesSettings() {
        Stage loaded = Fx.load(Stage.class, """
        <Stage Wm.title="Log" Wm.geometry="80x24-0+0" Wm.wmGrid="10 5 4 8" Wm.minsize="20 5" Wm.resizable="1 no"
               Wm.attributes="-topmost 1" Wm.command="log {a b}" Wm.iconposition="3 4">
          <scene><Scene><Pane prefWidth="50" prefHeight="50"/></Scene></scene>
        </Stage>""", null);
        assertThat(List.of(
                        loaded.getTitle(),
                        Wm.getGeometry(loaded),
                        Wm.getWmGrid(loaded),
                        Wm.getMinsize(loaded),
                        Wm.getResizable(loaded),
                        Wm.getIconposition(loaded)))
                .containsExactly("Log", "80x24-0+0", "10 5 4 8", "20 5", "true false", "3 4");
        assertThat(loaded.isAlwaysOnTop()).isTrue();
        assertThat(Wm.of(loaded).command()).containsExactly("log", "a b");
        loaded.show();
        assertThat(loaded.getScene().getWidth() + "x" + loaded.getScene().getHeight())
                .isEqualTo("330.0x202.0");
        loaded.close();
    }

    @Test
    void withoutTheModuleHintsAreKeptAndTheRestSaysWhatWouldWork() {
        wm.client("host");
        wm.overrideredirect(true);
        stage.show();
        assertThat(Wm.supports(WmFeature.SESSION_HINTS)).isFalse();
        assertThat(wm.client()).isEqualTo("host");
        assertThat(stage.getStyle()).isEqualTo(StageStyle.UNDECORATED);
        List<Runnable> calls =
                List.of(wm::frame, Widgets::bell, () -> wm.overrideredirect(false), () -> wm.transientFor(new Stage()));
        calls.forEach(call -> assertThatThrownBy(call::run)
                .isInstanceOf(UnsupportedOperationException.class)
                .hasMessageContaining("tkfx-x11"));
        assertThat(wm.overrideredirect()).isTrue();
    }

    @Test
    void transientsAreWithdrawnAndBroughtBackWithTheirMaster() {
        Stage dialog = new Stage();
        dialog.setScene(new Scene(new Pane(), 50, 50));
        Wm.of(dialog).transientFor(stage);
        stage.show();
        dialog.show();
        wm.withdraw();
        assertThat(dialog.isShowing()).isFalse();
        assertThat(Widgets.exists(dialog)).isTrue();
        wm.deiconify();
        assertThat(wm.stackorder()).containsExactly(stage, dialog);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aWithdrawnTransientEndsWithItsMaster(boolean destroyed) {
        Stage dialog = new Stage();
        dialog.initOwner(stage);
        stage.show();
        Wm.of(dialog).withdraw();
        if (destroyed) {
            Widgets.destroy(stage);
        } else {
            stage.close();
        }
        assertThat(Widgets.exists(dialog)).isFalse();
    }

    @Test
    void iconsAreCopiedMaskedAndHandedToLaterWindows() {
        WritableImage photo = new WritableImage(2, 2);
        photo.getPixelWriter().setColor(0, 0, Color.RED);
        wm.iconphoto(true, photo);
        photo.getPixelWriter().setColor(0, 0, Color.BLUE);
        Stage later = (Stage) Fx.show().getScene().getWindow();
        wm.iconphoto(true);
        assertThat(later.getIcons().get(0).getPixelReader().getColor(0, 0)).isEqualTo(Color.RED);

        wm.iconbitmap("gray50");
        assertThat(firstTwoPixels()).containsExactlyInAnyOrder(Color.BLACK, Color.WHITE);
        wm.iconmask("gray50");
        assertThat(firstTwoPixels()).containsExactlyInAnyOrder(Color.BLACK, Color.TRANSPARENT);
    }

    @Test
    void aDisabledWindowTakesNoInput() {
        TextField field = new TextField();
        Wm shown = Wm.of((Stage) Fx.show(field).getScene().getWindow());
        field.requestFocus();
        shown.attributes("-disabled", true);
        User.type("a");
        shown.attributes("-disabled", false);
        User.type("b");
        assertThat(field.getText()).isEqualTo("b");
    }

    private List<Color> firstTwoPixels() {
        Image icon = stage.getIcons().get(0);
        return List.of(
                icon.getPixelReader().getColor(0, 0), icon.getPixelReader().getColor(1, 0));
    }
}
