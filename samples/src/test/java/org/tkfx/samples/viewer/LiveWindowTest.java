package org.tkfx.samples.viewer;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.scene.Parent;
import javafx.scene.control.Label;
import javafx.scene.layout.Pane;
import javafx.scene.paint.Color;
import org.junit.jupiter.api.Test;
import org.tkfx.testing.FxTest;
import org.tkfx.testing.Picture;

@FxTest
class LiveWindowTest {
    private final LiveWindow window = new LiveWindow("form.fxml");

    @Test
    void errorsLieOverTheLastGoodPictureUntilTheyAreMended() {
        adopt("blue");
        Picture good = Picture.of(root());
        window.showErrors(List.of("form.fxml:3: one", "form.css:1: two"));

        assertThat(Picture.of(root()).at(5, 5)).isEqualTo(Color.BLUE);
        assertThat(((Label) root().lookup(".viewer-errors")).getText()).isEqualTo("form.fxml:3: one\nform.css:1: two");

        window.showErrors(List.of());
        assertThat(Picture.of(root())).isEqualTo(good);
    }

    @Test
    void aNewVersionReplacesPictureAndErrors() {
        window.showErrors(List.of("form.fxml:1: broken from the start"));
        adopt("lime");

        assertThat(root().lookup(".viewer-errors")).isNull();
        assertThat(Picture.of(root()).count(Color.LIME)).isEqualTo(300 * 200);
    }

    private void adopt(String colour) {
        Pane content = new Pane();
        content.setPrefSize(300, 200);
        content.getStylesheets().add("data:text/css,.root%7B-fx-background-color:" + colour + "%7D");
        window.adopt(Windows.around(content).orElseThrow());
    }

    private Parent root() {
        return window.stage().getScene().getRoot();
    }
}
