package org.tkfx.scenebuilder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.beans.PropertyDescriptor;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;
import org.tkfx.core.TkException;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;
import org.tkfx.testing.Picture;

/** What a program refuses, the imported jar leaves at its default and explains on the canvas. */
@FxTest
class RefusalTest {
    private static final ClassLoader LIBRARY = ImportedJar.load();
    /** This one has the module on its class path too, and is a program all the same. */
    private static final ClassLoader PROGRAM = RefusalTest.class.getClassLoader();

    @ParameterizedTest
    @FieldSource("org.tkfx.scenebuilder.Catalog#WIDGETS")
    void everyRefusedValueOfAWidgetIsExplained(Class<?> type) throws ReflectiveOperationException {
        List<String> refused = new ArrayList<>();
        for (Row row : Rows.of(type)) {
            PropertyDescriptor property = Beans.ownProperties(type).get(row.name());
            for (String value : whatTheInspectorCanWrite(property.getPropertyType())) {
                String element = "<%s %s='%s'/>".formatted(type.getSimpleName(), row.name(), value);
                Optional<String> refusal = refusalOf(element);
                if (refusal.isPresent()) {
                    Node widget = ImportedJar.open(LIBRARY, element);
                    Node untouched = ImportedJar.open(LIBRARY, "<" + type.getSimpleName() + "/>");
                    String getter = property.getReadMethod().getName();
                    assertThat(read(widget, getter)).as(element).isEqualTo(read(untouched, getter));
                    assertThat(ImportedJar.messagesOn(widget)).containsExactly(row.name() + ": " + refusal.get());
                    refused.add(element);
                }
            }
        }
        assertThat(refused).isNotEmpty();
    }

    @Test
    void everyRefusedConstraintIsExplained() {
        for (Row row : Rows.ofConstraints()) {
            if (row.choices().isEmpty()) {
                String value = Defaults.ofConstraint(row.name()) instanceof Double ? "-1" : "1 2 3";
                String form = "<FormPane><Button text='OK' FormPane.%s='%s'/></FormPane>".formatted(row.name(), value);
                Region shown = ImportedJar.open(LIBRARY, form);

                assertThat(ImportedJar.messagesOn(shown))
                        .containsExactly(row.name() + ": " + refusalOf(form).orElseThrow());
                assertThat(shown.lookup(".button").getLayoutX()).isZero();
                assertThat(shown.getWidth()).isEqualTo(((Region) shown.lookup(".button")).getWidth());
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <FormPane><Rectangle width='9' height='9' FormPane.top='1 2 3'/></FormPane>    | top
            <TkText><tags><TextTag name='a' bgStipple='nope'/></tags></TkText>             | bgStipple
            <TList><DisplayItem text='a' state='READONLY'/></TList>                        | state
            <HListbox><HListEntry text='a' bitmap='nope'/></HListbox>                      | bitmap
            <TList><DisplayItem><style><ItemStyle gap='NaN'/></style></DisplayItem></TList> | gap
            """)
    void soIsOneOfAPartThatCannotShowItItself(String document, String property) {
        assertThat(ImportedJar.messagesOn(ImportedJar.open(LIBRARY, document)))
                .containsExactly(property + ": " + refusalOf(document).orElseThrow());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <GridColumn text='Net' property='a b'/>                           | Net: property
            <GridColumn text='Net' size='wide'/>                              | Net: size
            <GridColumn text='Net' weight='-1'/>                              | Net: weight
            <GridColumn text='Net' format='0.0.0'/>                           | Net: format
            <GridColumn text='Net' min='abc'/>                                | Net: min
            <GridColumn text='Net' max='1' min='5' valueType='INTEGER'/>      | Net: min
            <GridColumn text='Net' min='2026-01-01' valueType='DECIMAL'/>     | Net: valueType
            <GridColumn text='Net' mask='--'/>                                | Net: mask
            <GridColumn/><GridColumn locale='a b'/>                           | Column 2: locale
            <GridColumn><style><ItemStyle gap='NaN'/></style></GridColumn>    | Column 1: gap
            """)
    void oneOfAColumnSaysWhichColumn(String columns, String start) {
        String document = "<TixTable>" + columns + "</TixTable>";

        assertThat(ImportedJar.messagesOn(ImportedJar.open(LIBRARY, document)))
                .containsExactly(start + ": " + refusalOf(document).orElseThrow());
    }

    @Test
    void spansThatOverlapAreExplained() {
        String document = "<TixGrid><GridCell column='1' row='1' columnSpan='2'/>"
                + "<GridCell column='2' row='1' columnSpan='2'/></TixGrid>";

        assertThat(ImportedJar.messagesOn(ImportedJar.open(LIBRARY, document)))
                .containsExactly("cells: " + refusalOf(document).orElseThrow());
    }

    @Test
    void soIsOneOfAWindow() {
        String document = "<Stage Wm.geometry='wide'><scene><Scene><TkEntry/></Scene></scene></Stage>";
        Stage stage = ImportedJar.open(LIBRARY, document);
        Node root = stage.getScene().getRoot();
        stage.getScene().setRoot(new Group());

        assertThat(ImportedJar.messagesOn(root))
                .containsExactly("Wm.geometry: " + refusalOf(document).orElseThrow());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <FormPane><TkEntry id='a' FormPane.left='a'/></FormPane>   | circular attachments: a.left
            <FormPane><TkEntry id='a' FormPane.left='b'/></FormPane>   | a.left is attached to "b"
            <FormPane rules='b -left 0'><TkEntry id='a'/></FormPane>   | the rules name "b"
            <TkScrollbar target='nobody'/>                             | bad scrollbar target "nobody"
            <EntryField style='-tk-sticky: up'/>                       | -tk-sticky: bad sticky "up"
            <TixGrid><GridCell column='-1' row='0'/></TixGrid>         | place: bad
            <TixGrid><GridCell column='1' row='1' rowSpan='0'/></TixGrid> | rowSpan: bad
            """)
    void aFaultThatShowsOnlyLaterIsExplainedToo(String document, String message) {
        assertThat(ImportedJar.messagesOn(ImportedJar.open(LIBRARY, document)))
                .singleElement()
                .asString()
                .startsWith(message);
    }

    @Test
    void anIdThatDuplicateHasCopiedIsPointedOutIfAnAttachmentNamesIt() {
        String form =
                "<FormPane><Label id='a'/><Label id='a'/><Label id='b' FormPane.top='a'/><Label id='b'/></FormPane>";

        assertThat(ImportedJar.messagesOn(ImportedJar.open(LIBRARY, form)))
                .containsExactly("several children have the id \"a\"; attachments go to the first");
    }

    @Test
    void theMessageIsDrawnWithinTheDocumentAndMovesNothing() {
        String form = "<FormPane prefWidth='400' prefHeight='120'><TkEntry FormPane.right='-0' %s/></FormPane>";
        Region good = ImportedJar.open(LIBRARY, form.formatted(""));
        Region bad = ImportedJar.open(LIBRARY, form.formatted("FormPane.top='1 2 3'"));
        Fx.show(good, new Group(bad));
        Node entry = bad.lookup(".tk-entry");
        Node label = bad.lookup(".tk-note > .label");
        Bounds box = bad.sceneToLocal(label.localToScene(label.getLayoutBounds()));

        assertThat(entry.getLayoutX()).isEqualTo(good.lookup(".tk-entry").getLayoutX());
        assertThat(entry.getLayoutBounds()).isEqualTo(good.lookup(".tk-entry").getLayoutBounds());
        assertThat(bad.getLayoutBounds().contains(box)).isTrue();
        assertThat(Picture.of(bad).at(box.getMinX() + 1, box.getMinY() + 1)).isEqualTo(Color.web("#d32f2f"));
    }

    @Test
    void aMessageWithNoRoomBelowItsWidgetStandsAboveIt() {
        Region form = ImportedJar.open(LIBRARY, """
                <FormPane prefWidth='400' prefHeight='200'>
                  <TkEntry FormPane.bottom='-10' FormPane.left='1 2 3'/>
                </FormPane>""");
        Fx.show(new Group(form));
        Node label = form.lookup(".tk-note > .label");
        Bounds box = form.sceneToLocal(label.localToScene(label.getLayoutBounds()));

        assertThat(form.getLayoutBounds().contains(box)).isTrue();
        assertThat(box.getMaxY()).isEqualTo(form.lookup(".tk-entry").getLayoutY());
    }

    @Test
    void anEmptyFormWithAMessageKeepsItsRoomForADrop() {
        Region good = ImportedJar.open(LIBRARY, "<FormPane/>");
        Region bad = ImportedJar.open(LIBRARY, "<FormPane rules='a -lft 10'/>");
        Fx.show(good, bad);

        assertThat(bad.getLayoutBounds()).isEqualTo(good.getLayoutBounds());
    }

    @Test
    void aProgramWithTheModuleOnItsClassPathStillThrows() {
        assertThatThrownBy(() -> ImportedJar.open(PROGRAM, "<TixGrid columnSize=''/>"))
                .hasRootCauseInstanceOf(TkException.class);
    }

    private static List<String> whatTheInspectorCanWrite(Class<?> type) {
        if (type.isEnum()) {
            return Stream.of(type.getEnumConstants()).map(String::valueOf).toList();
        } else if (type == int.class) {
            return List.of("-1", "0");
        } else if (type == double.class) {
            return List.of("-1", "Infinity");
        }
        return type == String.class ? List.of("", "a -q {") : List.of();
    }

    private static Optional<String> refusalOf(String document) {
        try {
            ImportedJar.open(PROGRAM, document);
            return Optional.empty();
        } catch (UncheckedIOException | TkException failure) {
            return Optional.of(Stream.<Throwable>iterate(failure, Throwable::getCause)
                    .filter(TkException.class::isInstance)
                    .findFirst()
                    .orElseThrow()
                    .getMessage());
        }
    }

    private static Object read(Object bean, String getter) throws ReflectiveOperationException {
        return bean.getClass().getMethod(getter).invoke(bean);
    }
}
