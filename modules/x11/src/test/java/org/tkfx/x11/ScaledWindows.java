package org.tkfx.x11;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javafx.geometry.Point2D;
import javafx.scene.Parent;
import javafx.stage.Stage;
import org.tkfx.control.HListbox;
import org.tkfx.control.TkListbox;
import org.tkfx.control.TkText;
import org.tkfx.core.value.ViewFractions;
import org.tkfx.testing.Fx;
import org.tkfx.window.Widgets;
import org.tkfx.window.Wm;

/**
 * A program that checks windows at the scale in the property {@code scale}, with the module and without, and fails by
 * its exit status. The sizes are odd, so that they are no whole numbers of device pixels. Windows are checked side by
 * side, to share the waiting.
 */
final class ScaledWindows {
    private static final double SCALE = Double.parseDouble(System.getProperty("scale", "1"));

    private ScaledWindows() {}

    private record Subject(Stage stage, Wm wm, Observer x) {
        static Subject of(String geometry) {
            Stage stage = OnDisplay.newStage();
            stage.setTitle("scaled " + stage.getTitle());
            Wm.of(stage).restore(geometry);
            return new Subject(stage, Wm.of(stage), new Observer(stage.getTitle()));
        }

        Parent root() {
            return stage.getScene().getRoot();
        }

        /** Says what Wm and the server have. */
        String state() {
            String geometry = wm.geometry();
            return geometry + " is " + x.size() + x.corner(geometry.contains("-"));
        }
    }

    public static void main(String[] args) {
        int status = 1;
        try {
            status = Fx.call(() -> {
                for (boolean module : List.of(true, false)) {
                    System.setProperty("tkfx.x11", String.valueOf(module));
                    checkGeometries();
                    checkDrags(module);
                }
                return 0;
            });
        } catch (AssertionError | RuntimeException failure) {
            failure.printStackTrace(System.out);
        }
        System.exit(status);
    }

    private static void checkGeometries() {
        Subject near = Subject.of("301x203+33+35");
        Subject far = Subject.of("303x201-0-0");
        Subject shaped = Subject.of("310x300-7-9");
        shaped.wm.aspect(2, 1, 2, 1);
        TkText text = new TkText();
        text.insert("end", "x".repeat(2000));
        TkListbox<String> listbox = new TkListbox<>();
        HListbox hlistbox = new HListbox();
        for (int i = 0; i < 100; i++) {
            listbox.insert("end", "item");
            hlistbox.insert("end", "item");
        }
        List<Subject> gridded = List.of(text, listbox, hlistbox).stream()
                .map(control -> {
                    Subject subject = Subject.of("+50+50");
                    control.configure("-setgrid", true);
                    subject.stage.getScene().setRoot(control);
                    subject.wm.restore("60x15+50+50");
                    return subject;
                })
                .toList();
        List<Subject> all = List.of(near, far, shaped, gridded.get(0), gridded.get(1), gridded.get(2));
        Supplier<String> states = () -> String.join(
                "; ",
                near.state(),
                far.state(),
                shaped.state(),
                gridded.stream().map(each -> each.wm.geometry()).collect(Collectors.joining(" ")),
                gridded.get(0).x.cellsIn(text),
                rowsIn(listbox.yview()) + " and " + rowsIn(hlistbox.yview()));
        String wanted = String.join(
                "; ",
                "301x203+33+35 is " + size(301, 203) + "+" + place(33) + "+" + place(35),
                "303x201-0-0 is " + size(303, 201) + "-0-0",
                "310x155-7-9 is " + size(310, 155) + "-" + place(7) + "-" + place(9),
                "60x15+50+50 60x15+50+50 60x15+50+50",
                "60x15",
                "15 and 15");

        all.forEach(each -> each.stage.show());
        Observer.expectLasting(states, wanted);
        assertThat(near.stage.getOutputScaleX()).isEqualTo(SCALE);
        assertThat(Widgets.geometry(near.root())).isEqualTo("301x203+33+35");
        int left = Integer.parseInt(Observer.find(near.x.info(), "Absolute upper-left X: +(\\d+)"));
        assertThat(Widgets.rootx(near.root())).isEqualTo(Math.round(left / SCALE));

        for (Subject each : all) {
            each.wm.geometry(each.wm.geometry());
            each.wm.withdraw();
            each.wm.restore(each.wm.geometry());
            each.wm.deiconify();
            each.wm.restore(each.wm.geometry());
        }
        Observer.expectLasting(states, wanted);
        all.forEach(each -> Widgets.destroy(each.stage));
    }

    private static void checkDrags(boolean module) {
        Subject subject = Subject.of("+21+21");
        Wm wm = subject.wm;
        Observer x = subject.x;
        wm.wmGrid(18, 9, 16, 20);
        wm.minsize(11, 5);
        wm.maxsize(21, 20);
        wm.resizable(true, false);
        wm.iconposition(12, -36);
        OnDisplay.show(subject.stage);
        if (module) {
            assertThat(x.property("WM_NORMAL_HINTS").replace(" by ", "x"))
                    .contains("base size: " + size(12, 20), "resize increment: " + size(16, 20))
                    .contains("minimum size: " + size(188, 200), "maximum size: " + size(348, 200));
            assertThat(x.property("WM_HINTS")).contains("icon: " + place(12) + ", " + place(-36));
        }
        x.dragCorner(300, -60);
        Observer.expectLasting(subject::state, "21x9+21+21 is " + size(348, 200) + "+" + place(21) + "+" + place(21));
        Observer.xdotool("mousemove " + place(100) + " " + place(120));
        assertThat(Widgets.pointerxy()).isEqualTo(new Point2D(100, 120));
        assertThat(Widgets.containing(100, 120)).contains(subject.root());
        Widgets.destroy(subject.stage);
    }

    private static long rowsIn(ViewFractions view) {
        return Math.round(view.last() * 100);
    }

    private static String size(int width, int height) {
        return (int) Math.ceil(width * SCALE) + "x" + (int) Math.ceil(height * SCALE);
    }

    private static long place(int coordinate) {
        return Math.round(coordinate * SCALE);
    }
}
