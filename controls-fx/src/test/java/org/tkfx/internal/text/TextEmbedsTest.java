package org.tkfx.internal.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import javafx.geometry.BoundingBox;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.image.WritableImage;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tkfx.core.TkException;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;
import org.tkfx.testing.Picture;
import org.tkfx.testing.User;

@FxTest
class TextEmbedsTest extends TextFixture {
    private static Region block(double width, double height) {
        Region block = new Region();
        block.setPrefSize(width, height);
        return block;
    }

    @ParameterizedTest
    @CsvSource({"top, false, 3, 10", "center, false, 25, 10", "bottom, false, 47, 10", "center, true, 3, 54"})
    void aWindowIsAlignedPaddedAndStretched(String align, boolean stretch, double y, double height) {
        Region small = block(20, 10);
        text.windowCreate("end", block(30, 60));
        text.windowCreate("end", small, "-align", align, "-padx", 5, "-pady", 3, "-stretch", stretch);

        assertThat(box("1.1")).isEqualTo(new BoundingBox(35, y, 20, height));
        Fx.layout();
        assertThat(small.getBoundsInParent()).isEqualTo(box("1.1"));
        assertLeft("1.2", 60);
    }

    @Test
    void anImageStandsOnTheBaselineUnderAUniqueName() {
        WritableImage image = new WritableImage(8, 40);
        image.getPixelWriter().setColor(0, 39, Color.RED);
        text.setText("ab");

        assertThat(text.imageCreate("1.1", image, "-name", "dot", "-align", "baseline"))
                .isEqualTo("dot");
        assertThat(text.imageCreate("end", image, "-name", "dot", "-align", "top"))
                .isEqualTo("dot#1");
        assertThat(List.of(at("dot"), at("dot#1 - 1c"), text.getText())).containsExactly("1.1", "1.2", "ab");
        assertThat(row("1.0").baseline()).isEqualTo(40);
        assertThat(Picture.of(text).at(Math.round(column), 39)).isEqualTo(Color.RED);

        text.imageConfigure("dot", "-image", new WritableImage(50, 5));
        assertThat(box("dot").getWidth()).isEqualTo(50);
        text.delete("dot");
        assertThat(text.imageNames()).containsExactly("dot#1");
    }

    @Test
    void aWindowIsMadeWhenItComesIntoViewAndLeavesTheSceneWithIt() {
        numberLines(100);
        List<Node> made = new ArrayList<>();
        text.windowCreate("100.0", () -> {
            made.add(block(10, 100));
            return made.get(0);
        });
        Fx.layout();
        assertThat(made).isEmpty();

        text.see("100.0");
        assertThat(box("100.0").getHeight()).isEqualTo(100);
        text.see("1.0");
        Fx.layout();
        assertThat(made.get(0).getScene()).isNull();
        text.see("end");
        Fx.layout();
        assertThat(text.windowNames()).isEqualTo(made).hasSize(1);
        assertThat(text.index(made.get(0))).hasToString("100.0");
    }

    @Test
    void aNodeHasAnIndexOnlyWhileAWindowHoldsIt() {
        Button button = new Button();
        text.setText("abc");
        text.windowCreate("1.1", button);
        text.insert("1.0", "x");
        assertThat(text.index(button)).hasToString("1.2");

        text.windowConfigure("1.2", "-window", new Button());
        assertThatThrownBy(() -> text.index(button)).isInstanceOf(TkException.class);

        text.windowCreate("1.0", button);
        assertThat(text.index(button)).hasToString("1.0");

        text.delete("1.0");
        assertThatThrownBy(() -> text.index(button)).isInstanceOf(TkException.class);
    }

    @Test
    void anEmbeddedControlWorksAndTheRowFollowsItsSize() {
        Button button = new Button("Go");
        button.setId("go");
        button.setOnAction(event -> button.setPrefWidth(150));
        text.windowCreate("end", button);
        text.insert("end", "x");
        Fx.layout();

        User.click(button);

        assertLeft("go + 1 chars", 150);
        assertThat(text.isFocused()).isFalse();
        text.delete("go");
        Fx.layout();
        assertThat(button.getParent()).isNull();
    }

    @Test
    void badWindowsAreRefused() {
        Region once = block(5, 5);
        text.windowCreate("end", once);

        assertThatThrownBy(() -> text.windowCreate("end", once)).isInstanceOf(TkException.class);
        assertThatThrownBy(() -> text.windowCreate("end", text.getParent())).isInstanceOf(TkException.class);
        assertThatThrownBy(() -> text.windowCreate("end", block(1, 1), "-align", "left"))
                .isInstanceOf(TkException.class);
        assertThatThrownBy(() -> text.imageCget("1.0", "-padx")).isInstanceOf(TkException.class);
        assertThat(at("end - 1c")).isEqualTo("1.1");
    }
}
