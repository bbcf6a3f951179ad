package org.tkfx.internal.grid;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.scene.control.Button;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tkfx.control.DisplayItem;
import org.tkfx.control.GridColumn;
import org.tkfx.control.TixTable;
import org.tkfx.core.value.SortKey;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;

/** The ways in which a column reads and writes a record. */
@FxTest
class TableFieldsTest {
    private final Member member = new Member();
    private final TixTable<Member> table = new TixTable<>(FXCollections.observableArrayList(member));

    enum Level {
        LOW,
        HIGH
    }

    record Address(String city) {}

    static final class Member {
        final StringProperty name = new SimpleStringProperty("Ash");
        short age = 30;
        boolean active;
        Level level = Level.LOW;
        LocalDate joined = LocalDate.of(2020, 1, 2);
        Address address = new Address("Oslo");

        public StringProperty nameProperty() {
            return name;
        }

        public short getAge() {
            return age;
        }

        public void setAge(short age) {
            this.age = age;
        }

        public boolean isActive() {
            return active;
        }

        public void setActive(boolean active) {
            this.active = active;
        }

        public Level getLevel() {
            return level;
        }

        public void setLevel(Level level) {
            this.level = level;
        }

        public LocalDate getJoined() {
            return joined;
        }

        public Address getAddress() {
            return address;
        }

        public void setAddress(Address address) {
            this.address = address;
        }
    }

    @ParameterizedTest
    @CsvSource({
        "name, Ash, Elm, Elm",
        "age, 30, 41, 41",
        "active, false, yes, true",
        "level, LOW, high, HIGH",
        "address.city, Oslo, Bergen, Bergen"
    })
    void aNameIsEnoughToReadAndWrite(String property, String before, String pasted, String after) {
        add(property);
        assertThat(table.get(0, 1)).isEqualTo(before);
        paste(pasted);
        assertThat(table.get(0, 1)).isEqualTo(after);
        table.undo();
        assertThat(table.get(0, 1)).isEqualTo(before);
        assertThat(table.getItems()).containsExactly(member);
    }

    @ParameterizedTest
    @CsvSource({"age, 40000", "age, 1.5", "age, ' '", "level, middling", "active, perhaps"})
    void aTextThatTheFieldCannotHoldIsRefused(String property, String pasted) {
        add(property);
        String before = table.get(0, 1);
        paste(pasted);
        assertThat(table.getMessage()).isNotEmpty();
        assertThat(table.get(0, 1)).isEqualTo(before);
    }

    @Test
    void aPropertyThatDoesNotExistIsNamedOnceWithThoseThatDo() {
        add("nmae");
        assertThat(Fx.uncaughtDuring(() -> Fx.show(table)))
                .singleElement(InstanceOfAssertFactories.THROWABLE)
                .hasMessageContainingAll("Member has no property \"nmae\"", "level", "getNmae()");
    }

    @ParameterizedTest
    @CsvSource({"joined, add setJoined", "address, needs a converter"})
    void aFieldThatCannotBeEditedSaysWhatToDo(String property, String advice) {
        add(property);
        assertThat(Fx.uncaughtDuring(() -> paste("2021-01-01")))
                .singleElement(InstanceOfAssertFactories.THROWABLE)
                .hasMessageContaining(advice);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"''|en|-1234", "#,##0|de|-1.234", "00000|en|-01234", "''|sv|−1234"})
    void aWholeNumberShowsAsItsFormatAndLocaleHaveIt(String format, String locale, String shown) {
        member.age = -1234;
        add("age");
        table.getColumns().get(0).configure("-format", format, "-locale", locale);
        table.setGuardFormulas(false);
        table.selectionSet(0, 1);
        assertThat(table.getSelectedText().strip()).isEqualTo(shown);
    }

    @Test
    void aCellTakesNoNode() {
        DisplayItem item = new DisplayItem();
        item.setWindow(new Button());
        table.getColumns().add(new GridColumn<>("", DisplayItem.class, each -> item));
        Fx.show(table);
        assertThat(item.getWindow().getParent()).isNull();
    }

    @Test
    void aSetterMakesAColumnEditable() {
        GridColumn<Member, LocalDate> joined = new GridColumn<>("Joined", LocalDate.class, Member::getJoined);
        assertThat(joined.isEditable()).isFalse();
        joined.setSetter((each, date) -> each.joined = date);
        table.getColumns().add(joined);
        paste("2021-03-04");
        assertThat(member.joined).isEqualTo("2021-03-04");
    }

    @Test
    void aCopierReplacesTheRecordAndAComparatorOrdersIt() {
        TixTable<Address> addresses =
                new TixTable<>(FXCollections.observableArrayList(new Address("Oslo"), new Address("Bergen")));
        GridColumn<Address, String> city = new GridColumn<>("City", String.class, Address::city);
        city.setCopier((address, name) -> new Address(name));
        city.setComparator(Comparator.comparingInt(String::length));
        addresses.getColumns().add(city);
        addresses.sortBy(new SortKey(0, false));
        addresses.anchorSet(0, 1);
        Fx.copy("Alesund by\nVoss");
        addresses.paste();
        assertThat(addresses.getItems()).extracting(Address::city).containsExactly("Alesund by", "Voss");
        assertThat(addresses.recordAt(1).city()).isEqualTo("Voss");
    }

    @Test
    void aRuleAcrossFieldsLetsAPasteAndItsUndoThroughInWhicheverOrderItNeeds() {
        record Range(int from, int to) {
            Range {
                if (from > to) {
                    throw new IllegalArgumentException("Backwards");
                }
            }
        }
        TixTable<Range> ranges = new TixTable<>(FXCollections.observableArrayList(new Range(1, 2), new Range(7, 8)));
        ranges.getColumns().addAll(List.of(editable("from"), editable("to")));
        ranges.anchorSet(0, 1);
        Fx.copy("5\t6\n3\t4");
        ranges.paste();
        assertThat(ranges.getItems()).containsExactly(new Range(5, 6), new Range(3, 4));
        ranges.undo();
        Fx.copy("0\t9\n6\t5");
        ranges.paste();
        assertThat(ranges.getMessage()).isEqualTo("Backwards");
        assertThat(ranges.getItems()).containsExactly(new Range(1, 2), new Range(7, 8));
    }

    @Test
    void aPropertyInViewSortsItsRecordAgain() {
        Member other = new Member();
        other.name.set("Beech");
        table.getItems().add(other);
        add("name");
        table.sortBy(new SortKey(0, false));
        Fx.show(table);
        member.name.set("Yew");
        assertThat(table.getShownItems()).containsExactly(other, member);
    }

    private void add(String property) {
        table.getColumns().add(editable(property));
    }

    private static GridColumn<?, ?> editable(String property) {
        GridColumn<?, ?> column = new GridColumn<>();
        column.configure("-property", property, "-editable", true);
        return column;
    }

    private void paste(String text) {
        table.anchorSet(0, 1);
        Fx.copy(text);
        table.paste();
    }
}
