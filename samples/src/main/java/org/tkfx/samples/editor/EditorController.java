package org.tkfx.samples.editor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.function.Function;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.SplitPane;
import org.jspecify.annotations.Nullable;
import org.tkfx.control.TkText;
import org.tkfx.core.value.State;
import org.tkfx.core.value.Wrap;
import org.tkfx.layout.Scrolled;
import org.tkfx.samples.files.Background;
import org.tkfx.samples.files.Dialogs;
import org.tkfx.samples.files.OpenFile;
import org.tkfx.samples.files.Prompts;
import org.tkfx.syntax.Syntax;

/** Ties the editor's menus and status line to its text, its second view and its file. */
public final class EditorController {
    @FXML
    private SplitPane views;

    @FXML
    private Scrolled upperView;

    @FXML
    private TkText text;

    @FXML
    private CheckMenuItem split;

    @FXML
    private CheckMenuItem wrap;

    @FXML
    private FindController findBarController;

    @FXML
    private Label title;

    @FXML
    private ProgressBar progress;

    @FXML
    private Label position;

    @FXML
    private Label format;

    private final Function<Node, Prompts> prompts;

    private EditedText content;
    private OpenFile file;
    private TkText peer;
    private Scrolled lowerView;
    private TkText active;

    /** Creates a controller that asks its questions in dialogs. */
    public EditorController() {
        this(Dialogs::new);
    }

    EditorController(Function<Node, Prompts> prompts) {
        this.prompts = prompts;
    }

    @FXML
    void initialize() throws IOException {
        content = new EditedText(text);
        file = new OpenFile(content, prompts.apply(text), new Background());
        peer = text.peerCreate();
        peer.setId("peer");

        peer.wrapProperty().bind(text.wrapProperty());
        lowerView = new Scrolled(peer, "osoe");
        active = text;
        for (TkText view : List.of(text, peer)) {

            view.focusedProperty().subscribe(focused -> activate(focused ? view : active));
            view.stateProperty().bind(file.loadingProperty().map(loading -> loading ? State.DISABLED : State.NORMAL));
            view.highlighterProperty().bind(file.nameProperty().map(EditorController::syntaxOf));
            view.configure("-tabspaces", true, "-autoindent", true, "-linekeys", true, "-dragselection", true);
            file.takeDropsOn(view);
            LineSigns.install(view);
            Proofreader.install(view);
            Completion.install(view);
        }

        file.showIn(title, progress);
        format.textProperty().bind(file.formatProperty().asString());
        showExample();
    }

    @FXML
    void create() {
        file.create(() -> content.show(""));
    }

    @FXML
    void open() {
        file.open();
    }

    @FXML
    void save() {
        file.save();
    }

    @FXML
    void saveAs() {
        file.saveAs();
    }

    @FXML
    void convertToUtf8() {
        file.convertToUtf8();
    }

    @FXML
    void undo() {
        active.editUndo();
    }

    @FXML
    void redo() {
        active.editRedo();
    }

    @FXML
    void find() {
        findBarController.show(() -> active);
    }

    @FXML
    void complete() {
        active.keyBindings().invoke("complete");
    }

    @FXML
    void toggleBreakpoint() {
        new Breakpoints(active).toggle(active.getCaret().line());
    }

    @FXML
    void toggleFold() {
        new Folds(active).toggle(active.getCaret().line());
    }

    @FXML
    void split() {
        if (split.isSelected()) {
            views.getItems().setAll(upperView, lowerView);
            views.setDividerPositions(0.5);
            peer.yview(text.index("@0,0"));
        } else {
            views.getItems().remove(lowerView);
            activate(text);
            text.requestFocus();
        }
    }

    @FXML
    void wrap() {
        text.setWrap(wrap.isSelected() ? Wrap.WORD : Wrap.NONE);
    }

    private void showExample() throws IOException {
        try (InputStream example = requireNonNull(EditorController.class.getResourceAsStream("Tides.java.txt"))) {
            content.show(new String(example.readAllBytes(), UTF_8).replace("\r", ""));
        }
        file.startAs("Tides.java");
        new Folds(text).toggle(lineOf("record Wave"));
        new Breakpoints(text).toggle(lineOf("if (spare"));
        text.markSet("insert", (lineOf("SPRING_LEVEL") + 1) + ".0");
    }

    private int lineOf(String words) {
        return text.search(words, "1.0").orElseThrow().start().line();
    }

    private void activate(TkText view) {
        active = view;
        position.textProperty()
                .bind(view.caretProperty().map(at -> "Line " + at.line() + ", column " + (at.column() + 1)));
    }

    private static @Nullable Syntax syntaxOf(String fileName) {
        return fileName.equals(OpenFile.UNTITLED)
                ? Syntax.valueOf("java")
                : Syntax.forFile(fileName).orElse(null);
    }
}
