package org.tkfx.samples.csv;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.tkfx.core.value.SortKey;
import org.tkfx.testing.User;

class CsvEditorTest extends EditorFixture {
    static Stream<Arguments> forms() {
        List<Arguments> forms = new ArrayList<>();
        for (String separator : List.of(",", ";", "\t")) {
            String price = separator.equals(",") ? "\"1,50\"" : "1,50";
            String text = ("id|name|price~007|\"Zoë\nB\"|" + price + "~~\"8\"~9|x|2|extra").replace("|", separator);
            forms.add(Arguments.of(text.replace("~", "\n") + "\n", StandardCharsets.UTF_8));
            forms.add(Arguments.of("\uFEFF" + text.replace("~", "\r\n"), StandardCharsets.UTF_8));
            forms.add(Arguments.of("\uFEFF" + text.replace("~", "\r\n"), StandardCharsets.UTF_16LE));
            forms.add(
                    Arguments.of("sep=" + separator + "\r" + text.replace("~", "\r"), Charset.forName("windows-1252")));
        }
        return forms.stream();
    }

    @ParameterizedTest
    @MethodSource("forms")
    void aFileOpensRightAndOnlyTheEditChangesIt(String text, Charset charset) throws IOException {
        open(text.getBytes(charset));
        assertThat(List.of(grid.get(1, 2), grid.get(2, 2), grid.get(3, 2), grid.get(1, 4), grid.get(4, 5)))
                .containsExactly("007", "Zoë\nB", "1,50", "8", "extra");
        grid.editSet(1, 2);
        User.type("0");
        User.push(KeyCode.SHORTCUT, KeyCode.S);
        assertThat(file).hasBinaryContent(text.replace("007", "0070").getBytes(charset));
    }

    @Test
    void aColumnOfDecimalCommasStaysOneColumn() throws IOException {
        open("price\n1,50\n22,00\n".getBytes(StandardCharsets.UTF_8));
        assertThat(grid.get(1, 3)).isEqualTo("22,00");
    }

    @Test
    void aHeadingSortsNumbersBySizeAndEachRowKeepsItsQuotes() throws IOException {
        open("n;v\n\"10\";a\nn/a;b\n;c\n9,5;d".getBytes(StandardCharsets.UTF_8));
        Bounds heading = grid.infoBbox(1, 1);
        User.moveTo(grid, heading.getCenterX(), heading.getCenterY());
        User.click(MouseButton.PRIMARY, 2);
        User.push(KeyCode.SHORTCUT, KeyCode.S);
        assertThat(Files.readString(file)).isEqualTo("n;v\n9,5;d\n\"10\";a\nn/a;b\n;c");
    }

    @Test
    void theArrowShowsTheSortUntilAnotherFileOpens() throws IOException {
        open("n\n1\n3\n2\n");
        sortBy(0);
        assertThat(grid.getSortOrder()).isEmpty();
        sortBy(1);
        sortBy(1);
        assertThat(grid.getSortOrder()).containsExactly(new SortKey(1, true));
        assertThat(save()).isEqualTo("n\n3\n2\n1\n");
        open("n\n1\n3\n2\n");
        assertThat(grid.getSortOrder()).isEmpty();
    }

    @Test
    void rowsComeAndGoAndOnlyTheExportGuardsFormulas() throws IOException {
        open("a,b\n1,2\n=1+1,-5\n".getBytes(StandardCharsets.UTF_8));
        grid.anchorSet(1, 2);
        User.push(KeyCode.SHORTCUT, KeyCode.MINUS);
        User.push(KeyCode.SHORTCUT, KeyCode.I);
        User.push(KeyCode.SHORTCUT, KeyCode.E);
        User.push(KeyCode.SHORTCUT, KeyCode.S);
        assertThat(Files.readString(other)).isEqualTo("a,b\n\"\",\n'=1+1,-5\n");
        assertThat(Files.readString(file)).isEqualTo("a,b\n\"\",\n=1+1,-5\n");
    }

    @Test
    void aNewFileIsSavedAsARectangle() throws IOException {
        User.push(KeyCode.SHORTCUT, KeyCode.N);
        for (String value : List.of("a", "b")) {
            User.type(value);
            User.push(KeyCode.ENTER);
        }
        grid.editSet(3, 2);
        User.type("c");
        User.push(KeyCode.SHORTCUT, KeyCode.S);
        assertThat(Files.readString(other)).isEqualTo("a,,\r\nb,,c\r\n");
    }

    @Test
    void raggedRowsKeepTheirWidthAndANewOneTakesThatOfTheHeader() throws IOException {
        open("a,b\n1\n2,3,4,5\n".getBytes(StandardCharsets.UTF_8));
        for (int[] cell : new int[][] {{3, 1}, {1, 2}, {1, 4}}) {
            grid.editSet(cell[0], cell[1]);
            User.type("x");
        }
        User.push(KeyCode.SHORTCUT, KeyCode.S);
        assertThat(Files.readString(file)).isEqualTo("a,b,x\n1x\n2,3,4,5\nx,,\n");
    }

    @Test
    void aBrokenFileIsReportedAndTheGridStays() throws IOException {
        open("a,b\n1,\"2\n3,4\n".getBytes(StandardCharsets.UTF_8));
        assertThat(told).containsExactly("Cannot open data.csv: Row 2 opens a quote that is never closed.");
        assertThat(grid.get(1, 2)).isEqualTo("007");
    }
}
