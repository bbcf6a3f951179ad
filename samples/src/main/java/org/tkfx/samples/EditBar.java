package org.tkfx.samples;

import java.util.List;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;

/** The line under a page's tabs: what can be done there, or else why the example has not followed an edit. */
final class EditBar extends HBox {
    private static final PseudoClass WARNING = PseudoClass.getPseudoClass("warning");

    private final Label message = new Label();
    private final Button remedy = new Button();
    private final Button reset = new Button("Reset");
    private String advice = "";

    EditBar(Runnable resetSources) {
        getStyleClass().add("sampler-edit-bar");
        message.setId("edit-message");
        message.setWrapText(true);
        message.setMaxWidth(Double.MAX_VALUE);
        setHgrow(message, Priority.ALWAYS);
        remedy.setId("edit-remedy");
        reset.setId("edit-reset");
        reset.setTooltip(new Tooltip("Brings back this page's own FXML and CSS. Undo in a tab takes that back."));
        reset.setOnAction(event -> resetSources.run());
        for (Button button : List.of(remedy, reset)) {
            button.setMinWidth(USE_PREF_SIZE);
            button.setVisible(false);
            button.managedProperty().bind(button.visibleProperty());
        }
        visibleProperty().bind(message.textProperty().isNotEmpty().or(reset.visibleProperty()));
        managedProperty().bind(visibleProperty());
        getChildren().addAll(message, remedy, reset);
    }

    /** Sets what it says while there is no warning. */
    void setAdvice(String text) {
        advice = text;
        if (!getPseudoClassStates().contains(WARNING)) {
            message.setText(text);
        }
    }

    void setEdited(boolean edited) {
        reset.setVisible(edited);
    }

    void warn(String text) {
        message.setText(text);
        remedy.setVisible(false);
        pseudoClassStateChanged(WARNING, true);
    }

    /** Warns, and offers a button. */
    void warn(String text, String button, Runnable action) {
        warn(text);
        remedy.setText(button);
        remedy.setAccessibleHelp(text);
        remedy.setOnAction(event -> action.run());
        remedy.setVisible(true);
    }

    void clear() {
        pseudoClassStateChanged(WARNING, false);
        remedy.setVisible(false);
        message.setText(advice);
    }
}
