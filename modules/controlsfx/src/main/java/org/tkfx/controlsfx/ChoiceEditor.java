package org.tkfx.controlsfx;

import java.util.Locale;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.TkException;

/** Offers an option's keywords, as Tk and CSS write them. One that clashes with another option is taken back. */
final class ChoiceEditor extends OptionEditor {
    private final ComboBox<@Nullable Object> choices = new ComboBox<>();
    private final RefusalTip reason = new RefusalTip();

    ChoiceEditor(OptionItem item) {
        super(item);
        choices.getItems().setAll(item.choices());
        choices.setConverter(new StringConverter<>() {
            @Override
            public String toString(@Nullable Object choice) {
                return choice instanceof Enum<?> constant
                        ? constant.name().replace("_", "").toLowerCase(Locale.ROOT)
                        : "";
            }

            @Override
            public @Nullable Object fromString(String keyword) {
                return item.option().read(keyword);
            }
        });
        choices.setDisable(!item.isEditable());
        choices.valueProperty().subscribe((before, chosen) -> apply(chosen));
        item.follow(choices, this::show);
    }

    @Override
    public Node getEditor() {
        return choices;
    }

    @Override
    void show() {
        choices.setValue(item.getValue());
    }

    private void apply(@Nullable Object chosen) {
        try {
            reason.hide();
            item.setValue(chosen);
        } catch (TkException refused) {
            reason.setText(refused.getMessage());
            // A combo box cannot be given another value while it tells of one.
            Platform.runLater(() -> {
                show();
                reason.showUnder(choices);
            });
        }
    }
}
