package org.tkfx.samples.lists;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import javafx.beans.binding.Bindings;
import javafx.collections.FXCollections;
import javafx.collections.transformation.FilteredList;
import javafx.fxml.FXML;
import javafx.scene.control.Label;
import org.tkfx.control.TkEntry;
import org.tkfx.control.TkListbox;
import org.tkfx.event.CellValidateEvent;
import org.tkfx.event.EditDoneEvent;
import org.tkfx.event.ItemEvent;

/** A million of the program's own objects in cells, to be filtered, read and renamed. */
public final class MailController {
    private final FilteredList<Mail> matches = new FilteredList<>(FXCollections.observableList(Inbox.of(1_000_000)));

    @FXML
    private TkEntry filter;

    @FXML
    private TkListbox<Mail> mails;

    @FXML
    private Label status;

    @FXML
    void initialize() {
        mails.setItems(matches);
        mails.selectionSet(2);
        mails.activate(2);
        mails.setCellFactory(listbox -> new MailCell());
        mails.setTooltipFactory(mail -> mail.subject + "\nFrom " + mail.sender.title + "\n" + mail.preview);
        filter.textProperty().subscribe((before, now) -> matches.setPredicate(containing(now)));
        status.textProperty()
                .bind(Bindings.format(
                        "%,d of %,d selected",
                        Bindings.size(mails.getSelectionModel().getSelectedIndices()), Bindings.size(matches)));
    }

    @FXML
    void markRead(ItemEvent event) {
        matches.get(event.getIndex()).unread = 0;
        mails.refresh();
    }

    @FXML
    void checkSubject(CellValidateEvent event) {
        if (event.getNewText().isBlank()) {
            event.reject("A mail needs a subject");
        }
    }

    @FXML
    void rename(EditDoneEvent event) {
        matches.get(event.getRow()).subject = event.getNewText().strip();
    }

    private static Predicate<Mail> containing(String words) {
        String part = words.strip().toLowerCase(Locale.ROOT);
        // The mails share their texts, so each is searched only once.
        Map<String, Boolean> searched = new HashMap<>();
        Predicate<String> has = text -> searched.computeIfAbsent(
                text, key -> key.toLowerCase(Locale.ROOT).contains(part));
        return mail -> has.test(mail.subject) || has.test(mail.sender.title) || has.test(mail.preview);
    }
}
