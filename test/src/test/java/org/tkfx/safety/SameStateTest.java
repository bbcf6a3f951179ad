package org.tkfx.safety;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.ref.WeakReference;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.IndexRange;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import javafx.scene.paint.Paint;
import javafx.scene.text.Font;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tkfx.control.EntryField;
import org.tkfx.control.Theme;
import org.tkfx.control.TixGrid;
import org.tkfx.control.TkEntry;
import org.tkfx.control.TkListbox;
import org.tkfx.control.TkText;
import org.tkfx.control.TkView;
import org.tkfx.control.ValidateMode;
import org.tkfx.core.TkException;
import org.tkfx.core.value.State;
import org.tkfx.event.EditNotifyEvent;
import org.tkfx.testing.Events;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;
import org.tkfx.window.Widgets;

/** The same calls give the same state, and a lock on editing holds by every route. */
@FxTest
class SameStateTest {
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void settingATextStartsAfreshWhetherOrNotItWasRead(boolean read) {
        TkText text = new TkText();
        text.setUndo(true);
        text.insert("end", "hi", "bold");
        text.windowCreate("end", new Button());
        text.setText(read ? text.getText() : "hi");
        assertThat(text.tagRanges("bold")).isEmpty();
        assertThat(text.windowNames()).isEmpty();
        assertThat(text.editCanUndo() || text.isModified()).isFalse();
    }

    @Test
    void anEditThatLeavesTheTextEqualStillMovesTheCaret() {
        TkEntry entry = new TkEntry("abc");
        entry.icursor(1);
        Events.key(entry, KeyCode.LEFT, KeyCode.SHIFT);
        Events.type(entry, "a");
        assertThat(entry.getSelection()).isEqualTo(new IndexRange(1, 1));
        assertThat(entry.getCaretPosition()).isOne();
    }

    @Test
    void peersShareTheirOptionsThoughOneIsCollected() {
        TkText first = new TkText();
        first.setMaxUndo(3);
        TkText second = first.peerCreate();
        TkText third = second.peerCreate();
        WeakReference<TkText> gone = new WeakReference<>(second);
        second = null;
        Fx.awaitCollected(gone);
        first.setUndo(true);
        third.setAutoSeparators(false);
        assertThat(List.of(third.isUndo(), third.getMaxUndo(), first.isAutoSeparators()))
                .containsExactly(true, 3, false);
    }

    static Stream<Consumer<TkView>> waysToUnset() {
        return Stream.of(
                view -> view.configure("-selectbackground", ""),
                view -> view.setSelectBackground(null),
                view -> view.selectBackgroundProperty().set(null),
                view -> view.selectBackgroundProperty().bind(new SimpleObjectProperty<>()));
    }

    @ParameterizedTest
    @MethodSource("waysToUnset")
    void anUnsetColourIsTheThemesAgain(Consumer<TkView> unset) {
        for (Supplier<TkView> kind : List.<Supplier<TkView>>of(TkEntry::new, TkText::new, TixGrid::new)) {
            TkView view = kind.get();
            TkView untouched = kind.get();
            view.setSelectBackground(Color.RED);
            Scene scene = Fx.show(view, untouched).getScene();
            selectColourWithFocus(view);
            scene.getRoot().requestFocus();
            Fx.layout();
            unset.accept(view);
            assertThat(selectColourWithFocus(view)).isNotNull().isEqualTo(selectColourWithFocus(untouched));
            for (Theme theme : Theme.values()) {
                theme.applyTo(scene);
                assertThat(selectColourWithFocus(view)).isNotNull().isEqualTo(selectColourWithFocus(untouched));
            }
        }
    }

    @Test
    void anUnsetFontIsInheritedAgain() {
        TkEntry entry = new TkEntry();
        entry.setFont(Font.font(9));
        Fx.show(entry).setStyle("-fx-font-size: 20px");
        Fx.layout();
        entry.setFont(null);
        Fx.layout();
        assertThat(entry.getFont().getSize()).isEqualTo(20);
    }

    @Test
    void destroyedWidgetsFollowNothing() {
        StringProperty variable = new SimpleStringProperty("before");
        ObservableList<String> items = FXCollections.observableArrayList("before");
        EntryField field = new EntryField();
        field.configure("-textvariable", variable, "-labelvariable", variable);
        TkEntry entry = new TkEntry();
        entry.configure("-textvariable", variable, "-validate", "key");
        entry.setOnValidate(event -> Assertions.fail("validated"));
        TkText text = new TkText();
        text.textProperty().bind(variable);
        TkText peer = text.peerCreate();
        TkListbox<String> list = new TkListbox<>(items);
        VBox form = new VBox(field, entry, text, list);
        Fx.show(form);
        Widgets.destroy(form);
        variable.set("after");
        items.setAll("after");
        assertThat(List.of(
                        field.getText(),
                        field.getLabelText(),
                        entry.getText(),
                        text.getText(),
                        list.getItems().get(0)))
                .containsOnly("before");
        assertThat(peer.peerNames()).isEmpty();
    }

    @Test
    void aBoundTextIsLockedForTheProgramAndForItsPeers() {
        TkText text = new TkText();
        TkText peer = text.peerCreate();
        text.textProperty().bind(new SimpleStringProperty("bound"));
        for (TkText each : List.of(text, peer)) {
            each.insert("end", "x");
            each.delete("1.0");
            Events.type(each, "x");
            assertThatThrownBy(() -> each.setText("x")).isInstanceOf(TkException.class);
        }
        assertThat(text.getText()).isEqualTo("bound");
    }

    static Stream<Consumer<TixGrid>> locks() {
        return Stream.of(
                grid -> grid.setState(State.DISABLED),
                grid -> grid.setDisable(true),
                grid -> grid.setEditable(false),
                grid -> grid.setOnEditNotify(EditNotifyEvent::reject));
    }

    @ParameterizedTest
    @MethodSource("locks")
    void aLockedGridCannotBeUndoneOrRedone(Consumer<TixGrid> lock) {
        Orders orders = new Orders("start");
        orders.edit(1, 1, "one");
        orders.edit(1, 1, "two");
        orders.grid.undo();
        lock.accept(orders.grid);
        orders.grid.redo();
        assertThat(orders.data()).isEqualTo("one");
        orders.grid.undo();
        assertThat(orders.data()).isEqualTo("one");
    }

    @Test
    void lockingAGridEndsItsOpenEdit() {
        Orders orders = new Orders("start");
        orders.grid.editSet(1, 1);
        orders.type("ed");
        orders.grid.setEditable(false);
        orders.type(" late");
        assertThat(orders.data()).isEqualTo("started");
        assertThat(orders.grid.getEditingCell()).isNull();
    }

    @Test
    void aValidatorThatLocksItsEntryStopsTheEdit() {
        TkEntry entry = new TkEntry();
        entry.setValidate(ValidateMode.KEY);
        entry.setOnValidate(event -> entry.setState(State.DISABLED));
        Events.type(entry, "x");
        assertThat(entry.getText()).isEmpty();
    }

    private static Paint selectColourWithFocus(TkView view) {
        view.requestFocus();
        Fx.layout();
        return view.getSelectBackground();
    }
}
