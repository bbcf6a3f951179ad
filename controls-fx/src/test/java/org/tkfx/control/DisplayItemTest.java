package org.tkfx.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.lang.ref.WeakReference;
import java.util.Map;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.paint.Color;
import javafx.scene.text.Text;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tkfx.core.value.State;
import org.tkfx.internal.list.Lists;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;
import org.tkfx.testing.Picture;
import org.tkfx.testing.User;

@FxTest
class DisplayItemTest {
    private final TList list = new TList();
    private final ItemStyle style = new ItemStyle();

    @BeforeEach
    void show() {
        list.setPrefSize(400, 200);
        Fx.show(list);
    }

    private Text line(int index) {
        return Lists.drawnLines(list).get(index);
    }

    @Test
    void itemsAndStylesAreDeclaredInFxml() {
        TList loaded = Fx.load(TList.class, """
                <TList>
                  <fx:define><ItemStyle fx:id="warning" foreground="red" anchor="e"/></fx:define>
                  <DisplayItem text="Disk full" style="$warning"/>
                </TList>""", null);
        Fx.show(loaded);

        assertThat(Lists.drawnLines(loaded))
                .singleElement()
                .extracting(Text::getFill)
                .isEqualTo(Color.RED);
    }

    @Test
    void aStyleRestylesItsItemsInEveryWidgetUnlessTheyHaveTheirOwnValue() {
        HListbox other = new HListbox();
        other.insert(0, Map.of("-text", "there", "-style", style));
        list.insert("end", "-text", "here", "-style", style);
        list.insert("end", "-text", "own", "-style", style, "-fg", "blue");
        Fx.show(list, other);
        double height = list.infoBbox(0).getHeight();

        style.configure("-fg", "red", "-font", "Helvetica 30");

        assertThat(Lists.drawnLines(list)).extracting(Text::getFill).containsExactly(Color.RED, Color.BLUE);
        assertThat(Lists.drawnLines(other)).extracting(Text::getFill).containsExactly(Color.RED);
        assertThat(list.infoBbox(0).getHeight()).isGreaterThan(2 * height);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "active", "select", "disabled"})
    void eachStateHasItsColours(String state) {
        style.configure("-" + state + "background", "red", "-" + state + "foreground", "blue");
        DisplayItem item = list.insert("end", "-text", "item", "-style", style);
        assertThat(line(0).getFill().equals(Color.BLUE)).isEqualTo(state.isEmpty());

        list.requestFocus();
        Fx.await("the list has the focus", list::isFocused);
        switch (state) {
            case "active" -> list.anchorSet(0);
            case "select" -> list.selectionSet(0);
            case "disabled" -> item.setState(State.DISABLED);
            default -> list.anchorClear();
        }
        assertThat(line(0).getFill()).isEqualTo(Color.BLUE);
        assertThat(Picture.of(list).count(Color.RED)).isPositive();
    }

    @Test
    void textIsWrappedJustifiedAnchoredAndUnderlined() {
        DisplayItem item = list.insert("end", "-text", "wrapping it", "-style", style);
        list.insert("end", "-text", "the widest entry sets the cell");
        style.configure("-wraplength", line(0).getLayoutBounds().getWidth() - 5, "-justify", "right", "-anchor", "e");

        assertThat(line(1).getText()).isEqualTo("it");
        assertThat(Lists.drawnLines(list))
                .extracting(text -> text.getBoundsInParent().getMaxX())
                .allSatisfy(right ->
                        assertThat(right).isCloseTo(line(2).getBoundsInParent().getMaxX(), within(2.0)));

        Picture plain = Picture.of(list);
        item.setUnderline(0);
        assertThat(Picture.of(list)).isNotEqualTo(plain);
    }

    @Test
    void aNodeKeepsItsOwnInputAndResizesItsCell() {
        TextField field = new TextField();
        list.getItems().addAll(new DisplayItem(field), new DisplayItem("x"));
        Fx.layout();
        User.click(field);
        User.type("x y");
        User.push(KeyCode.HOME);
        assertThat(field.getText()).isEqualTo("x y");
        assertThat(field.isFocused()).isTrue();
        assertThat(list.infoSelection()).isEmpty();

        field.setPrefWidth(300);
        Fx.await(
                "the cell grows",
                () -> field.getWidth() == 300 && list.infoBbox(1).getWidth() > 300);

        list.delete(0);
        Fx.layout();
        assertThat(field.getScene()).isNull();
    }

    @Test
    void anItemAndItsStyleDoNotKeepAWidget() {
        DisplayItem item = list.insert("end", "-text", "shared", "-style", style);
        Fx.awaitCollected(new WeakReference<>(measuredListOf(item)));

        item.setText("still shown");
        assertThat(Lists.drawnTexts(list)).containsExactly("still shown");
    }

    private static TList measuredListOf(DisplayItem item) {
        TList other = new TList();
        other.getItems().add(item);
        other.infoBbox(0);
        return other;
    }
}
