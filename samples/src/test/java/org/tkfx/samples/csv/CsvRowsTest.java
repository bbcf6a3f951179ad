package org.tkfx.samples.csv;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.tkfx.core.value.CellIndex;
import org.tkfx.testing.User;

/** Edits reach their own rows, wherever those are. */
class CsvRowsTest extends EditorFixture {
    private static final String FILE = "name,n\ncat,3\nbee,2\nant,1\n";

    @BeforeEach
    void openAnimals() throws IOException {
        open(FILE);
    }

    @Test
    void undoFollowsAnEditThroughASort() throws IOException {
        enter(1, 2, "cow");
        sortBy(2);
        User.push(KeyCode.SHORTCUT, KeyCode.Z);
        assertThat(save()).isEqualTo("name,n\nant,1\nbee,2\ncat,3\n");
        assertThat(column(0)).containsExactly("1", "4", "3", "2");
    }

    @Test
    void typingPastTheEndAddsRowsAndColumnsUntilItIsUndone() throws IOException {
        enter(4, 7, "far");
        User.type("next");
        assertThat(save()).isEqualTo(FILE + "\"\",\n\"\",\n\"\",,,far\n\"\",,,next\n");
        assertThat(label("count")).isEqualTo("7 rows");

        User.push(KeyCode.SHORTCUT, KeyCode.Z);
        User.push(KeyCode.SHORTCUT, KeyCode.Z);
        assertThat(save()).isEqualTo(FILE);
        assertThat(label("count")).isEqualTo("3 rows");
        User.push(KeyCode.SHORTCUT, KeyCode.Y);
        assertThat(grid.get(4, 7)).isEqualTo("far");
    }

    @Test
    void aRowThatWasTypedPastTheEndIsFollowedThroughASort() {
        enter(2, 5, "0");
        sortBy(2);
        assertThat(column(0)).containsExactly("1", "new", "4", "3", "2");
        User.push(KeyCode.SHORTCUT, KeyCode.Z);
        assertThat(column(2)).containsExactly("n", "", "1", "2", "3");
    }

    @Test
    void aPasteGoesFarPastTheEndAndIsUndoneAfterASort() throws IOException {
        paste(2, 4, "0\tx\n".repeat(300));
        assertThat(save()).isEqualTo("name,n\ncat,3\nbee,2\nant,0,x\n" + "\"\",0,x\n".repeat(299));
        sortBy(2);
        User.push(KeyCode.SHORTCUT, KeyCode.Z);
        assertThat(column(2)).filteredOn(text -> !text.isEmpty()).containsExactly("n", "1", "2", "3");
    }

    @Test
    void theGridEndsWhereTheFileDoes() {
        goTo(1, 2);
        User.push(KeyCode.SHORTCUT, KeyCode.END);
        assertThat(grid.anchorGet()).contains(new CellIndex(2, 4));
        User.push(KeyCode.SHORTCUT, KeyCode.A);
        assertThat(grid.getSelectedText()).isEqualTo("cat\t3\nbee\t2\nant\t1");
    }

    @Test
    void aColumnFitsItsLongestValueHoweverFarDown() throws IOException {
        open("a,b\n".repeat(300) + "a,the longest value of all");
        assertThat(grid.infoBbox(2, 0).getWidth())
                .isGreaterThan(2 * grid.infoBbox(1, 0).getWidth());
        assertThat(column(2)).hasSize(301);
    }

    @Test
    void theLabelsCannotBeEdited() {
        assertThat(grid.editSet(0, 4)).isFalse();
        assertThat(grid.editSet(2, 0)).isFalse();
        assertThat(grid.editSet(5, 0)).isFalse();
    }

    @Test
    void aRowPastTheEndCanBeInsertedButNotRemoved() throws IOException {
        goTo(1, 6);
        User.push(KeyCode.SHORTCUT, KeyCode.MINUS);
        assertThat(label("title")).isEqualTo("data.csv");
        User.push(KeyCode.SHORTCUT, KeyCode.I);
        assertThat(save()).isEqualTo(FILE + "\"\",\n\"\",\n");
    }

    @Test
    void withoutAHeaderTheFirstRowIsSortedToo() {
        header.setSelected(false);
        sortBy(1);
        assertThat(column(1)).containsExactly("ant", "bee", "cat", "name");
        assertThat(label("count")).isEqualTo("4 rows");
    }

    @Test
    void anOpenEditIsKeptWhenItsRowBecomesTheHeader() throws IOException {
        header.setSelected(false);
        goTo(1, 1);
        User.type("kind");
        header.setSelected(true);
        User.push(KeyCode.SHORTCUT, KeyCode.MINUS);
        assertThat(save()).isEqualTo(FILE.replace("name", "kind"));
    }
}
