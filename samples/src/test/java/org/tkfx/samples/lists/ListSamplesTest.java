package org.tkfx.samples.lists;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import javafx.fxml.FXMLLoader;
import javafx.scene.Parent;
import javafx.scene.control.Label;
import org.junit.jupiter.api.Test;
import org.tkfx.control.HListEntry;
import org.tkfx.control.HListbox;
import org.tkfx.control.TkEntry;
import org.tkfx.control.TkListbox;
import org.tkfx.testing.Events;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;
import org.tkfx.testing.User;

@FxTest
class ListSamplesTest {
    private static Parent show(String sample) throws IOException {
        Parent root = FXMLLoader.load(MillionController.class.getResource(sample + ".fxml"));
        Fx.show(root);
        return root;
    }

    @Test
    void filteringKeepsTheSelectedNamesThatMatch() throws IOException {
        Parent sample = show("million");
        Label status = (Label) sample.lookup("#status");
        ((TkListbox<?>) sample.lookup("#names")).selectionSet(0, 9);
        assertThat(status.getText()).isEqualTo("%,d names, 10 selected".formatted(1_000_000));

        ((TkEntry) sample.lookup("#filter")).setText("ADA ashberry, amber");
        assertThat(status.getText()).isEqualTo("10 names, 1 selected");

        ((TkEntry) sample.lookup("#filter")).setText("qq");
        Fx.layout();
        assertThat(((Label) sample.lookup(".placeholder > .label")).getText()).isEqualTo("No name matches");
    }

    @Test
    void noNameComesTwice() {
        assertThat(Person.million().stream().distinct().count()).isEqualTo(1_000_000);
    }

    @Test
    void thePairScrollsAndSelectsTogether() throws IOException {
        Parent sample = show("pair");
        TkListbox<?> symbols = (TkListbox<?>) sample.lookup("#symbols");
        Events.type(sample.lookup("#elements"), "iro");
        Fx.layout();

        assertThat(symbols.getSelectedText()).isEqualTo("Fe");
        assertThat(symbols.bbox("active")).isPresent();
    }

    @Test
    void aTickedTaskIsHidden() throws IOException {
        Parent sample = show("tasks");
        HListbox tasks = (HListbox) sample.lookup("#tasks");
        User.click(sample.lookup("#hideDone"));
        User.click(tasks, 12, tasks.bbox(2).orElseThrow().getCenterY());

        assertThat(tasks.getItems())
                .filteredOn(HListEntry::isHidden)
                .hasToString("[Collect the chapters, Choose the cover, Scan the maps]");
    }
}
