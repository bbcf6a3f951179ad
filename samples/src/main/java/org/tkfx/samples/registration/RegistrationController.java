package org.tkfx.samples.registration;

import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import javafx.application.Platform;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import org.tkfx.control.EntryField;
import org.tkfx.control.Forms;
import org.tkfx.control.TkEntry;
import org.tkfx.event.ValidateEvent;

/** Adds the rules that the FXML cannot ask of the entries themselves. */
public final class RegistrationController {
    private static final Pattern EMAIL = Pattern.compile("[^@]+@[^@.]+(\\.[^@.]+)+");
    private static final int SHORTEST_PASSWORD = 8;

    @FXML
    private Node form;

    @FXML
    private EntryField firstName;

    @FXML
    private EntryField lastName;

    @FXML
    private EntryField email;

    @FXML
    private EntryField password;

    @FXML
    private EntryField repeat;

    @FXML
    private EntryField age;

    @FXML
    private TkEntry voucher;

    @FXML
    private CheckBox terms;

    @FXML
    private Label outcome;

    /** The marks follow each key. A form that was cleared has none until the user has tried to register. */
    private boolean marking = true;

    /** Called by the FXML loader. */
    public RegistrationController() {}

    @FXML
    void initialize() {
        List.of(email, password, repeat).forEach(field -> field.textProperty().subscribe(this::markProblems));
        markProblems();
    }

    @FXML
    void refuseSpaces(ValidateEvent event) {
        if (event.getChange().chars().anyMatch(Character::isWhitespace)) {
            event.reject();
        }
    }

    @FXML
    void toUpperCase(ValidateEvent event) {
        event.correct(event.getProposedValue().toUpperCase(Locale.ROOT));
    }

    @FXML
    void register() {
        marking = true;
        markProblems();
        if (Forms.focusFirstInvalid(form)) {
            outcome.setText("");
        } else if (!terms.isSelected()) {
            outcome.setText("Accept the terms of use to go on.");
            leadTo(terms);
        } else {
            outcome.setText("Welcome, " + firstName.getText().strip() + ". You are registered.");
        }
    }

    @FXML
    void reset() {
        marking = false;
        List.of(firstName, lastName, email, password, repeat, age, voucher).forEach(entry -> entry.setText(""));
        terms.setSelected(false);
        outcome.setText("");
        markProblems();
        leadTo(firstName);
    }

    private void markProblems() {
        mark(email, EMAIL.asMatchPredicate(), "Enter an address such as you@example.org");
        mark(password, text -> text.length() >= SHORTEST_PASSWORD, "Too short");
        mark(repeat, password.getText()::equals, "The two passwords differ");
    }

    private void mark(EntryField field, Predicate<String> test, String advice) {
        field.setErrorText(marking && !field.getText().isEmpty() && !test.test(field.getText()) ? advice : "");
    }

    /** Waits a turn, because a button that is fired by its mnemonic takes the focus afterwards. */
    private static void leadTo(Node field) {
        Platform.runLater(field::requestFocus);
    }
}
