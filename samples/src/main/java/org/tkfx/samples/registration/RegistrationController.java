package org.tkfx.samples.registration;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import javafx.application.Platform;
import javafx.css.PseudoClass;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import org.tkfx.control.EntryField;
import org.tkfx.control.TkEntry;
import org.tkfx.event.ValidateEvent;

/** Checks the form as a whole. What can be checked key by key, the FXML asks of the entries themselves. */
public final class RegistrationController {
    private static final PseudoClass PROBLEM = PseudoClass.getPseudoClass("problem");
    private static final Pattern EMAIL = Pattern.compile("[^@]+@[^@.]+(\\.[^@.]+)+");
    private static final int SHORTEST_PASSWORD = 8;
    private static final int YOUNGEST = 16;
    private static final int OLDEST = 120;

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
    private Label message;

    private final List<Requirement> requirements = new ArrayList<>();

    /** Nothing is marked until the user has tried to register; from then on the marks follow each key. */
    private boolean marking;

    private record Requirement(Node field, BooleanSupplier met, String advice) {}

    /** Called by the FXML loader. */
    public RegistrationController() {}

    @FXML
    void initialize() {
        require(firstName, text -> !text.isBlank(), "Enter your first name.");
        require(lastName, text -> !text.isBlank(), "Enter your last name.");
        require(email, EMAIL.asMatchPredicate(), "Enter an email address such as you@example.org.");
        require(
                password,
                text -> text.length() >= SHORTEST_PASSWORD,
                "The password needs " + SHORTEST_PASSWORD + " or more characters.");
        require(repeat, text -> text.equals(password.getText()), "The two passwords differ.");
        require(age, RegistrationController::isAllowedAge, "Enter an age from " + YOUNGEST + " to " + OLDEST + ".");
        requirements.add(new Requirement(terms, terms::isSelected, "Accept the terms of use to go on."));
        terms.selectedProperty().addListener((property, before, now) -> markProblems());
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
        firstUnmet()
                .ifPresentOrElse(
                        unmet -> leadTo(unmet.field()),
                        () -> message.setText("Welcome, " + firstName.getText().strip() + ". You are registered."));
    }

    @FXML
    void reset() {
        marking = false;
        List.of(firstName, lastName, email, password, repeat, age).forEach(EntryField::clear);
        voucher.clear();
        terms.setSelected(false);
        markProblems();
        leadTo(firstName);
    }

    private void require(EntryField field, Predicate<String> test, String advice) {
        requirements.add(new Requirement(field, () -> test.test(field.getText()), advice));
        field.textProperty().addListener((property, before, now) -> markProblems());
    }

    private void markProblems() {
        for (Requirement requirement : requirements) {
            boolean problem = marking && !requirement.met().getAsBoolean();
            requirement.field().pseudoClassStateChanged(PROBLEM, problem);
            requirement.field().setAccessibleHelp(problem ? requirement.advice() : null);
        }
        Optional<Requirement> unmet = marking ? firstUnmet() : Optional.empty();
        message.setText(unmet.map(Requirement::advice).orElse(""));
        message.pseudoClassStateChanged(PROBLEM, unmet.isPresent());
    }

    private Optional<Requirement> firstUnmet() {
        return requirements.stream()
                .filter(requirement -> !requirement.met().getAsBoolean())
                .findFirst();
    }

    /** Waits a turn, because a button that is fired by its mnemonic takes the focus afterwards. */
    private static void leadTo(Node field) {
        Platform.runLater(field::requestFocus);
    }

    private static boolean isAllowedAge(String digits) {
        int years = digits.isEmpty() ? 0 : Integer.parseInt(digits);
        return years >= YOUNGEST && years <= OLDEST;
    }
}
