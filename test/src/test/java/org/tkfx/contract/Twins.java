package org.tkfx.contract;

import java.util.Collection;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.ListView;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.control.skin.VirtualFlow;
import org.fxmisc.richtext.CodeArea;
import org.tkfx.control.GridColumn;
import org.tkfx.control.TixTable;
import org.tkfx.control.TkEntry;
import org.tkfx.control.TkListbox;
import org.tkfx.control.TkText;
import org.tkfx.core.value.CountUnit;
import org.tkfx.core.value.State;
import org.tkfx.core.value.Wrap;

/**
 * The variables of docs/from-javafx.md: each of JavaFX's controls, and TkFX's in the same state. The page's code is
 * compiled into a subclass.
 */
public abstract class Twins {
    private static final String LINES = "one two\nthree four";

    protected final Person ada = new Person("Ada", 36);
    protected final TextField field = new TextField("one two");
    protected final TkEntry entry = new TkEntry("one two");
    protected final TextArea area = new TextArea(LINES);
    protected final CodeArea code = new CodeArea(LINES);
    protected final TkText text = new TkText(LINES);
    protected final ListView<String> list = new ListView<>();
    protected final TkListbox<String> listbox = new TkListbox<>();
    protected final TableView<Person> view = new TableView<>();
    protected final TixTable<Person> table = new TixTable<>();

    /** What the tables hold. */
    public record Person(String name, int age) {}

    /** What a control holds, and the rest of what the page's calls can change. */
    record Seen(Object content, List<Object> rest) {}

    protected Twins() {
        field.selectRange(4, 7);
        entry.selectionRange(4, 7);
        entry.icursor(7);

        area.selectRange(14, 17);
        code.selectRange(14, 17);
        code.setStyleClass(8, 13, "key");
        text.setWrap(Wrap.NONE);
        text.tagAdd("sel", "2.6", "2.9");
        text.markSet("insert", "2.9");
        text.tagAdd("key", "2.0", "2.5");

        IntStream.range(0, 50).forEach(row -> list.getItems().add("item " + row));
        listbox.getItems().addAll(list.getItems());
        list.getSelectionModel().select(1);
        listbox.getSelectionModel().select(1);

        List<Person> people = List.of(new Person("Grace", 85), ada, new Person("Alan", 41));
        view.setItems(FXCollections.observableArrayList(people));
        table.setItems(FXCollections.observableArrayList(people));
        addColumn("Name", String.class, Person::name);
        addColumn("Age", Integer.class, Person::age);
        view.getSelectionModel().select(2);
        table.select(people.get(2));
    }

    /** Runs the piece of the page that has this number, and returns its value, if it has one. */
    public abstract Object run(int piece) throws Exception;

    protected static Object valueOf(Callable<?> expression) throws Exception {
        return expression.call();
    }

    protected static Object valueOf(Runnable statements) {
        statements.run();
        return null;
    }

    Node control(String className) {
        return List.<Node>of(field, entry, area, code, text, list, listbox, view, table).stream()
                .filter(control -> control.getClass().getSimpleName().equals(className))
                .findFirst()
                .orElseThrow();
    }

    /** Returns what the two sides of the table with this first heading show. */
    List<Seen> look(String heading) {
        return switch (heading) {
            case "TextField" -> List.of(seenIn(field, false), seenInEntry());
            case "TextArea" -> List.of(seenIn(area, area.isWrapText()), seenInText());
            case "CodeArea" -> List.of(seenInCode(), seenInTaggedText());
            case "ListView" -> List.of(seenInList(), seenInListbox());
            case "TableView" -> List.of(seenInView(), seenInTable());
            default -> throw new AssertionError("nothing compares a " + heading);
        };
    }

    private <V> void addColumn(String heading, Class<V> type, Function<Person, V> getter) {
        TableColumn<Person, V> column = new TableColumn<>(heading);
        column.setCellValueFactory(cell -> new SimpleObjectProperty<>(getter.apply(cell.getValue())));
        view.getColumns().add(column);
        table.getColumns().add(new GridColumn<>(heading, type, getter));
    }

    private static Seen seenIn(TextInputControl input, boolean wraps) {
        return seen(input.getText(), input.getSelectedText(), input.getCaretPosition(), input.isEditable(), wraps);
    }

    private Seen seenInEntry() {
        boolean editable = entry.getState() == State.NORMAL;
        return seen(entry.getText(), entry.getSelectedText(), entry.getCaretPosition(), editable, false);
    }

    private Seen seenInText() {
        boolean editable = text.getState() == State.NORMAL;
        return seen(text.getText(), text.getSelectedText(), caretOffset(), editable, text.getWrap() == Wrap.WORD);
    }

    private Seen seenInCode() {
        return seen(
                styled(code.getText(), code::getStyleOfChar),
                code.getSelectedText(),
                code.getCaretPosition(),
                code.getParagraphGraphicFactory() != null);
    }

    private Seen seenInTaggedText() {
        return seen(
                styled(text.getText(), offset -> text.tagNames("1.0 + " + offset + " chars")),
                text.getSelectedText(),
                caretOffset(),
                text.isLineNumbers());
    }

    private int caretOffset() {
        return text.count(CountUnit.CHARS, "1.0", "insert");
    }

    private static List<String> styled(String characters, IntFunction<Collection<String>> styles) {
        return IntStream.range(0, characters.length())
                .mapToObj(offset -> characters.charAt(offset) + ""
                        + styles.apply(offset).stream()
                                .filter(name -> !name.equals("sel"))
                                .toList())
                .toList();
    }

    private Seen seenInList() {
        return seen(
                List.copyOf(list.getItems()),
                List.copyOf(list.getSelectionModel().getSelectedIndices()),
                list.getSelectionModel().getSelectionMode(),
                list.getFocusModel().getFocusedIndex(),
                ((VirtualFlow<?>) list.lookup(".virtual-flow"))
                        .getFirstVisibleCell()
                        .getIndex(),
                list.isEditable());
    }

    private Seen seenInListbox() {
        return seen(
                List.copyOf(listbox.getItems()),
                listbox.curselection(),
                listbox.getSelectionModel().getSelectionMode(),
                listbox.index("active"),
                listbox.nearest(0),
                listbox.isEditable());
    }

    private Seen seenInView() {
        List<String> cells = view.getVisibleLeafColumns().stream()
                .flatMap(column -> view.getItems().stream().map(person -> "" + column.getCellData(person)))
                .toList();
        return seen(cells, List.copyOf(view.getSelectionModel().getSelectedItems()));
    }

    private Seen seenInTable() {
        List<String> cells = IntStream.range(0, table.getColumns().size())
                .filter(x -> table.getColumns().get(x).isVisible())
                .boxed()
                .flatMap(x -> IntStream.rangeClosed(1, table.getShownCount()).mapToObj(y -> table.get(x, y)))
                .toList();
        return seen(cells, List.copyOf(table.getSelectedItems()));
    }

    private static Seen seen(Object content, Object... rest) {
        return new Seen(content, List.of(rest));
    }
}
