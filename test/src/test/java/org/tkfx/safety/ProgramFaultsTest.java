package org.tkfx.safety;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.Region;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tkfx.control.DisplayItem;
import org.tkfx.control.TList;
import org.tkfx.control.TixGrid;
import org.tkfx.control.TkEntry;
import org.tkfx.control.TkListbox;
import org.tkfx.control.TkText;
import org.tkfx.core.TkException;
import org.tkfx.layout.FormPane;
import org.tkfx.layout.Scrolled;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;

/** Nothing that a program supplies throws out of a layout or ends an update half way. */
@FxTest
class ProgramFaultsTest {
    static Stream<Throwable> faults() {
        return Stream.of(new IllegalStateException(), new IOException("disk full"), new StackOverflowError());
    }

    @Test
    void aBadBoundValueIsReportedOnceAndTheLastGoodOneStays() {
        TixGrid grid = new TixGrid();
        Fx.show(grid);
        StringProperty typed = new SimpleStringProperty("7char");
        grid.columnSizeProperty().bind(typed);
        assertThat(Fx.uncaughtDuring(() -> {
                    typed.set("7cha");
                    Fx.requireLayout();
                }))
                .singleElement()
                .isInstanceOf(TkException.class);
        assertThat(grid.getColumnSize()).isEqualTo("7char");
        typed.set("12char");
        assertThat(grid.getColumnSize()).isEqualTo("12char");
    }

    @Test
    void aPropertyRefusesWhatItsSetterDoes() {
        TixGrid grid = new TixGrid();
        assertThatThrownBy(() -> grid.columnSizeProperty().set("7cha")).isInstanceOf(TkException.class);
        assertThat(grid.columnSizeProperty().get()).isEqualTo("10char");
    }

    @Test
    void aBindingThatThrowsIsAskedAgainInTheNextLayout() {
        TkEntry entry = new TkEntry();
        Fx.show(entry);
        StringProperty typed = new SimpleStringProperty("5");
        entry.prefColumnCountProperty().bind(typed.map(Integer::parseInt));
        assertThat(Fx.uncaughtDuring(() -> {
                    typed.set("x");
                    entry.requestLayout();
                    Fx.requireLayout();
                }))
                .hasSize(1);
        assertThat(entry.getPrefColumnCount()).isEqualTo(5);
        typed.set("8");
        entry.requestLayout();
        Fx.layout();
        assertThat(entry.getPrefColumnCount()).isEqualTo(8);
    }

    @Test
    void thePanesKeepTheirLastGoodBoundValues() {
        FormPane form = new FormPane(new Button());
        Scrolled scrolled = new Scrolled(new TkText(), "e");
        Fx.show(form, scrolled);
        assertThat(Fx.uncaughtDuring(() -> {
                    form.rulesProperty().bind(new SimpleStringProperty("a -nonsense"));
                    scrolled.scrollbarsProperty().bind(new SimpleStringProperty("up"));
                    Fx.requireLayout();
                }))
                .hasSize(2);
        assertThat(scrolled.verticalBar().isVisible()).isTrue();
    }

    @ParameterizedTest
    @MethodSource("faults")
    void aHandlerThatThrowsLeavesAnEditWhole(Throwable fault) {
        TkText text = new TkText("a");
        text.setOnTextChanged(event -> Fx.sneak(fault));
        text.textProperty().addListener(property -> Fx.sneak(fault));
        assertThat(Fx.uncaughtDuring(() -> text.insert("end", "b"))).containsExactly(fault, fault);
        assertThat(text.getText()).isEqualTo("ab");
        assertThat(text.isModified()).isTrue();
    }

    @ParameterizedTest
    @MethodSource("faults")
    void aValueThatCannotBeShownLeavesTheWindowAlive(Throwable fault) {
        Object broken = new Object() {
            @Override
            public String toString() {
                Fx.sneak(fault);
                return "";
            }
        };
        TkListbox<Object> list = new TkListbox<>(FXCollections.observableArrayList(broken));
        TixGrid grid = new TixGrid();
        grid.configure("-rowcount", 3, "-columncount", 3, "-columnsize", "auto", "-width", 0);
        grid.setValueProvider((column, row) -> broken);
        assertThat(Fx.uncaughtDuring(() -> {
                    Fx.show(list, grid);
                    Fx.requireLayout();
                    Fx.close();
                }))
                .containsOnly(fault);
    }

    @ParameterizedTest
    @MethodSource("faults")
    void aNodeThatCannotBeMeasuredLeavesTheWindowAlive(Throwable fault) {
        Supplier<Node> broken = () -> new Region() {
            @Override
            protected double computePrefWidth(double height) {
                Fx.sneak(fault);
                return 0;
            }
        };
        assertThat(Fx.uncaughtDuring(() -> {
                    TkText text = new TkText();
                    text.windowCreate("end", broken);
                    TList list = new TList();
                    list.getItems().add(new DisplayItem(broken.get()));
                    Fx.show(text, list, new FormPane(broken.get()));
                    Fx.requireLayout();
                    Fx.close();
                }))
                .containsOnly(fault);
    }

    @Test
    void aKeyThatCannotBeHadIsReportedOnce() {
        Orders orders = new Orders("a", "b", "c") {
            @Override
            public Object rowKey(int row) {
                throw new IllegalStateException();
            }
        };
        assertThat(Fx.uncaughtDuring(() -> orders.grid.selectionSet(1, 1, 1, 3)))
                .hasSize(1);
    }

    @Test
    void aCellThatCannotBeReadCannotBeOverwritten() {
        AtomicBoolean down = new AtomicBoolean();
        Orders orders = new Orders("kept") {
            @Override
            public Object valueAt(int column, int row) {
                if (down.get()) {
                    throw new IllegalStateException();
                }
                return super.valueAt(column, row);
            }
        };
        orders.grid.anchorSet(1, 1);
        down.set(true);
        Fx.copy("new");
        assertThat(Fx.uncaughtDuring(orders.grid::paste)).isNotEmpty();
        down.set(false);
        assertThat(orders.data()).isEqualTo("kept");
    }
}
