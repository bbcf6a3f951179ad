package org.tkfx.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;
import org.junit.jupiter.api.Test;
import org.tkfx.control.TkText;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;

@FxTest
class TextFontTest {
    private final Font serif = Font.font("Serif", 17);
    private final Font monospaced = Font.font("Monospaced", Font.getDefault().getSize());
    private final TkText text = new TkText();

    @Test
    void isMonospacedAndInheritsTheRest() {
        Fx.show(text).setStyle("-fx-font-size: 2em; -fx-font-weight: bold");
        Fx.layout();

        assertThat(text.getFont()).isEqualTo(Font.font("Monospaced", FontWeight.BOLD, 2 * monospaced.getSize()));
    }

    @Test
    void aFontThatIsSetKeepsItsFamilyUnderAStyledSize() {
        text.setFont(serif);
        Fx.show(text);
        assertThat(text.getFont()).isEqualTo(serif);

        text.setStyle("-fx-font-size: 20px");
        Fx.layout();
        assertThat(text.getFont()).isEqualTo(Font.font("Serif", 20));
    }

    @Test
    void soDoesOneThatIsSetLaterByAnyRoute() {
        Fx.show(text);
        text.configure("-font", serif);
        assertThat(fontAfterRestyling()).isEqualTo(serif);
        text.setFont(null);
        assertThat(fontAfterRestyling()).isEqualTo(monospaced);
        text.fontProperty().bind(new SimpleObjectProperty<>(serif));
        assertThat(fontAfterRestyling()).isEqualTo(serif);
    }

    @Test
    void soDoesJavaFxsDefaultFont() {
        text.setFont(Font.getDefault());
        Fx.show(text);

        assertThat(text.getFont()).isEqualTo(Font.getDefault());
    }

    private Font fontAfterRestyling() {
        text.getStyleClass().add("again");
        text.requestFocus();
        Fx.layout();
        return text.getFont();
    }
}
