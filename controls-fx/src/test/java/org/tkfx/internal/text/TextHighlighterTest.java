package org.tkfx.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.paint.Color;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.tkfx.core.value.Highlighter;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;
import org.tkfx.testing.Picture;

@FxTest
class TextHighlighterTest extends TextFixture {
    /** A line is a note from one that has a {@code <} up to one that has a {@code >}. */
    private static final Highlighter NOTES = (line, state, spans) -> {
        boolean open = state == 1 || line.toString().contains("<");
        spans.add(0, open ? line.length() : 0, "note");
        return open && !line.toString().contains(">") ? 1 : 0;
    };

    @BeforeEach
    void highlight() {
        text.tagConfigure("note", "-background", "#ff0000");
        text.setHighlighter(NOTES);
    }

    @Test
    void anEditRecoloursTheLinesBelowAndLeavesNoTags() {
        text.setText("a  \nb  \nc> \nd  ");
        text.insert("1.1", "<");
        assertThat(Stream.of("1.2", "2.2", "3.2", "4.2").map(this::isNoted)).containsExactly(true, true, true, false);
        assertThat(text.tagRanges("note")).isEmpty();
        text.delete("1.1");
        assertThat(isNoted("2.2")).isFalse();
    }

    @Test
    void aChangeOfTheTagOrTheHighlighterShowsAtOnce() {
        text.setText("<  ");
        assertThat(isNoted("1.1")).isTrue();
        text.tagDelete("note");
        assertThat(isNoted("1.1")).isFalse();
        text.tagConfigure("note", "-background", "#ff0000");
        assertThat(isNoted("1.1")).isTrue();
        text.setHighlighter(null);
        assertThat(isNoted("1.1")).isFalse();
    }

    @Test
    void theSelectionCoversItsColours() {
        text.setText("<  ");
        text.tagAdd("sel", "1.1");
        assertThat(List.of(isNoted("1.1"), isNoted("1.2"))).containsExactly(false, true);
    }

    @Test
    void aStylesheetReachesItsTagsInTheFirstFrame() {
        text.getScene().getStylesheets().add("data:text/css,.tag.styled{-tk-background:red;}");
        text.setText("   ");
        text.setHighlighter((line, state, spans) -> {
            spans.add(0, 3, "styled");
            return 0;
        });
        assertThat(isNoted("1.1")).isTrue();
        assertThat(text.getTags()).isEmpty();
    }

    @Test
    void afterAFarJumpTheFrameComesFirstAndTheColoursFollow() {
        int[] calls = {0};
        text.setHighlighter((line, state, spans) -> {
            calls[0]++;
            LockSupport.parkNanos(100_000);
            return NOTES.highlight(line, state, spans);
        });
        text.setText("<\n" + IntStream.range(0, 2000).mapToObj(n -> "  " + n).collect(Collectors.joining("\n")));
        text.see("end");
        assertThat(isNoted("2000.1")).isFalse();
        assertThat(calls[0]).isLessThan(1000);
        Fx.await("the colours have come", () -> !text.pendingsync());
        assertThat(isNoted("2000.1")).isTrue();

        calls[0] = 0;
        text.insert("1998.0", "x");
        Fx.layout();
        assertThat(calls[0]).isLessThan(15);
    }

    @Test
    void aHighlighterThatThrowsOrEditsIsReportedOnceAndHarmsNothing() {
        text.setText("a\nb\nc");
        List<Throwable> faults = Fx.uncaughtDuring(() -> {
            text.setHighlighter((line, state, spans) -> {
                text.bbox("3.0");
                text.delete("1.0", "end");
                return state;
            });
            Fx.await("it rests", () -> !text.pendingsync());
        });
        assertThat(faults).singleElement().asString().contains("highlighter may not change");
        assertThat(text.getText()).isEqualTo("a\nb\nc");
        assertLeft("3.0", 0);
    }

    private boolean isNoted(String index) {
        return Picture.of(text)
                .at(box(index).getCenterX(), box(index).getCenterY())
                .equals(Color.RED);
    }
}
