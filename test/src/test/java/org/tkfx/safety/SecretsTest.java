package org.tkfx.safety;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import javafx.beans.property.SimpleStringProperty;
import javafx.scene.AccessibleAttribute;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.tkfx.control.TkEntry;
import org.tkfx.testing.Events;
import org.tkfx.testing.FxTest;

/** A masked value shows through no description, message or history. */
@FxTest
class SecretsTest {
    private final TkEntry entry = new TkEntry();

    @Test
    void undoTakesTheSameStepsWithAndWithoutSpaces() {
        assertThat(undoSteps("correct horse battery staple")).isEqualTo(undoSteps("correctxhorsexbatteryxstaple"));
    }

    @Test
    void theHistoryDoesNotOutliveAChangeOfTheMask() {
        Events.type(entry, "two words");
        entry.setShow("*");
        assertThat(entry.canUndo()).isFalse();
        entry.selectAll();
        Events.key(entry, KeyCode.DELETE);
        entry.setShow("");
        entry.undo();
        assertThat(entry.getText()).isEmpty();
    }

    @Test
    void noDescriptionHasTheValue() {
        entry.configure("-show", "*", "-textvariable", new SimpleStringProperty(null, "password", "hunter2"));
        entry.selectAll();
        assertThat(List.of(
                                entry,
                                entry.textProperty(),
                                entry.configure(),
                                entry.cget("-textvariable"),
                                entry.getSelectedText(),
                                entry.queryAccessibleAttribute(AccessibleAttribute.TEXT))
                        .toString())
                .contains("password")
                .doesNotContain("hunter2");
    }

    private List<Integer> undoSteps(String password) {
        entry.setShow("*");
        Events.type(entry, password);
        List<Integer> lengths = new ArrayList<>();
        while (entry.canUndo()) {
            entry.undo();
            lengths.add(entry.getText().length());
        }
        return lengths;
    }
}
