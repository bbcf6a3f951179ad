package org.tkfx.wine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Control;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.stage.Window;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tkfx.control.TkEntry;
import org.tkfx.control.TkText;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;

/** The menu key. Shift+F10 is left out: under Wine, Escape does not close the menu that it opens in a TextField. */
@FxTest
class MenuKeyTest {
    @ParameterizedTest
    @ValueSource(strings = {"TextField", "TkEntry", "TkText", "TkListbox", "HListbox", "TList", "TixGrid", "TixTable"})
    void theKeyOpensOneMenuAndEscapeClosesIt(String kind) {
        Control control = Hands.focus(controlWithMenu(kind));
        Hands.pushUnseen(List.of(KeyCode.CONTEXT_MENU));
        Fx.await("a menu opens", () -> !menus().isEmpty());
        Fx.pause(200);
        assertThat(menus()).hasSize(1);
        Hands.pushUnseen(List.of(KeyCode.ESCAPE));
        Fx.await("the menu closes", () -> menus().isEmpty());
        assertThat(control.isFocused()).isTrue();
    }

    private static Control controlWithMenu(String kind) {
        return switch (kind) {
            case "TextField" -> new TextField();
            case "TkEntry" -> new TkEntry();
            case "TkText" -> new TkText();
            case "TixGrid", "TixTable" -> Rows.grid(kind);
            default -> {
                Control list = Rows.list(kind);
                list.setContextMenu(new ContextMenu(new MenuItem("Open")));
                yield list;
            }
        };
    }

    private static List<Window> menus() {
        return Window.getWindows().filtered(ContextMenu.class::isInstance);
    }
}
