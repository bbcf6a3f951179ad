package org.tkfx.internal.list;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tkfx.internal.list.Lists.click;
import static org.tkfx.internal.list.Lists.drag;
import static org.tkfx.internal.list.Lists.middleOf;
import static org.tkfx.internal.list.Lists.numbers;
import static org.tkfx.internal.list.Lists.pointAt;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javafx.scene.Node;
import javafx.scene.input.DataFormat;
import javafx.scene.input.MouseButton;
import javafx.scene.input.TransferMode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tkfx.control.TkListbox;
import org.tkfx.core.value.SelectMode;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;
import org.tkfx.testing.User;

/** A drag and drop that the program starts from a listbox. */
@FxTest
class ListboxDragTest {
    private final TkListbox<Integer> list = numbers(8);
    private final List<String> dragged = new ArrayList<>();

    @BeforeEach
    void show() {
        list.setSelectMode(SelectMode.EXTENDED);
        list.selectionSet(0, 2);
        Fx.show(list);
    }

    @ParameterizedTest
    @CsvSource({"false, 1, '1 of [0, 1, 2]'", "true, 1, '1 of [0, 1, 2]'", "false, 3, '3 of [3]'", "true, 3, '3 of [3]'"
    })
    void aDragCarriesTheSelectionOrTheItemThatWasPressed(boolean fromCell, int pressed, String carried) {
        if (fromCell) {
            Cells.filled(list, (cell, item) -> {
                cell.setText("#" + item);
                allowDragging(cell);
            });
            Fx.layout();
        } else {
            allowDragging(list);
        }
        list.setOnDragOver(event -> event.acceptTransferModes(TransferMode.COPY));
        User.dragAndDrop(list.localToScreen(middleOf(list, pressed)), list.localToScreen(middleOf(list, 7)));

        assertThat(dragged).containsExactly(carried);
        assertThat(carried).endsWith(list.curselection().toString());
    }

    @Test
    void aClickStillNarrowsTheSelection() {
        allowDragging(list);
        click(list, 1);
        assertThat(list.curselection()).containsExactly(1);
    }

    @Test
    void aStrokeThatStartsNoDragGoesOnSelecting() {
        list.setOnDragDetected(event -> dragged.add("asked"));
        drag(list, 1, 4);
        pointAt(list, 5);
        User.release(MouseButton.PRIMARY);

        assertThat(dragged).containsExactly("asked");
        assertThat(list.curselection()).containsExactly(1, 2, 3, 4, 5);
    }

    private void allowDragging(Node source) {
        source.setOnDragDetected(event -> {
            dragged.add(list.getSelectionModel().getSelectedItem() + " of " + list.curselection());
            source.startDragAndDrop(TransferMode.COPY).setContent(Map.of(DataFormat.PLAIN_TEXT, "items"));
        });
    }
}
