package org.tkfx.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javafx.geometry.Bounds;
import javafx.scene.control.Label;
import javafx.scene.paint.Color;
import javafx.scene.shape.Rectangle;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;
import org.tkfx.testing.Picture;
import org.tkfx.testing.User;

@FxTest
class TextGutterTest extends TextFixture {
    private final List<Label> made = new ArrayList<>();
    private final Set<Integer> marked = new HashSet<>();

    @BeforeEach
    void fill() {
        numberLines(1000);
        text.setGutterFactory((line, recycled) -> {
            if (line % 2 == 1 && !marked.contains(line)) {
                return null;
            }
            if (recycled == null) {
                made.add(new Label());
            }
            Label label = recycled == null ? made.get(made.size() - 1) : (Label) recycled;
            label.setText(String.valueOf(line % 10));
            return label;
        });
        Fx.layout();
    }

    @Test
    void nodesStandBesideTheirLinesAndAreUsedAgain() {
        for (int top = 1; top < 900; top += 37) {
            text.yview(top + ".0");
            Fx.layout();
            assertThat(shown()).hasSize(5).allSatisfy(label -> {
                Bounds box = text.sceneToLocal(label.localToScene(label.getLayoutBounds()));
                assertThat(text.index("@0," + box.getCenterY()).line() % 10).hasToString(label.getText());
                assertThat(box.getMaxX()).isLessThanOrEqualTo(box("@0,0").getMinX());
            });
        }
        assertThat(made).hasSizeLessThan(8);
    }

    @Test
    void aRefreshShowsTheProgramsNewData() {
        marked.add(1);
        text.refreshGutter();
        Fx.layout();
        assertThat(shown()).hasSize(6);
        text.setGutterFactory(null);
        Fx.layout();
        assertThat(shown()).isEmpty();
        assertLeft("1.0", 0);
    }

    @Test
    void theLaneGrowsForAWideNode() {
        text.setGutterFactory((line, recycled) -> recycled != null ? recycled : new Rectangle(70, 5));
        Fx.await("the text has made room", () -> box("1.0").getMinX() >= 70);
    }

    @Test
    void aClickOrTheActionNamesTheLineAndLeavesTheCaret() {
        List<Integer> lines = new ArrayList<>();
        text.setOnGutterClicked(event -> lines.add(event.getLine()));
        text.tagConfigure("off", "-elide", true);
        text.tagAdd("off", "2.0", "9.0");
        Fx.layout();
        User.click(text, 4, 2.5 * line);
        User.click(text, 10 * column, 0.5 * line);
        User.click(text, 4, 3.5 * line);
        text.keyBindings().invoke("clickGutter");
        assertThat(lines).containsExactly(10, 11, 1);
    }

    @Test
    void aFactoryThatThrowsLeavesTheTextDrawn() {
        assertThat(Fx.uncaughtDuring(() -> {
                    text.setGutterFactory((line, recycled) -> {
                        throw new IllegalStateException("no node");
                    });
                    text.setCurrentLineBackground(Color.RED);
                    assertThat(Picture.of(text).count(Color.RED)).isPositive();
                    text.setGutterFactory(null);
                }))
                .isNotEmpty();
    }

    private List<Label> shown() {
        return made.stream().filter(label -> label.getScene() != null).toList();
    }
}
