package org.tkfx.internal.entry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import javafx.scene.paint.Paint;
import javafx.scene.text.Font;
import javafx.scene.text.Text;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tkfx.control.EntryField;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;
import org.tkfx.testing.Picture;

@FxTest
class EntryLooksTest {
    private final EntryField field = new EntryField("Name");
    private VBox root;

    @BeforeEach
    void show() {
        field.setText("value");
        field.setFocusTraversable(false);
        root = Fx.show(field);
    }

    private Label label() {
        Fx.layout();
        return (Label) field.lookup(".label");
    }

    private Picture pictureWith(String option, String value) {
        field.configure(option, value);
        Fx.layout();
        return Picture.of(field);
    }

    @ParameterizedTest
    @ValueSource(strings = {"-textfont", "-labelfont"})
    void aFontsLinesAreDrawnUntilAnotherFontIsGiven(String option) {
        Picture plain = pictureWith(option, "Times 14");
        assertThat(List.of(
                        plain,
                        pictureWith(option, "Times 14 underline"),
                        pictureWith(option, "-family Times -size 14 -overstrike 1"),
                        pictureWith(option, "Times 14 {underline overstrike}")))
                .doesNotHaveDuplicates();
        assertThat(pictureWith(option, "Times 14")).isEqualTo(plain);
    }

    @Test
    void aFontThatTkCouldNotDescribeIsStillLaidOut() {
        field.setFont(Font.font(5000));
        Fx.layout();
        assertThat(((Text) field.lookup(".viewport > .text")).isUnderline()).isFalse();
    }

    @Test
    void aLabelWithoutAFontInheritsOneAgain() {
        root.setStyle("-fx-font-size: 21px");
        field.configure("-labelfont", "Times -30");
        Fx.layout();
        field.configure("-labelfont", "");
        assertThat(label().getFont().getSize()).isEqualTo(21);
    }

    @Test
    void aLabelsOwnFontWinsOverAnInheritedSize() {
        root.setStyle("-fx-font-size: 21px");
        field.configure("-labelfont", "Times -30");
        assertThat(label().getFont().getSize()).isEqualTo(30);
    }

    @Test
    void theFirstFrameHasTheLabelsLines() {
        EntryField fresh = new EntryField("Name");
        fresh.configure("-labelfont", "Times 14 underline overstrike");
        Fx.show(fresh);
        Text text = (Text) fresh.lookup(".label > .text");
        assertThat(List.of(text.isUnderline(), text.isStrikethrough())).containsOnly(true);
    }

    @Test
    void theLabelIsLightOnADarkBackgroundEvenIfTheEntryIsWhite() {
        root.setStyle("-fx-background: black; -fx-control-inner-background: white");
        assertThat(label().getTextFill()).isEqualTo(Color.WHITE);
    }

    @Test
    void aStylesheetColoursTheLabelAndItsBitmap() {
        field.setLabelBitmap("gray75");
        field.setLabelText("");
        root.getStylesheets().add("data:text/css,.label%7B-fx-text-fill:orange%7D");
        assertThat(label().getTextFill()).isEqualTo(Color.ORANGE);
        assertThat(Picture.of(field).count(Color.ORANGE)).isPositive();
    }

    @Test
    void theLabelTakesTheProgramsColoursAndThenItsOwnAgain() {
        Paint own = label().getTextFill();
        field.configure("-state", "disabled", "-disabledforeground", "blue");
        assertThat(label().getTextFill()).isEqualTo(Color.BLUE);
        field.configure("-state", "normal");
        assertThat(label().getTextFill()).isEqualTo(own);
        field.configure("-foreground", "red");
        assertThat(label().getTextFill()).isEqualTo(Color.RED);
    }
}
