package org.tkfx.internal.list;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.ListChangeListener;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tkfx.control.ListBase;
import org.tkfx.control.TkListbox;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;

@FxTest
class ItemLinesTest {
    @ParameterizedTest
    @ValueSource(strings = {"TkListbox", "HListbox", "TList"})
    void eachLineIsAnItemCommasIncluded(String type) {
        ListBase<?> list = Fx.load(ListBase.class, "<" + type + " itemLines='Doe, Jane&#10;Roe, Richard'/>", null);
        Fx.show(list);

        assertThat(Lists.drawnTexts(list)).containsExactlyInAnyOrder("Doe, Jane", "Roe, Richard");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void onlyEmptyLinesAtTheEndsAreLeftOut(String lineEnd) {
        TkListbox<String> list = new TkListbox<>();
        list.setItemLines(String.join(lineEnd, "", " a", "", "b ", "", ""));

        assertThat(list.getItems()).containsExactly(" a", "", "b ");
    }

    @Test
    void aBoundTextReplacesTheItemsInOneChange() {
        TkListbox<String> list = new TkListbox<>();
        StringProperty source = new SimpleStringProperty("a\nb");
        list.itemLinesProperty().bind(source);
        List<List<String>> seen = new ArrayList<>();
        list.getItems().addListener((ListChangeListener<String>) change -> seen.add(List.copyOf(change.getList())));
        source.set("c\nd");
        source.set(null);

        assertThat(seen).containsExactly(List.of("c", "d"), List.of());
    }

    @ParameterizedTest
    @ValueSource(strings = {"itemLines='new' texts='a, b'", "texts='a, b' itemLines='new'"})
    void typedLinesWinOverTheTextsOfAnOlderDocument(String attributes) {
        assertThat(Fx.load(ListBase.class, "<TkListbox " + attributes + "/>", null)
                        .getItems())
                .hasToString("[new]");
    }
}
