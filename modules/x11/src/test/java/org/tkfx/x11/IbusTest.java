package org.tkfx.x11;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javafx.geometry.Point2D;
import javafx.scene.control.Button;
import javafx.scene.control.TextField;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tkfx.control.TixGrid;
import org.tkfx.control.TkEntry;
import org.tkfx.control.TkText;
import org.tkfx.testing.Fx;

/** Real keys through real ibus. It runs only under test/input-methods. */
@EnabledIfEnvironmentVariable(named = "TKFX_TEST_IBUS", matches = ".+")
class IbusTest extends OnDisplay {
    private final TkEntry entry = new TkEntry();
    private final TkText text = new TkText("<>");
    private final TixGrid grid = new TixGrid();
    private final TextField other = new TextField();
    private final Button save = new Button("Save");

    @BeforeEach
    void showAll() {
        text.setPrefRowCount(3);
        grid.setEditable(true);
        stage.getScene().setRoot(new VBox(8, save, other, entry, text, grid));
        wm.geometry("400x400+100+100");
        show(stage);
        Fx.await("the window has the focus", stage::isFocused);
        Observer.expectLasting(wm::geometry, "400x400+100+100");
    }

    @ParameterizedTest
    @CsvSource({
        "entry, hangul, gksrmf gkrry, 한글 학교",
        "text, hangul, gksrmf gkrry, 한글 학교",
        "grid, hangul, gksrmf gkrry, 한글 학교",
        "entry, libpinyin, nihao shijie, 你好世界",
        "text, libpinyin, nihao shijie, 你好世界",
        "grid, libpinyin, nihao shijie, 你好世界"
    })
    void aButtonGetsAllThatWasTypedThoughTheLastWordIsUnfinished(
            String place, String engine, String keys, String meant) {
        List<String> saved = new ArrayList<>();
        save.setOnAction(event -> saved.add(stored(place)));
        type(place, engine, keys);

        click(save);

        Fx.await("the button has fired", () -> !saved.isEmpty());
        assertThat(saved).containsExactly(meant);
        Observer.expectLasting(() -> stored(place), meant);
    }

    @ParameterizedTest
    @ValueSource(strings = {"entry", "text", "grid"})
    void theLastSyllableDoesNotFollowTheFocus(String place) {
        type(place, "hangul", "gksrmf");

        click(other);

        Observer.expectLasting(() -> stored(place) + "|" + other.getText(), "한글|");
    }

    @ParameterizedTest
    @CsvSource({
        "entry, hangul, rk, sk, 나가",
        "text, hangul, rk, sk, 나가",
        "entry, libpinyin, shijie, wo, 我世界",
        "text, libpinyin, shijie, wo, 我世界"
    })
    void aClickInTheSameTextStartsAfresh(String place, String engine, String first, String second, String meant) {
        type(place, engine, first);
        Point2D start = place.equals("entry")
                ? entry.localToScreen(entry.bbox(0).getMinX() + 1, entry.getHeight() / 2)
                : text.localToScreen(text.bbox("1.0").orElseThrow().getMaxX() - 1, 10);

        clickAt(start);
        Observer.run("xdotool", "type", "--delay", "80", second);
        click(other);

        Observer.expectLasting(() -> stored(place) + "|" + other.getText(), meant + "|");
    }

    @Test
    void enterLeadsFromCellToCell() {
        type("grid", "hangul", "gksrmf\rgkrry\r");

        Observer.expectLasting(() -> grid.get(1, 1) + "|" + grid.get(1, 2), "한글|학교");
    }

    @ParameterizedTest
    @ValueSource(strings = {"entry", "text", "grid"})
    void escapeTakesAnUnfinishedWordBack(String place) {
        type(place, "libpinyin", "nihao shi");

        Observer.xdotool("key Escape sleep 0.3");
        click(other);

        Observer.expectLasting(() -> stored(place) + "|" + other.getText(), "你好|");
    }

    private void type(String place, String engine, String keys) {
        Observer.run("ibus", "engine", engine);
        assertThat(Observer.run("ibus", "engine")).isEqualTo(engine);
        click(Map.of("entry", entry, "text", text, "grid", grid).get(place));
        text.markSet("insert", "1.1");
        grid.anchorSet(1, 1);
        Observer.run("xdotool", "type", "--delay", "80", keys);
        Fx.pause(300);
    }

    private String stored(String place) {
        return switch (place) {
            case "entry" -> entry.getText();
            case "text" -> text.getText().replaceFirst("^<(.*)>$", "$1");
            default -> grid.get(1, 1);
        };
    }

    private static void click(Region node) {
        clickAt(node.localToScreen(node.getWidth() / 2, node.getHeight() / 2));
        Fx.await("the click has arrived", node::isFocused);
    }

    private static void clickAt(Point2D point) {
        Observer.xdotool("mousemove %d %d click 1 sleep 0.5".formatted((int) point.getX(), (int) point.getY()));
    }
}
