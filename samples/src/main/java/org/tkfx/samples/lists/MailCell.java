package org.tkfx.samples.lists;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.Locale;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.tkfx.control.TkListCell;

/** An avatar, two lines, a time and a badge. The looks are in mail.css. */
final class MailCell extends TkListCell<Mail> {
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofLocalizedTime(FormatStyle.SHORT);
    private static final DateTimeFormatter DATE = DateTimeFormatter.ofLocalizedDate(FormatStyle.MEDIUM);

    private final Label avatar = label("avatar");
    // The list's editor opens over the node of this class.
    private final Label subject = label("item-text");
    private final Label preview = label("preview");
    private final Label time = label("time");
    private final Label badge = label("badge");
    private final HBox row;

    MailCell() {
        VBox lines = new VBox(subject, preview);
        VBox marks = new VBox(time, badge);
        row = new HBox(avatar, lines, marks);
        lines.getStyleClass().add("lines");
        marks.getStyleClass().add("marks");
        row.getStyleClass().add("row");
        HBox.setHgrow(lines, Priority.ALWAYS);
        // The lines give way, so that the time is never cut off.
        marks.setMinWidth(USE_PREF_SIZE);
    }

    @Override
    protected void updateItem(@Nullable Mail mail, boolean empty) {
        super.updateItem(mail, empty);
        setGraphic(mail == null ? null : row);
        if (mail != null) {
            avatar.setText(mail.sender.title.substring(0, 1));
            avatar.getStyleClass().setAll("avatar", mail.sender.name().toLowerCase(Locale.ROOT));
            subject.setText(mail.subject);
            preview.setText(mail.sender.title + " · " + mail.preview);
            time.setText(timeOrDate(mail.received()));
            badge.setText(Integer.toString(mail.unread));
            badge.setVisible(mail.unread > 0);
        }
    }

    private static String timeOrDate(Instant received) {
        boolean recent = Duration.between(received, Instant.now()).toDays() == 0;
        return (recent ? TIME : DATE).format(received.atZone(ZoneId.systemDefault()));
    }

    private static Label label(String styleClass) {
        Label label = new Label();
        label.getStyleClass().add(styleClass);
        return label;
    }
}
