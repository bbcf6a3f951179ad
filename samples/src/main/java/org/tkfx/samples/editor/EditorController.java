package org.tkfx.samples.editor;

import java.util.List;
import java.util.function.Function;
import javafx.beans.binding.Bindings;
import javafx.event.EventHandler;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.SplitPane;
import javafx.stage.WindowEvent;
import org.tkfx.control.TkText;
import org.tkfx.core.value.State;
import org.tkfx.core.value.Wrap;
import org.tkfx.layout.Scrolled;

/** Ties the editor's menus and status line to its text, its second view and its file. */
public final class EditorController {
    @FXML
    private SplitPane views;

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
    private final EventHandler<WindowEvent> closeGuard = this::guardClose;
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
    void initialize() {
        file = new OpenFile(text, prompts.apply(text));
        peer = text.peerCreate();
        peer.setId("peer");
        peer.setLineNumbers(true);
        peer.wrapProperty().bind(text.wrapProperty());
        lowerView = new Scrolled(peer, "osoe");
        active = text;
        for (TkText view : List.of(text, peer)) {
            // A new tag lies above the selection, whose colours it would hide.
            view.tagRaise("sel");
            view.focusedProperty().subscribe(focused -> activate(focused ? view : active));
            view.stateProperty().bind(file.loading.map(loading -> loading ? State.DISABLED : State.NORMAL));
            Highlighter.install(view);
        }

        title.textProperty()
                .bind(file.name.concat(
                        Bindings.when(text.modifiedProperty()).then(" (edited)").otherwise("")));
        format.textProperty().bind(file.format.asString());
        progress.progressProperty().bind(file.progress);
        progress.visibleProperty().bind(file.loading);
        progress.managedProperty().bind(file.loading);
        views.sceneProperty().flatMap(Scene::windowProperty).subscribe(window -> {
            if (window != null) {
                window.addEventFilter(WindowEvent.WINDOW_CLOSE_REQUEST, closeGuard);
            }
        });
    }

    @FXML
    void create() {
        file.create();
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
    void split() {
        if (split.isSelected()) {
            views.getItems().add(lowerView);
            // A pane that was resized before it had a divider gives the new item no room in its next layout.
            views.layout();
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

    private void activate(TkText view) {
        active = view;
        position.textProperty()
                .bind(view.caretProperty().map(at -> "Line " + at.line() + ", column " + (at.column() + 1)));
    }

    private void guardClose(WindowEvent request) {
        if (!file.mayClose()) {
            request.consume();
        }
    }
}
