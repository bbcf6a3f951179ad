package org.tkfx.samples.tour;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import javafx.fxml.FXMLLoader;
import javafx.geometry.Bounds;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Slider;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.tkfx.control.TkText;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;
import org.tkfx.testing.User;

@FxTest
class TourTest {
    private TkText text;

    @BeforeEach
    void show() throws IOException {
        Parent tour = FXMLLoader.load(TourController.class.getResource("tour.fxml"));
        Fx.show(tour);
        text = (TkText) tour.lookup("#text");
    }

    @Test
    void undoBringsTheTourBackAndGoesNoFurther() {
        String tour = text.getText();
        int controls = text.windowNames().size();
        text.requestFocus();
        User.push(KeyCode.SHORTCUT, KeyCode.A);
        User.type("x");
        assertThat(text.getText()).endsWith("x").doesNotContain("Embedding");
        for (int step = 0; step < 3; step++) {
            User.push(KeyCode.SHORTCUT, KeyCode.Z);
        }
        assertThat(text.getText()).isEqualTo(tour);
        assertThat(text.windowNames()).hasSize(controls);
        assertThat(text.tagNames("1.0")).contains("title");
    }

    @Test
    void aLinkLightsUpAndLeadsToItsHeading() {
        Bounds link = text.bbox("link.last - 2 chars").orElseThrow();
        User.moveTo(text, link.getCenterX(), link.getCenterY());
        Fx.layout();
        assertThat(text.get("hover.first", "hover.last")).isEqualTo("Embedding");
        assertThat(text.getCursor()).isEqualTo(Cursor.HAND);

        User.click(text, link.getCenterX(), link.getCenterY());
        assertThat(text.getSelectedText()).isEqualTo("Embedding");
        assertThat(text.tagNames("insert")).contains("heading");
        User.moveTo(text, 1, 1);
        assertThat(text.tagRanges("hover")).isEmpty();
    }

    @Test
    void theEmbeddedControlsActOnTheText() {
        text.see("end");
        Fx.layout();
        List<Node> controls = text.windowNames();
        assertThat(text.bbox("wheel").orElseThrow().getWidth()).isEqualTo(28);

        User.click(controls.get(0));
        assertThat(text.getText()).endsWith("Clicked.");
        assertThat(text.search("Here it is", "1.0")).isEmpty();
        User.click(controls.get(2));
        assertThat(text.search("Here it is", "1.0")).isPresent();

        double before = text.bbox("quote.first").orElseThrow().getMinX();
        ((Slider) controls.get(1)).setValue(50);
        assertThat(text.bbox("quote.first").orElseThrow().getMinX()).isEqualTo(before + 20);
    }
}
