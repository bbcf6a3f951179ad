package org.tkfx.contract;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import javafx.fxml.FXMLLoader;
import javafx.geometry.Bounds;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tkfx.control.EntryField;
import org.tkfx.control.TixTable;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;
import org.tkfx.testing.Picture;
import org.tkfx.testing.User;

/** Builds the tutorial's program from the page, and tries it as suggested. test/consumer/tutorial runs its commands. */
@FxTest
class TutorialTest {
    private static final String PAGE = Page.named("docs/tutorial.md").text();
    private static final Pattern FILE = Pattern.compile("(?s)\n`src/main/\\w+/([^`]+)`\n\n```\\w+\n(.*?)```");
    private static final int ITEM = 1;
    private static final int AMOUNT = 2;
    private static final int PAID = 3;

    private static URLClassLoader program;

    private Region form;
    private TixTable<?> table;

    @BeforeAll
    static void build(@TempDir Path folder) throws IOException {
        Map<String, String> files =
                FILE.matcher(PAGE).results().collect(toMap(file -> file.group(1), file -> file.group(2)));
        program = Javac.build(files, folder);
    }

    @AfterAll
    static void release() throws IOException {
        program.close();
    }

    @BeforeEach
    void open() throws IOException {
        FXMLLoader loader = new FXMLLoader(program.getResource("expenses/expenses.fxml"));
        loader.setClassLoader(program);
        form = loader.load();
        Fx.show().getScene().setRoot(form);
        Fx.layout();
        table = (TixTable<?>) form.lookup("#table");
    }

    @Test
    void itOpensWithThreeExpensesInItsOwnColours() {
        assertThat(table.getItems()).hasSize(3);
        assertTotal("Unpaid: 294.75");
        assertThat(PAGE).contains("-tk-margin-background: #dcefea");
        assertThat(Picture.of(table).count(Color.web("#dcefea"))).isGreaterThan(5000);
        assertThat(field("item").getLayoutX()).as("the padding").isEqualTo(16);
    }

    @Test
    void anEmptyFormIsRefused() {
        User.click(form.lookup("#add"));

        assertThat(field("item").getMessage()).isEqualTo("Required");
        assertThat(field("amount").getMessage()).isEqualTo("Required");
        assertThat(table.getItems()).hasSize(3);
    }

    @Test
    void anAmountIsRefusedUntilItIsMended() {
        enter("Coffee", "0");
        assertThat(field("amount").getMessage()).isEqualTo("Must be at least 0.01");
        assertThat(table.getItems()).hasSize(3);

        User.push(KeyCode.BACK_SPACE);
        User.type("4.5");
        User.push(KeyCode.ENTER);

        assertThat(table.get(ITEM, 4)).isEqualTo("Coffee");
        assertTotal("Unpaid: 299.25");
        assertThat(field("item").isFocused()).isTrue();
        for (String id : new String[] {"item", "amount"}) {
            assertThat(field(id).getText()).isEmpty();
            assertThat(field(id).isInvalid()).as("%s is marked", id).isFalse();
        }
    }

    @Test
    void theTableTicksSortsAndRefuses() {
        enter("Coffee", "4.5");

        click(PAID, 2, 1);
        assertTotal("Unpaid: 63.25");

        click(AMOUNT, 0, 1);
        assertThat(table.get(ITEM, 1)).isEqualTo("Coffee");

        click(AMOUNT, 1, 2);
        User.type("x");
        User.push(KeyCode.ENTER);
        assertThat(table.getMessage()).startsWith("Enter a number");
        User.push(KeyCode.ESCAPE);
        assertThat(table.getEditingCell()).isNull();
        assertTotal("Unpaid: 63.25");
    }

    private void enter(String item, String amount) {
        User.click(field("item"));
        User.type(item);
        User.push(KeyCode.TAB);
        User.type(amount);
        User.push(KeyCode.ENTER);
    }

    private void click(int column, int row, int times) {
        Bounds cell = table.bbox(column, row);
        User.moveTo(table, cell.getCenterX(), cell.getCenterY());
        User.click(MouseButton.PRIMARY, times);
    }

    private void assertTotal(String text) {
        assertThat(PAGE).contains('"' + text + '"');
        assertThat(((Label) form.lookup("#total")).getText()).isEqualTo(text);
    }

    private EntryField field(String id) {
        return (EntryField) form.lookup("#" + id);
    }
}
