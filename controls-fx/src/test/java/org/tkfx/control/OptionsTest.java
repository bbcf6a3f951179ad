package org.tkfx.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.Cursor;
import javafx.scene.paint.Color;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tkfx.core.TkException;
import org.tkfx.core.value.OptionInfo;
import org.tkfx.core.value.Relief;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;
import org.tkfx.testing.Picture;

@FxTest
class OptionsTest {
    private final TkEntry entry = new TkEntry();

    @Test
    void takesAliasesAbbreviationsAndTkForms() {
        entry.configure(
                "-bg",
                "gray65",
                "-bd",
                "2m",
                "-rel",
                "gro",
                "-font",
                "Courier 12 bold",
                "-exportsel",
                "yes",
                "-cursor",
                "hand2");
        assertThat(entry.getBackgroundColor()).isEqualTo(Color.rgb(166, 166, 166));
        assertThat(entry.getBorderWidth()).isCloseTo(7.559, within(0.001));
        assertThat(entry.getFont()).isEqualTo(Font.font("Monospaced", FontWeight.BOLD, 16));
        assertThat(entry.getCursor()).isEqualTo(Cursor.HAND);
        assertThat(Stream.of("-background", "-borderwidth", "-relief", "-font", "-exportselection")
                        .map(entry::cget))
                .containsExactly("gray65", "2m", "groove", "Courier 12 bold", "1");
    }

    @Test
    void cgetFollowsThePropertyAndTheEmptyStringUnsets() {
        entry.configure("-bg", "gray65");
        entry.setBackgroundColor(Color.RED);
        assertThat(entry.configure("-bg")).isEqualTo(new OptionInfo("-background", "backgroundColor", "", "#ff0000"));
        entry.configure("-bg", "");
        assertThat(entry.getBackgroundColor()).isNull();
    }

    @Test
    void errorsQuoteTheInputAndListWhatIsAllowed() {
        assertThatThrownBy(() -> entry.configure("-sel", "red"))
                .hasMessage("bad option \"-sel\": must be -selectbackground, -selectborderwidth or -selectforeground");
        assertThatThrownBy(() -> entry.cget("-colour")).hasMessageContainingAll("\"-colour\"", "-justify");
        assertThatThrownBy(() -> entry.configure("-bd", 1, "-fg")).hasMessageContaining("followed by its value");
        assertThatThrownBy(() -> entry.setBorderWidth(Double.NaN)).isInstanceOf(TkException.class);
    }

    @Test
    void aBoundPropertyRefusesTheWholeCall() {
        entry.reliefProperty().bind(new SimpleObjectProperty<>());
        assertThatThrownBy(() -> entry.configure("-bd", 9, "-relief", "ridge")).isInstanceOf(TkException.class);
        assertThat(entry.getBorderWidth()).isEqualTo(2);
        assertThat(entry.getRelief()).as("the default stands in for null").isEqualTo(Relief.FLAT);
    }

    @Test
    void aTextVariableIsBoundBothWaysUntilItIsUnset() {
        StringProperty variable = new SimpleStringProperty("a");
        entry.configure("-textvariable", variable);
        entry.insert("end", "b");
        assertThat(variable.get()).isEqualTo("ab");
        entry.configure("-textvariable", "");
        variable.set("c");
        assertThat(entry.getText()).isEqualTo("ab");
    }

    @Test
    void cssNoneUnsetsAndTheFontIsInherited() {
        Fx.show(entry).setStyle("-fx-font-size: 20px");
        entry.setStyle("-tk-select-foreground: none; -tk-relief: none; -tk-border-width: none");
        Fx.layout();
        assertThat(entry.getSelectForeground()).isNull();
        assertThat(entry.getRelief()).isEqualTo(Relief.FLAT);
        assertThat(entry.getFont().getSize()).isEqualTo(20);
    }

    /** The shades are those that Tk draws around its default grey. */
    @ParameterizedTest
    @CsvSource({
        "flat,   #d9d9d9, #d9d9d9, #d9d9d9",
        "raised, #ffffff, #ffffff, #828282",
        "sunken, #828282, #828282, #ffffff",
        "groove, #828282, #ffffff, #ffffff",
        "ridge,  #ffffff, #828282, #828282",
        "solid,  #000000, #000000, #000000"
    })
    void eachReliefHasItsShades(String relief, String topOuter, String topInner, String bottomOuter) {
        entry.configure("-relief", relief, "-bd", 4, "-bg", "#d9d9d9", "-highlightthickness", 0);
        Fx.show(entry);
        Picture picture = Picture.of(entry);
        assertThat(List.of(picture.at(50, 0), picture.at(50, 3), picture.at(50, entry.getHeight() - 1)))
                .containsExactly(Color.web(topOuter), Color.web(topInner), Color.web(bottomOuter));
    }
}
