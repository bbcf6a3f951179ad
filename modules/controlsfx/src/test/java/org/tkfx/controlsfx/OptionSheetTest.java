package org.tkfx.controlsfx;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.ColorPicker;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.TitledPane;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Background;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import javafx.scene.paint.Paint;
import javafx.scene.shape.Rectangle;
import javafx.stage.PopupWindow;
import javafx.stage.Window;
import org.controlsfx.control.PropertySheet;
import org.controlsfx.control.PropertySheet.Item;
import org.controlsfx.property.BeanPropertyUtils;
import org.controlsfx.property.editor.DefaultPropertyEditorFactory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tkfx.control.TkEntry;
import org.tkfx.control.TkListbox;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;
import org.tkfx.testing.User;

@FxTest
class OptionSheetTest {
    private final TkEntry widget = new TkEntry();
    private final OptionSheet sheet = new OptionSheet(widget);

    @BeforeEach
    void show() {
        sheet.setPrefSize(400, 400);
        Fx.show(widget, sheet);
    }

    @AfterEach
    void closePopups() {
        popups().forEach(Window::hide);
    }

    @Test
    void theRowsAreGroupedAndTheLeadingOnesComeFirst() {
        assertThat(groups())
                .extracting(TitledPane::getText)
                .startsWith("Main")
                .endsWith("Colours", "Sizes and spacing", "Appearance", "Behaviour");
        assertThat(namesIn(groups().get(0))).startsWith("promptText", "show");
        assertThat(namesIn(group("Colours"))).contains("foreground", "highlightColor");
        assertThat(namesIn(group("Sizes and spacing"))).contains("borderWidth");
        assertThat(namesIn(group("Behaviour"))).contains("keyMap");
        assertThat(namesIn(sheet)).hasSameSizeAs(sheet.getItems());
    }

    @ParameterizedTest
    @ValueSource(strings = {"borderWidth -BD", "-bd", "-tk-border-width", "width of the 3-D"})
    void aRowShowsItsOtherNamesAndIsFoundByThem(String words) {
        search(words);
        assertThat(namesIn(sheet)).containsExactly("borderWidth");
        assertThat(((Label) sheet.lookup(".option-names")).getText())
                .isEqualTo("Tk -borderwidth -bd   CSS -tk-border-width");
        assertThat(((Label) sheet.lookup(".option-meaning")).getText()).isEqualTo("The width of the 3-D border.");
    }

    @Test
    void eitherSpellingFindsTheColours() {
        search("text's color");
        assertThat(namesIn(sheet)).contains("foreground");
    }

    @Test
    void aClosedGroupOpensForASearchAndThenClosesAgain() {
        User.click(group("Main").lookup(".title"));
        search("promptText");
        assertThat(group("Main").isExpanded()).isTrue();
        User.type("zzz");
        assertThat(sheet.lookup(".no-match")).isNotNull();
        sheet.setTitleFilter("");
        assertThat(group("Main").isExpanded()).isFalse();
    }

    @Test
    void aPickedColourIsSetAndAnEmptyEntryUnsetsIt() {
        search("insertBackground");
        User.click(sheet.lookup(".color-picker"));
        Node square = popups().get(0).getScene().getRoot().lookupAll(".color-rect").stream()
                .filter(node -> Color.WHITE.equals(((Rectangle) node).getFill()))
                .findFirst()
                .orElseThrow();
        User.click(square);
        assertThat(widget.getInsertBackground()).isEqualTo(Color.WHITE);
        assertThat(entry().getText()).isEqualTo("#ffffff");

        enter("gray65");
        assertThat(((ColorPicker) sheet.lookup(".color-picker")).getValue()).isEqualTo(Color.grayRgb(166));
        entry().selectAll();
        User.push(KeyCode.DELETE);
        User.push(KeyCode.ENTER);
        assertThat(widget.getInsertBackground()).isNull();
    }

    @Test
    void lookingAtAGradientLeavesItAlone() {
        Paint gradient = Paint.valueOf("linear-gradient(to right, red, blue)");
        widget.setBackgroundColor(gradient);
        search("backgroundColor");
        User.click(entry());
        User.push(KeyCode.ENTER);
        User.click(sheet.lookup(".color-picker"));
        assertThat(popups()).hasSize(1);
        User.push(KeyCode.ESCAPE);
        assertThat(widget.getBackgroundColor()).isSameAs(gradient);
        assertThat(((Region) sheet.lookup(".swatch")).getBackground()).isEqualTo(Background.fill(gradient));
    }

    @Test
    void theFontPickerChangesOnlyWhatIsChosen() {
        search("-fx-font");
        enter("Courier -17 underline");
        User.click(sheet.lookup(".font-picker"));
        assertThat(widget.cget("-font")).isEqualTo("Courier -17 underline");

        Node choices = popups().get(0).getScene().getRoot();
        User.click(choices.lookup(".check-box"));
        assertThat(widget.cget("-font")).isEqualTo("{Monospaced} -17 bold underline");
        User.click(choices.lookup(".tk-entry"));
        User.push(KeyCode.UP);
        assertThat(widget.getFont().getSize()).isEqualTo(18);

        TkListbox<?> families = (TkListbox<?>) choices.lookup(".tk-listbox");
        families.requestFocus();
        User.push(KeyCode.DOWN);
        User.push(KeyCode.ENTER);
        assertThat(widget.getFont().getFamily())
                .isEqualTo(families.getSelectedText())
                .isNotEqualTo("Monospaced");
        assertThat(popups()).isEmpty();
    }

    @Test
    void aKeywordThatClashesIsTakenBackWithTheReason() {
        widget.configure("-valuetype", "integer", "-min", "16");
        search("-valuetype");
        ComboBox<?> types = (ComboBox<?>) sheet.lookup(".combo-box");
        types.getSelectionModel().selectLast();
        Fx.await("it is taken back", () -> types.getValue() == widget.getValueType());
        assertThat(widget.cget("-valuetype")).isEqualTo("integer");
        assertThat(((Tooltip) popups().get(0)).getText()).contains("16");
    }

    @Test
    void aBoundOptionCannotBePicked() {
        widget.foregroundProperty().bind(new SimpleObjectProperty<>(Color.RED));
        sheet.setWidget(null);
        sheet.setWidget(widget);
        search("-tk-foreground");
        assertThat(sheet.lookup(".color-picker").isDisabled()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(doubles = {330, 900})
    void aRowIsNoHigherThanItsTexts(double width) {
        sheet.setPrefWidth(width);
        Fx.layout();
        assertThat(sheet.lookupAll(".option-meaning")).isNotEmpty().allSatisfy(meaning -> {
            assertThat(boxOf(meaning).getMaxY())
                    .isGreaterThan(boxOf(meaning.getParent()).getMaxY() - 20);
            assertThat(boxOf(meaning).getMaxX()).isLessThan(boxOf(sheet).getMaxX());
        });
    }

    @Test
    void aWideSheetHasTheDetailsBesideTheEditor() {
        search("-bd");
        Node names = sheet.lookup(".option-names");
        assertThat(boxOf(names).getMinY()).isGreaterThanOrEqualTo(boxOf(entry()).getMaxY());
        sheet.setPrefWidth(900);
        Fx.layout();
        assertThat(boxOf(names).getMinX()).isGreaterThan(boxOf(entry()).getMaxX());
    }

    @Test
    void whatAPropertySheetOffersHoldsToo() {
        sheet.setModeSwitcherVisible(true);
        sheet.setSearchBoxVisible(false);
        sheet.setCategoryComparator(Comparator.naturalOrder());
        Fx.layout();
        assertThat(sheet.lookup(".tool-bar > .tk-entry").isVisible()).isFalse();
        assertThat(groups()).extracting(TitledPane::getText).isSorted();
        User.click(sheet.lookup(".tool-bar > .check-box"));
        Fx.layout();
        assertThat(sheet.getMode()).isEqualTo(PropertySheet.Mode.NAME);
        assertThat(groups()).isEmpty();
        assertThat(namesIn(sheet)).isSorted().hasSameSizeAs(sheet.getItems());

        List<Item> own =
                BeanPropertyUtils.getProperties(widget, bean -> bean.getName().equals("id"));
        sheet.setPropertyEditorFactory(new DefaultPropertyEditorFactory());
        sheet.getItems().setAll(own);
        Fx.layout();
        ((TextField) sheet.lookup(".text-field")).setText("city");
        assertThat(widget.getId()).isEqualTo("city");
    }

    private void search(String words) {
        User.click(sheet.lookup(".tool-bar > .tk-entry"));
        User.type(words);
        Fx.layout();
    }

    private void enter(String value) {
        entry().requestFocus();
        entry().selectAll();
        User.type(value);
        User.push(KeyCode.ENTER);
    }

    private TkEntry entry() {
        return (TkEntry) sheet.lookup(".property-pane .tk-entry");
    }

    private List<TitledPane> groups() {
        return inOrder(sheet)
                .filter(TitledPane.class::isInstance)
                .map(TitledPane.class::cast)
                .toList();
    }

    private TitledPane group(String title) {
        return groups().stream()
                .filter(group -> group.getText().equals(title))
                .findFirst()
                .orElseThrow();
    }

    private static List<String> namesIn(Node node) {
        return inOrder(node)
                .filter(each -> each instanceof Label && each.getParent() instanceof OptionRows)
                .map(name -> ((Label) name).getText())
                .toList();
    }

    private static Stream<Node> inOrder(Node node) {
        List<Node> children = node instanceof Parent parent ? parent.getChildrenUnmodifiable() : List.of();
        return Stream.concat(Stream.of(node), children.stream().flatMap(OptionSheetTest::inOrder));
    }

    private static Bounds boxOf(Node node) {
        return node.localToScene(node.getLayoutBounds());
    }

    private static List<Window> popups() {
        return Window.getWindows().stream()
                .filter(PopupWindow.class::isInstance)
                .toList();
    }
}
