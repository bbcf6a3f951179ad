package org.tkfx.internal.entry;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.Accordion;
import javafx.scene.control.Button;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.SplitPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.TitledPane;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.junit.jupiter.api.Test;
import org.tkfx.control.EntryField;
import org.tkfx.control.Forms;
import org.tkfx.core.value.State;
import org.tkfx.core.value.ValueType;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;
import org.tkfx.testing.User;

@FxTest
class FormsTest {
    private final EntryField name = required();
    private final EntryField city = required();
    private final VBox form = new VBox(name, new HBox(city));
    private final ReadOnlyBooleanProperty valid = Forms.validProperty(form);

    private static EntryField required() {
        EntryField field = new EntryField();
        field.setRequired(true);
        return field;
    }

    @Test
    void validityFollowsEachKeyAndEachError() {
        List<Boolean> heard = new ArrayList<>();
        valid.addListener((property, before, now) -> heard.add(now));
        Fx.show(form);
        name.setText("Ada");
        city.requestFocus();
        User.type("a");
        name.setErrorText("Taken");
        name.setErrorText("");
        User.push(KeyCode.BACK_SPACE);
        assertThat(heard).containsExactly(true, false, true, false);
        assertThat(Forms.validProperty(form)).isSameAs(valid);
    }

    @Test
    void whatTheUserCannotMendDoesNotCount() {
        name.setText("Ada");
        List<Consumer<Boolean>> exemptions = List.of(
                city.getParent()::setDisable,
                on -> city.getParent().setVisible(!on),
                on -> city.setState(on ? State.DISABLED : State.NORMAL));
        for (Consumer<Boolean> exempt : exemptions) {
            exempt.accept(true);
            assertThat(valid.get()).isTrue();
            assertThat(Forms.focusFirstInvalid(form)).isFalse();
            exempt.accept(false);
            assertThat(valid.get()).isFalse();
        }
    }

    @Test
    void theFirstInvalidGetsTheFocusEvenFromAMnemonic() {
        Button save = new Button("_Save");
        save.setOnAction(event -> Forms.focusFirstInvalid(form));
        Fx.show(save, form);
        User.push(KeyCode.ALT, KeyCode.S);
        Fx.await("the focus", name::isFocused);
        assertThat(city.getMessage()).isEqualTo("Required");
    }

    @Test
    void itCommitsWhatIsStillBeingTyped() {
        name.setText("Ada");
        city.setValueType(ValueType.INTEGER);
        Fx.show(form);
        city.requestFocus();
        User.type("42");
        assertThat(Forms.commit(form)).isTrue();
        assertThat(city.getValue()).isEqualTo(42L);
    }

    @Test
    void anEntryIsFoundAndShownInsideShutContainers() {
        Region above = new Region();
        above.setMinHeight(2000);
        EntryField deep = required();
        ScrollPane scroller = new ScrollPane(new VBox(above, deep));
        scroller.setPrefHeight(100);
        TitledPane titled = new TitledPane("More", scroller);
        titled.setAnimated(false);
        TabPane tabs = new TabPane(new Tab("One"), new Tab("Two", new SplitPane(new Accordion(titled))));
        tabs.setPrefSize(300, 200);
        assertThat(Forms.validProperty(tabs).get()).as("with no skins").isFalse();
        Fx.show(tabs);
        assertThat(Forms.validProperty(tabs).get()).isFalse();
        assertThat(Forms.focusFirstInvalid(tabs)).isTrue();
        Fx.pause(50);
        assertThat(deep.isFocused()).isTrue();
        assertThat(tabs.localToScene(tabs.getLayoutBounds()).contains(deep.localToScene(deep.getLayoutBounds())))
                .isTrue();
    }

    @Test
    void theFormLetsGoOfARemovedEntry() {
        form.getChildren().add(required());
        WeakReference<Node> removed = new WeakReference<>(form.getChildren().remove(2));
        Fx.awaitCollected(removed);
        assertThat(valid.get()).isFalse();
    }

    @Test
    void randomRearrangingAgreesWithAWalk() {
        Random random = new Random(15);
        List<Pane> panes = List.of(form, new VBox(), new VBox());
        List<EntryField> fields = List.of(name, city, required());
        form.getChildren().setAll(panes.get(1));
        for (int step = 0; step < 2000; step++) {
            EntryField field = fields.get(random.nextInt(3));
            int index = random.nextInt(3);
            List<Node> children = panes.get(index).getChildren();
            Node moved = index < 2 && random.nextInt(3) == 0 ? panes.get(index + 1) : field;
            switch (random.nextInt(6)) {
                case 0 -> field.setText(random.nextInt(3) == 0 ? "" : "x");
                case 1 -> moved.setVisible(random.nextInt(4) > 0);
                case 2 -> moved.toFront();
                case 3 -> FXCollections.shuffle(panes.get(index).getChildren(), random);
                default -> {
                    if (!children.remove(moved)) {
                        children.add(moved);
                    }
                }
            }
            assertThat(valid.get()).as("at step %d", step).isEqualTo(isFilledIn(form));
        }
    }

    private static boolean isFilledIn(Node node) {
        return !node.isVisible()
                || (node instanceof EntryField field
                        ? !field.getText().isEmpty()
                        : ((Pane) node).getChildren().stream().allMatch(FormsTest::isFilledIn));
    }
}
