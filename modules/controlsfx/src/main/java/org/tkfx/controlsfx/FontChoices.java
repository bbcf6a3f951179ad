package org.tkfx.controlsfx;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.scene.text.Font;
import org.tkfx.control.TkEntry;
import org.tkfx.control.TkListbox;
import org.tkfx.layout.Scrolled;

/** The family, size and style of a font option. Each choice applies at once, and leaves the others as they are. */
final class FontChoices extends VBox {
    private final OptionItem item;
    private final TkListbox<String> families = new TkListbox<>(FXCollections.observableArrayList(Font.getFamilies()));
    private final TkEntry size = new TkEntry();
    private final CheckBox bold = new CheckBox("Bold");
    private final CheckBox italic = new CheckBox("Italic");
    private final List<String> lines;
    private String family;
    private double pixels;

    FontChoices(OptionItem item, Runnable close) {
        this.item = item;
        Font font = item.getValue() instanceof Font set ? set : Font.getDefault();
        family = font.getFamily();
        pixels = font.getSize();
        // Only Tk's form of a font has these.
        lines = Stream.of("underline", "overstrike")
                .filter(List.of(item.text().split("[\\s{}]+"))::contains)
                .toList();

        families.getStyleClass().add("dense");
        families.setAccessibleText("Family");
        families.getSelectionModel().select(family);
        families.getSelectionModel().selectedItemProperty().subscribe((before, chosen) -> {
            family = requireNonNullElse(chosen, family);
            apply();
        });
        families.setOnAction(event -> close.run());

        size.configure("-valuetype", "decimal", "-format", "0.##", "-min", "1", "-max", "200", "-width", 5);
        size.setAccessibleText("Size in pixels");
        size.valueProperty(Double.class).setValue(pixels);
        size.valueProperty(Double.class).subscribe((before, chosen) -> {
            pixels = requireNonNullElse(chosen, pixels);
            apply();
        });

        String style = font.getStyle().toLowerCase(Locale.ROOT);
        bold.setSelected(style.contains("bold"));
        italic.setSelected(style.contains("italic") || style.contains("oblique"));
        bold.setOnAction(event -> apply());
        italic.setOnAction(event -> apply());

        HBox traits = new HBox(size, new Label("px"), bold, italic);
        traits.getStyleClass().add("traits");
        getChildren().addAll(new Scrolled(families, "oe"), traits);
        // A root has the theme's background, which no one looked-up colour gives in every theme.
        getStyleClass().addAll("root", "font-choices");
        getStylesheets().add(OptionSheet.STYLESHEET);
    }

    /** Puts the keyboard on the present family. */
    void start() {
        int present = Math.max(0, families.getItems().indexOf(family));
        families.activate(present);
        families.see(present);
        families.requestFocus();
    }

    private void apply() {
        List<String> words = new ArrayList<>();
        words.add("{" + family + "}");
        // Tk's negative sizes are pixels.
        words.add(BigDecimal.valueOf(-pixels).stripTrailingZeros().toPlainString());
        if (bold.isSelected()) {
            words.add("bold");
        }
        if (italic.isSelected()) {
            words.add("italic");
        }
        words.addAll(lines);
        item.setValue(String.join(" ", words));
    }
}
