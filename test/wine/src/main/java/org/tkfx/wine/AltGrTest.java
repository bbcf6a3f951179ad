package org.tkfx.wine;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tkfx.control.TixGrid;
import org.tkfx.control.TkEntry;
import org.tkfx.control.TkText;
import org.tkfx.testing.FxTest;

/** A Polish keyboard types with AltGr on the very keys that select all, copy, cut and undo with Control. */
@FxTest
class AltGrTest {
    private static final String KEYS = "ACXZEO";
    private static final String TYPED = "ąćźżęó";

    @Test
    void anEntryTypesWhatTextFieldDoes() {
        assertThat(typeInto(new TkEntry()).getText())
                .isEqualTo(typeInto(new TextField()).getText())
                .isEqualTo(TYPED);
    }

    @Test
    void aTextTypes() {
        assertThat(typeInto(new TkText()).getText()).isEqualTo(TYPED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"TixGrid", "TixTable"})
    void aGridStartsAnEdit(String kind) {
        TixGrid grid = typeInto(Rows.grid(kind));
        Hands.push(grid, "ENTER");
        assertThat(grid.get(0, 1)).isEqualTo(TYPED);
    }

    private static <T extends Node> T typeInto(T control) {
        Hands.focus(control);
        for (int i = 0; i < KEYS.length(); i++) {
            Hands.typeWithAltGr(control, KeyCode.valueOf(KEYS.substring(i, i + 1)), TYPED.charAt(i));
        }
        return control;
    }
}
