package org.tkfx.samples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import javafx.fxml.FXMLLoader;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import org.junit.jupiter.api.Test;
import org.tkfx.control.EntryField;
import org.tkfx.control.TkEntry;
import org.tkfx.core.value.Relief;
import org.tkfx.layout.FormPane;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;
import org.tkfx.testing.User;

/** Loads a form that mixes rules, static constraints, options and styles, with a plain FXMLLoader. */
@FxTest
class MixedFormTest {
    @Test
    void loadsAsItStandsAndLaysOutRight() throws IOException {
        FormPane form = FXMLLoader.load(getClass().getResource("mixed-form.fxml"));
        form.setPrefSize(600, 200);
        Fx.show(form);
        EntryField age = (EntryField) form.lookup("#age");
        TkEntry secret = (TkEntry) form.lookup("#secret");
        Bounds save = form.formGeometry(form.lookup("#save")).orElseThrow();

        assertThat(form.formGeometry(age)).contains(new BoundingBox(10, 10, 285, age.prefHeight(-1)));
        assertThat(form.formGeometry(secret)).contains(new BoundingBox(305, 10, 285, secret.prefHeight(-1)));
        assertThat(List.of(save.getMaxX(), save.getMaxY())).containsExactly(590.0, 190.0);
        assertThat(secret.getRelief()).isEqualTo(Relief.GROOVE);

        // The first focus comes with a frame, which could otherwise fall between two keys.
        Fx.await("the first field has the focus", age::isFocused);
        User.type("1a234");
        assertThat(age.getText()).isEqualTo("123");
    }
}
