package org.tkfx.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import javafx.beans.property.Property;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.control.Button;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tkfx.control.DisplayItem;
import org.tkfx.control.EntryBase;
import org.tkfx.control.GridCell;
import org.tkfx.control.ItemStyle;
import org.tkfx.control.ListBase;
import org.tkfx.control.TList;
import org.tkfx.control.TextTag;
import org.tkfx.control.TixGrid;
import org.tkfx.control.TkControl;
import org.tkfx.control.TkEntry;
import org.tkfx.control.TkListbox;
import org.tkfx.control.TkText;
import org.tkfx.core.TkException;
import org.tkfx.internal.option.Option;
import org.tkfx.layout.FormPane;
import org.tkfx.layout.Scrolled;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;
import org.tkfx.testing.Picture;

/** A change from another thread to a control that is showing fails at once, and changes nothing. */
@FxTest
class ThreadContractTest {
    private static final int TRIES = 12;

    static List<Class<? extends TkControl>> controls() {
        return Fx.call(Library::controls);
    }

    @ParameterizedTest
    @MethodSource("controls")
    void noMethodChangesAShowingControl(Class<? extends TkControl> type) {
        TkControl control = Library.create(type);
        Fixture.of(type).overfill(control);
        Fixture.of(type).fill(control);
        control.setFocusTraversable(false);
        Fx.show(control);
        Dice dice = new Dice(0);
        Calls calls = new Calls(control, dice);
        for (Method method : calls.methods()) {
            List<Object> before = stateOf(control);
            List<RuntimeException> refusals = offThread(
                    Stream.generate(() -> calls.of(method)).limit(TRIES).toList());
            assertThat(stateOf(control)).as("after %s", method).isEqualTo(before);
            assertThat(refusals)
                    .as("of %s", method)
                    .allMatch(refusal -> refusal instanceof TkException
                            || String.valueOf(refusal.getMessage()).contains("Platform.runLater"));
        }
    }

    @ParameterizedTest
    @MethodSource("controls")
    void noPropertyDoes(Class<? extends TkControl> type) {
        TkControl control = Library.create(type);
        Fx.show(control);
        for (Option<?, ?> option : Hostile.optionsOf(type)) {
            Property<Object> property = Hostile.propertyOf(control, option);
            if (!List.of("cursor", "focusTraversable").contains(option.name())) {
                assertRefused(() -> property.setValue(property.getValue()));
            }
        }
    }

    @Test
    void norDoesWhatAControlHolds() {
        TkText text = new TkText("text");
        TkText peer = text.peerCreate();
        TextTag tag = text.tag("bold");
        TList list = new TList();
        DisplayItem item = list.insert("end", "-text", "item");
        item.setStyle(new ItemStyle());
        TixGrid grid = new TixGrid();
        Button child = new Button();
        FormPane form = new FormPane(child);
        Scrolled scrolled = new Scrolled(grid, "se");
        Fx.show(text, list, form, scrolled);
        Stream.<Runnable>of(
                        () -> peer.insert("end", "x"),
                        () -> tag.setUnderline(true),
                        () -> text.getTags().add(new TextTag("new")),
                        () -> item.setText("x"),
                        () -> item.getStyle().setPadX(9),
                        () -> list.getItems().clear(),
                        () -> list.getSelectionModel().select(0),
                        () -> list.setItems(null),
                        () -> grid.setValueProvider((column, row) -> "x"),
                        () -> grid.getDeclaredCells().add(new GridCell(1, 1)),
                        () -> FormPane.setLeft(child, "9"),
                        () -> form.setRules(""),
                        () -> form.setGridSizeX(9),
                        () -> scrolled.setScrollbars("e"))
                .forEach(ThreadContractTest::assertRefused);
        assertThat(List.of(text.getText(), item.getText(), list.size(), scrolled.getScrollbars()))
                .containsExactly("text", "item", 1, "se");
    }

    @Test
    void aBindingThatChangesOnAnotherThreadIsReportedAndNotFollowed() {
        StringProperty source = new SimpleStringProperty("before");
        TkEntry entry = new TkEntry();
        TkText text = new TkText();
        Stream.of(entry.textProperty(), entry.promptTextProperty(), text.textProperty())
                .forEach(property -> property.bind(source));
        Fx.show(entry, text);
        assertThat(Fx.offThread(() -> Fx.uncaughtDuring(() -> source.set("wrong"))))
                .hasSize(3)
                .allMatch(IllegalStateException.class::isInstance);
        assertThat(List.of(entry.getText(), entry.getPromptText(), text.getText()))
                .containsOnly("before");
        source.set("right");
        assertThat(List.of(entry.getText(), entry.getPromptText(), text.getText()))
                .containsOnly("right");
    }

    @Test
    void aListReportsSuchAChangeOfTheProgramsItemsAndCatchesUp() {
        ObservableList<String> items = FXCollections.observableArrayList("a", "b", "c");
        TkListbox<String> list = new TkListbox<>(items);
        list.selectionSet(1);
        Fx.show(list);
        assertThat(Fx.offThread(() -> Fx.uncaughtDuring(() -> items.remove(0))))
                .singleElement()
                .isInstanceOf(IllegalStateException.class);
        assertThat(list.size()).isEqualTo(2);
        assertThat(list.curselection()).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("controls")
    void aControlThatIsNotShowingCanBeFilledOnAnyThread(Class<? extends TkControl> type) {
        assertThat(offThread(List.of(() -> Fixture.of(type).fill(Library.create(type)))))
                .isEmpty();
    }

    private static void assertRefused(Runnable change) {
        assertThat(offThread(List.of(change)))
                .singleElement(InstanceOfAssertFactories.THROWABLE)
                .isInstanceOf(IllegalStateException.class)
                .hasMessageContaining("Platform.runLater");
    }

    /** Makes the calls on another thread while this one waits, so that no frame is drawn meanwhile. */
    private static List<RuntimeException> offThread(List<Runnable> calls) {
        List<RuntimeException> refusals = new ArrayList<>();
        CompletableFuture.runAsync(() -> calls.forEach(call -> {
                    try {
                        call.run();
                    } catch (RuntimeException refusal) {
                        refusals.add(refusal);
                    }
                }))
                .join();
        return refusals;
    }

    private static List<Object> stateOf(TkControl control) {
        List<Object> state = new ArrayList<>(List.of(control.configure(), Picture.of(control)));
        if (control instanceof TkText text) {
            state.addAll(List.of(text.dump("1.0", "end"), text.tagNames(), text.isModified(), text.peerNames()));
        } else if (control instanceof EntryBase entry) {
            state.addAll(List.of(entry.getText(), entry.getSelection(), entry.index("anchor")));
        } else if (control instanceof ListBase<?> list) {
            state.addAll(List.of(List.copyOf(list.getItems()), list.curselection()));
        } else if (control instanceof TixGrid grid) {
            state.addAll(List.of(grid.index("end", "end"), grid.selectionGet(), grid.anchorGet()));
        }
        return state;
    }
}
