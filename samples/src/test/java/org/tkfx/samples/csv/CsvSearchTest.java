package org.tkfx.samples.csv;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.AccessibleAttribute;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.tkfx.control.TkEntry;
import org.tkfx.core.value.CellIndex;
import org.tkfx.testing.User;

class CsvSearchTest extends EditorFixture {
    private static final String FILE = "town,note\nŁódź,4\nOslo,via ŁÓDŹ\nGraz,2\nCork,a.b\nłódź 2,1\n";

    @BeforeEach
    void openTowns() throws IOException {
        open(FILE);
    }

    @Test
    void findIgnoresCaseAndWrapsBothWays() {
        User.push(KeyCode.SHORTCUT, KeyCode.F);
        User.type("łÓdź");
        List<CellIndex> visited = new ArrayList<>();
        for (int i = 0; i < 4; i++) {
            User.push(KeyCode.ENTER);
            visited.add(grid.anchorGet().orElseThrow());
        }
        assertThat(visited)
                .containsExactly(new CellIndex(1, 2), new CellIndex(2, 3), new CellIndex(1, 6), new CellIndex(1, 2));

        User.push(KeyCode.SHIFT, KeyCode.ENTER);
        assertThat(grid.getSelectedText()).isEqualTo("łódź 2");
        User.push(KeyCode.ESCAPE);
        assertThat(grid.isFocused()).isTrue();
        User.push(KeyCode.SHIFT, KeyCode.F3);
        assertThat(grid.getSelectedText()).isEqualTo("via ŁÓDŹ");
        User.push(KeyCode.F3);
        assertThat(grid.getSelectedText()).isEqualTo("łódź 2");
    }

    @Test
    void findTakesItsTextLiterallyAndSaysWhenThereIsNoMatch() {
        find(".");
        User.push(KeyCode.ENTER);
        assertThat(List.of(grid.getSelectedText(), label("notice"))).containsExactly("a.b", "");
        find("(");
        assertThat(List.of(grid.getSelectedText(), label("notice"))).containsExactly("a.b", "Not found");
        User.push(KeyCode.BACK_SPACE);
        assertThat(label("notice")).isEmpty();
    }

    @Test
    void findPassesOverHiddenRows() {
        filterBy("łódź");
        find("2");
        assertThat(grid.getSelectedText()).isEqualTo("łódź 2");
        find("Graz");
        assertThat(label("notice")).isEqualTo("Not found");
    }

    @Test
    void aFilterKeepsTheHeaderCountsTheRowsAndChangesNothing() throws IOException {
        filterBy("łódź");
        assertThat(column(1)).containsExactly("town", "Łódź", "Oslo", "łódź 2");
        assertThat(List.of(label("count"), label("title"))).containsExactly("3 of 5 rows", "data.csv");
        assertThat(save()).isEqualTo(FILE);

        filterBy("nowhere");
        assertThat(column(1)).containsExactly("town");
        assertThat(label("count")).isEqualTo("0 of 5 rows");
        User.push(KeyCode.SHORTCUT, KeyCode.L);
        User.push(KeyCode.ESCAPE);
        assertThat(label("count")).isEqualTo("5 rows");
        assertThat(grid.isFocused()).isTrue();
    }

    @Test
    void aPasteUnderAFilterTakesShownRowsAndThenNewOnes() throws IOException {
        filterBy("łódź");
        paste(2, 3, "x\ny\nz");
        assertThat(column(2)).containsExactly("note", "4", "x", "y", "z");
        assertThat(label("count")).isEqualTo("4 of 6 rows");
        assertThat(save()).isEqualTo("town,note\nŁódź,4\nOslo,x\nGraz,2\nCork,a.b\nłódź 2,y\n\"\",z\n");
    }

    @Test
    void rowsComeAndGoUnderAFilter() throws IOException {
        filterBy("łódź");
        goTo(1, 3);
        User.push(KeyCode.SHORTCUT, KeyCode.MINUS);
        User.push(KeyCode.SHORTCUT, KeyCode.I);
        enter(1, 3, "Lyon");
        assertThat(column(1)).containsExactly("town", "Łódź", "Lyon", "łódź 2");
        assertThat(save()).isEqualTo("town,note\nŁódź,4\nGraz,2\nCork,a.b\nLyon,\nłódź 2,1\n");
    }

    @Test
    void aCursorWhoseRowIsHiddenRemovesNoOther() throws IOException {
        goTo(1, 2);
        filterBy("Graz");
        User.push(KeyCode.SHORTCUT, KeyCode.MINUS);
        assertThat(save()).isEqualTo(FILE);
    }

    @Test
    void aSortUnderAFilterSortsTheHiddenRowsToo() {
        filterBy("łódź");
        sortBy(2);
        assertThat(column(2)).containsExactly("note", "1", "4", "via ŁÓDŹ");
        User.push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.L);
        assertThat(column(2)).containsExactly("note", "1", "2", "4", "a.b", "via ŁÓDŹ");
    }

    @Test
    void theFirstRowIsFilteredOnceItIsNoHeader() {
        filterBy("Graz");
        header.setSelected(false);
        assertThat(column(1)).containsExactly("Graz");
        assertThat(label("count")).isEqualTo("1 of 6 rows");
    }

    @Test
    void anotherFileStartsWithNoFilter() throws IOException {
        filterBy("Graz");
        open("a\nb\n");
        assertThat(((TkEntry) editor.lookup("#filter")).getText()).isEmpty();
        assertThat(column(1)).containsExactly("a", "b");
    }

    @Test
    void bothEntriesAreLabelled() {
        assertThat(List.of("#filter", "#find"))
                .map(id -> (Label) editor.lookup(id).queryAccessibleAttribute(AccessibleAttribute.LABELED_BY))
                .map(Label::getText)
                .containsExactly("Filter", "Find");
    }

    private void find(String text) {
        User.push(KeyCode.SHORTCUT, KeyCode.F);
        User.type(text);
        User.push(KeyCode.ENTER);
    }
}
