package org.tkfx.samples.lists;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import javafx.fxml.FXMLLoader;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.paint.Color;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tkfx.control.Theme;
import org.tkfx.control.TkEntry;
import org.tkfx.control.TkListbox;
import org.tkfx.testing.Contrast;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;
import org.tkfx.testing.Picture;
import org.tkfx.testing.User;

@FxTest
class MailTest {
    private Parent sample;
    private TkListbox<Mail> mails;
    private TkEntry filter;

    @BeforeEach
    @SuppressWarnings("unchecked")
    void show() throws IOException {
        sample = FXMLLoader.load(MailController.class.getResource("mail.fxml"));
        Fx.show(sample);
        mails = (TkListbox<Mail>) sample.lookup("#mails");
        filter = (TkEntry) sample.lookup("#filter");
    }

    @Test
    void aMillionMailsHaveAFewCells() {
        assertThat(textOf("#status")).isEqualTo("1 of %,d selected".formatted(1_000_000));
        mails.see("end");
        Fx.layout();
        assertThat(mails.lookupAll(".tk-list-cell")).hasSizeBetween(7, 20);
    }

    @Test
    void theFilterSearchesSubjectSenderAndText() {
        for (String words : new String[] {"TRAIN tickets", " travel office ", "seat 42"}) {
            filter.setText(words);
            assertThat(mails.getItems().stream().map(mail -> mail.sender).distinct())
                    .containsExactly(Mail.Sender.TRAVEL);
        }
        filter.setText("no such words");
        Fx.layout();
        assertThat(textOf(".placeholder > .label")).isEqualTo("No mail matches");
    }

    @Test
    void aFilteredMailIsRenamedButNotToNothing() {
        filter.setText("hotel confirmed");
        Fx.layout();
        Mail mail = mails.getItems().get(1);
        clickRow(1);
        User.push(KeyCode.F2);
        User.type(" ");
        User.push(KeyCode.ENTER);
        assertThat(textOf(".edit-message")).isEqualTo("A mail needs a subject");
        assertThat(mail.subject).isEqualTo("Hotel confirmed");

        User.type("Booked");
        User.push(KeyCode.ENTER);
        assertThat(selected(".item-text").getText()).isEqualTo("Booked");
        filter.setText("booked");
        assertThat(mails.getItems()).containsExactly(mail);
    }

    @Test
    void enterTakesTheBadgeAway() {
        clickRow(0);
        assertThat(selected(".badge").isVisible()).isTrue();
        User.push(KeyCode.ENTER);
        assertThat(selected(".badge").isVisible()).isFalse();
    }

    @ParameterizedTest
    @EnumSource(Theme.class)
    void everyTextIsLegibleWithAndWithoutTheFocus(Theme theme) {
        theme.applyTo(sample.getScene());
        clickRow(0);
        User.moveTo(mails, 100, mails.bbox(1).orElseThrow().getCenterY());
        for (Node focused : new Node[] {mails, filter}) {
            focused.requestFocus();
            Picture picture = Picture.of(mails);
            assertThat(mails.lookupAll(".row Label")).isNotEmpty().allSatisfy(node -> {
                Bounds box = mails.sceneToLocal(node.localToScene(node.getLayoutBounds()));
                if (node.isVisible() && mails.getLayoutBounds().contains(box)) {
                    Color ground = picture.at(box.getCenterX(), box.getMinY() + 1);
                    assertThat(Contrast.of(((Label) node).getTextFill(), ground))
                            .as("%s with the focus in %s", node, focused)
                            .isGreaterThanOrEqualTo(Contrast.LEAST_FOR_TEXT);
                }
            });
        }
    }

    private void clickRow(int index) {
        User.click(mails, 100, mails.bbox(index).orElseThrow().getCenterY());
    }

    private Label selected(String part) {
        return (Label) mails.lookupAll(".tk-list-cell").stream()
                .filter(cell -> ((MailCell) cell).isSelected())
                .findFirst()
                .orElseThrow()
                .lookup(part);
    }

    private String textOf(String selector) {
        return ((Label) sample.lookup(selector)).getText();
    }
}
