package org.tkfx.scenebuilder;

import static org.assertj.core.api.Assertions.assertThat;

import java.beans.IntrospectionException;
import java.beans.Introspector;
import java.beans.PropertyDescriptor;
import java.util.List;
import java.util.stream.Stream;
import javafx.event.EventHandler;
import javafx.scene.Node;
import javafx.scene.text.Font;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tkfx.control.EntryField;
import org.tkfx.control.HListbox;
import org.tkfx.control.TixGrid;
import org.tkfx.control.TixTable;
import org.tkfx.control.TkEntry;
import org.tkfx.control.TkListbox;
import org.tkfx.control.TkText;
import org.tkfx.core.value.Fill;
import org.tkfx.layout.FormPane;
import org.tkfx.scenebuilder.Row.Group;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;

/** What the Inspector is told to show. */
@FxTest
class RowsTest {
    private static final String WIDGETS = "org.tkfx.scenebuilder.Catalog#WIDGETS";

    @ParameterizedTest
    @FieldSource(WIDGETS)
    void everyOptionHasOneRowAndHandlersStandUnderCode(Class<?> type) {
        List<Row> rows = Rows.of(type);
        List<String> inherited = List.of("cursor", "focusTraversable");
        Beans.optionsOf(type)
                .ifPresent(table -> assertThat(table.options())
                        .allMatch(option ->
                                inherited.contains(option.name()) || names(rows).contains(option.designName())));

        assertThat(names(rows)).doesNotHaveDuplicates();
        assertThat(rows.get(0).group()).isEqualTo(Group.MAIN);
        assertThat(rows)
                .allMatch(row -> row.group().section.equals("Code")
                        == (Beans.ownProperties(type).get(row.name()).getPropertyType() == EventHandler.class));
    }

    @Test
    void whatMattersMostComesFirst() {
        assertThat(names(Rows.of(EntryField.class))).startsWith("labelText", "text", "promptText", "show");
        assertThat(names(Rows.of(TkText.class))).startsWith("text").contains("tabStops");
        assertThat(names(Rows.of(HListbox.class))).startsWith("itemLines", "selectMode");
        assertThat(Rows.of(TkListbox.class))
                .filteredOn(row -> row.group() == Group.HANDLERS)
                .extracting(Row::name)
                .startsWith("onAction", "onSelect");
        assertThat(names(Rows.of(FormPane.class)))
                .containsExactly("attachmentsVisible", "gridSizeX", "gridSizeY", "rules");
    }

    @ParameterizedTest
    @ValueSource(classes = {TkEntry.class, EntryField.class})
    void anEntrysValueFollowsItsTypeAndItsNodesHaveNoRow(Class<?> type) {
        assertThat(names(Rows.of(type)))
                .containsSequence("valueType", "value", "format", "min", "max", "mask")
                .doesNotContain("leading", "trailing", "converter");
    }

    @ParameterizedTest
    @ValueSource(classes = {TixGrid.class, TixTable.class})
    void aGridHasTheRowsOfASheetAndNoneForItsData(Class<?> type) {
        assertThat(names(Rows.of(type)))
                .contains("frozenColumns", "sortable", "reorderable", "fillHandle", "smoothScrolling", "showTooltips")
                .contains("headingSelectBackground", "onValidate", "onSort")
                .doesNotContain("columns", "items", "filter", "valueProvider");
    }

    @Test
    void anEnumOffersWhatTheWidgetAccepts() {
        assertThat(choices(TkEntry.class, "state")).containsExactly("NORMAL", "READONLY", "DISABLED");
        assertThat(choices(TkListbox.class, "state")).containsExactly("NORMAL", "DISABLED");
        assertThat(choices(TkListbox.class, "selectMode")).doesNotContain("DRAGDROP");
        assertThat(choices(HListbox.class, "selectMode")).contains("DRAGDROP");
    }

    @Test
    void aFormsChildHasEveryConstraint() {
        assertThat(String.join(" ", names(Rows.ofConstraints())))
                .isEqualTo("left right top bottom baseline centerX centerY padLeft padRight padTop padBottom"
                        + " padX padY leftSpring rightSpring topSpring bottomSpring fill");
        assertThat(Stream.of("left", "baseline", "padX", "topSpring", "fill").map(Defaults::ofConstraint))
                .containsExactly("", "", "", 0.0, Fill.NONE);
    }

    @Test
    void aDefaultIsWhatTheStylesheetMakesOfIt() {
        TkListbox<String> styled = new TkListbox<>();
        Fx.show(styled);

        assertThat(styled.getPadX()).isNotEqualTo(new TkListbox<>().getPadX());
        assertThat(new Defaults(TkListbox.class).of("padX")).isEqualTo(styled.getPadX());
    }

    @Test
    void aTextAreaThatIsLeftAsItOpenedMeansNothing() {
        TkListbox<String> list = new TkListbox<>();
        list.setItemLines((String) new Defaults(TkListbox.class).of("itemLines"));
        FormPane form = new FormPane();
        form.setRules((String) new Defaults(FormPane.class).of("rules"));

        assertThat(List.of(list.getItemLines(), form.getRules())).allMatch(text -> text.contains("\n"));
        assertThat(list.getItems()).isEmpty();
    }

    @ParameterizedTest
    @FieldSource(WIDGETS)
    void thePlainImportHasNoNoiseAndNoFontThatReadsAsNull(Class<? extends Node> type) throws Exception {
        Node widget = type.getConstructor().newInstance();
        for (PropertyDescriptor property : described(type)) {
            if (property.getPropertyType() == Font.class) {
                assertThat(property.getReadMethod().invoke(widget))
                        .as(property.getName())
                        .isNotNull();
            }
        }
        assertThat(described(type))
                .extracting(PropertyDescriptor::getName)
                .containsAll(names(Rows.of(type)))
                .contains("id", "layoutBounds")
                .doesNotContain("focusWithin", "userAgentStylesheet", "modified", "cycle", "selectedText");
    }

    private static List<PropertyDescriptor> described(Class<?> type) throws IntrospectionException {
        return List.of(Introspector.getBeanInfo(type).getPropertyDescriptors());
    }

    private static List<String> names(List<Row> rows) {
        return rows.stream().map(Row::name).toList();
    }

    private static List<String> choices(Class<?> type, String name) {
        return Rows.of(type).get(names(Rows.of(type)).indexOf(name)).choices();
    }
}
