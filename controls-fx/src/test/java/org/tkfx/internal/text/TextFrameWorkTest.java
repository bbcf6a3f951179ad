package org.tkfx.internal.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.text.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tkfx.control.TkText;
import org.tkfx.core.text.Tag;
import org.tkfx.core.value.CountUnit;
import org.tkfx.core.value.ScrollUnit;
import org.tkfx.core.value.TaggedText;
import org.tkfx.internal.Surface;
import org.tkfx.internal.input.Composition;
import org.tkfx.internal.text.layout.Style;
import org.tkfx.internal.text.layout.Styles;
import org.tkfx.internal.text.layout.TextScrolling;
import org.tkfx.internal.text.layout.TextView;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;
import org.tkfx.testing.Repaints;
import org.tkfx.testing.User;

/** What a frame does, counted in rows and nodes. */
@FxTest
class TextFrameWorkTest extends TextFixture {
    private static final Consumer<TkText> SEE_END = log -> log.see("end");

    @Test
    void aKeyRepaintsOnlyItsRow() {
        text.setText("one two one two\n".repeat(30));
        text.tagConfigure(
                "boxed", "-background", "gold", "-relief", "raised", "-borderwidth", 2, "-bgstipple", "gray50");
        text.tagConfigure("wavy", "-underline", true, "-underlinestyle", "wavy", "-foreground", "red");
        text.setLineNumbers(true);
        for (int line = 1; line <= 30; line++) {
            text.tagAdd("boxed", line + ".0", line + ".3");
            text.tagAdd("wavy", line + ".4", line + ".5", line + ".12", line + ".15");
        }
        text.requestFocus();
        text.markSet("insert", "3.5");
        Fx.layout();
        Bounds row = text.localToScene(box("3.0"));

        // This takes the row's first wave away, and with it a string that other rows have too.
        List<Bounds> repainted = Repaints.during(text, () -> User.push(KeyCode.BACK_SPACE));

        assertThat(repainted)
                .isNotEmpty()
                .allSatisfy(area -> assertThat(area.getCenterY()).isBetween(row.getMinY(), row.getMaxY()));
    }

    @Test
    void aScrollByOneLineShapesOnlyTheNewOne() {
        numberLines(100);
        Fx.layout();
        List<String> shaped = new ArrayList<>();
        for (Node node : text.lookupAll("Glyphs")) {
            ((Text) node).textProperty().addListener((property, before, now) -> shaped.add(now));
        }

        text.yview(1);
        Fx.layout();

        assertThat(shaped).containsExactly("line 11");
    }

    @Test
    void aLogLaysOutNothingButItsLastRowUntilTheViewIsRead() {
        List<Tag> styled = new ArrayList<>();
        TextParts<?> parts = TextParts.ACCESS.of(text);
        text.insert("end", "entry\n".repeat(50), "info");
        TextView view = viewThatNotes(styled);

        new TextScrolling(view).see(parts.peer().section().end());

        assertThat(styled).isEmpty();
        assertThat(parts.peer().section().indexOf(view.firstOffset())).hasToString("42.0");
        assertThat(styled).isNotEmpty();
    }

    @Test
    void aNewTagMakesTheSliderLookAtNoOther() {
        numberLines(100);
        for (int line = 1; line <= 100; line++) {
            text.tagConfigure("line" + line, "-justify", "right");
            text.tagAdd("line" + line, line + ".0");
        }
        List<Tag> styled = new ArrayList<>();
        TextView view = viewThatNotes(styled);
        view.measure();
        styled.clear();
        Tag tag = TextParts.ACCESS.of(text).peer().tags().require("line1");

        view.retagged(tag, 0, 1);
        view.measure();

        assertThat(styled).containsOnly(tag);
    }

    @Test
    void theSliderFollowsATagThatComesToChangeHeights() {
        numberLines(100);
        text.tagConfigure("late", "-justify", "right");
        text.tagAdd("late", "51.0", "end");
        Fx.layout();
        double before = text.yviewProperty().get().last();

        text.tagConfigure("late", "-elide", true);
        Fx.layout();

        assertThat(text.yviewProperty().get().last()).isCloseTo(2 * before, within(0.01));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void seeingTheEndGivesTheSameViewWhetherOrNotItIsReadAtOnce(int seed) {
        TkText eager = new TkText();
        eager.configure("-font", "Courier -20", "-width", 20, "-height", 10, "-bd", 0, "-highlightthickness", 0);
        eager.configure("-padx", 0, "-pady", 0);
        Fx.show(text, eager);
        Random random = new Random(seed);
        for (int round = 0; round < 150; round++) {
            for (Consumer<TkText> step :
                    IntStream.range(0, 4).mapToObj(i -> logStep(random)).toList()) {
                step.accept(text);
                step.accept(eager);
                if (step.equals(SEE_END)) {
                    eager.index("@0,0");
                }
            }
            assertThat(text.index("@0,0")).as("round %d", round).isEqualTo(eager.index("@0,0"));
        }
    }

    @Test
    void theHeightsOfALongTextFollowEditsAnywhereInIt() {
        TkText.debug(false);
        text.configure("-wrap", "none");
        text.tagConfigure("tall", "-spacing1", 30);
        text.insert(
                "end", List.of(TaggedText.of("tall line\n".repeat(9000), "tall"), TaggedText.of("low\n".repeat(9000))));
        Random random = new Random(1);
        for (int round = 0; round < 25; round++) {
            for (int edit = 0; edit < 4; edit++) {
                int line = 1 + random.nextInt(text.index("end").line());
                int count = 1 << random.nextInt(12);
                text.replace(line + ".0", (line + random.nextInt(count)) + ".0", "new\n".repeat(random.nextInt(count)));
            }
            text.sync();
            text.yview(random.nextInt(text.index("end").line()));

            double above =
                    text.count(CountUnit.Y_PIXELS, "1.0", "@0,0") - row("@0,0").y();
            assertThat(text.yview().first() * text.count(CountUnit.Y_PIXELS, "1.0", "end"))
                    .isCloseTo(above, within(0.5));
        }
    }

    private static Consumer<TkText> logStep(Random random) {
        String lines = ("word ".repeat(random.nextInt(9)) + "\n").repeat(1 + random.nextInt(4));
        int count = 1 + random.nextInt(6);
        return switch (random.nextInt(8)) {
            case 0, 1 -> log -> log.insert("end", lines);
            case 2 -> log -> log.insert("end - " + count + " lines", lines);
            case 3 -> log -> log.delete("1.0", count + ".0");
            case 4 -> log -> log.delete("end - " + (count + 2) + " lines", "end - " + count + " lines");
            case 5 -> log -> log.yviewScroll(-count, ScrollUnit.UNITS);
            default -> SEE_END;
        };
    }

    /** Returns another view of the text, which notes each tag whose style it asks for. */
    private TextView viewThatNotes(List<Tag> styled) {
        TextParts<?> parts = TextParts.ACCESS.of(text);
        Styles counting = new Styles() {
            @Override
            public Style of(List<Tag> tags) {
                styled.addAll(tags);
                return parts.tags().of(tags);
            }

            @Override
            public boolean isGeometric(Tag tag) {
                return parts.tags().isGeometric(tag);
            }

            @Override
            public boolean isMirrored() {
                return false;
            }
        };
        return new TextView(parts.peer(), counting, Surface.ACCESS.of(text), () -> 1, () -> Composition.NONE);
    }
}
