package org.tkfx.internal.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.concurrent.Task;
import javafx.concurrent.Worker;
import javafx.geometry.Bounds;
import javafx.scene.AccessibleAction;
import javafx.scene.AccessibleAttribute;
import javafx.scene.AccessibleRole;
import javafx.scene.Cursor;
import javafx.scene.layout.Region;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tkfx.control.TkText;
import org.tkfx.core.TkException;
import org.tkfx.core.value.CountUnit;
import org.tkfx.core.value.SearchFlag;
import org.tkfx.core.value.TaggedText;
import org.tkfx.core.value.TextIndex;
import org.tkfx.core.value.TextRange;
import org.tkfx.event.TextChangeEvent;
import org.tkfx.testing.Events;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;

@FxTest
class TkTextTest {
    private final TkText text = new TkText("one two\na😀b");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1.5 wordstart - 1 c     | 1.3
            1.0wordend              | 1.3
            end-1c lines            | 2.0
            1.2+1l                  | 2.1
            2.2                     | 2.1
            2.1 + 1 chars           | 2.3
            2.3 - 1 chars           | 2.1
            1.0 + -5 chars          | 1.0
            1.0 + 99999999999999 c  | 3.0
            my mark-1               | 1.4
            my-tag.last + 1 any c   | 1.3
            """)
    void indicesAreRead(String index, String place) {
        text.markSet("my mark-1", "1.4");
        text.tagAdd("my-tag", "1.0", "1.2");
        assertThat(text.index(index)).hasToString(place);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "1", "1.x", "@3", "nowhere", "sel.first", "1.0 + chars", "1.0 + 2", "1.0 line", "1.0 !"})
    void aBadIndexIsRefusedAndQuoted(String index) {
        assertThatThrownBy(() -> text.delete("1.0", index))
                .isInstanceOf(TkException.class)
                .hasMessageContaining('"' + index + '"');
        assertThat(text.getText()).isEqualTo("one two\na😀b");
    }

    @Test
    void replaceAllTakesARangeAndCountsItsMatches() {
        text.setText("cat Cat\ncat");
        assertThat(text.replaceAll("cat", "$0", "1.0", "2.0", SearchFlag.NOCASE))
                .isEqualTo(2);
        assertThat(text.getText()).isEqualTo("$0 $0\ncat");

        text.configure("-state", "disabled");
        assertThat(text.replaceAll("cat", "ox", "1.0", "end")).isZero();
        assertThat(text.getText()).endsWith("cat");
    }

    @Test
    void replaceAllAsyncReportsProgressAndIsOneStepOfUndo() {
        TkText.debug(false);
        text.setUndo(true);
        text.setText("a cat\n".repeat(30_000));
        List<Double> parts = new ArrayList<>();

        Task<Integer> task = text.replaceAllAsync("cat", "ox", "1.0", "end");
        task.progressProperty().addListener((property, before, now) -> parts.add(now.doubleValue()));
        assertThat(text.getText()).doesNotContain("ox");
        Fx.await("all are replaced", () -> task.getValue() != null);

        assertThat(task.getValue()).isEqualTo(30_000);
        assertThat(parts).isSorted().endsWith(1.0);
        assertThat(text.getText()).isEqualTo("a ox\n".repeat(30_000));
        text.editUndo();
        assertThat(text.getText()).isEqualTo("a cat\n".repeat(30_000));
    }

    @Test
    void aTextLooksBusyUntilTheLastReplacingHasEnded() {
        Fx.show(text);
        Task<Integer> earlier = text.replaceAllAsync("o", "0", "1.0", "end");
        Task<Integer> later = text.replaceAllAsync("e", "3", "1.0", "end");

        earlier.cancel();
        Fx.layout();
        assertThat(text.getCursor()).isEqualTo(Cursor.WAIT);

        Fx.await("all are replaced", () -> later.getState() == Worker.State.SUCCEEDED);
        Fx.layout();
        assertThat(text.getCursor()).isEqualTo(Cursor.TEXT);
    }

    @Test
    void eachEditOfALargeUndoHasItsEvent() {
        TkText.debug(false);
        text.setUndo(true);
        text.setText("a cat\n".repeat(12_000));
        text.replaceAll("cat", "o\nx", "1.0", "end");
        List<String> heard = new ArrayList<>();
        text.addEventHandler(
                TextChangeEvent.TEXT_CHANGED,
                event -> heard.add(event.getRemovedRange()
                        + event.getRemovedText()
                        + event.getInsertedRange()
                        + event.getInsertedText()));

        text.editUndo();

        assertThat(heard)
                .hasSize(12_000)
                .startsWith("1.2 2.1o\nx1.2 1.5cat")
                .endsWith("12000.2 12001.1o\nx12000.2 12000.5cat");
    }

    @Test
    void theUserCannotEditWhileAllIsReplacedAndAnotherTextCancelsThat() {
        text.setText("a cat");
        Task<Integer> task = text.replaceAllAsync("cat", "ox", "1.0", "end");
        text.keyBindings().invoke("newline");
        assertThat(text.getText()).isEqualTo("a cat");

        text.setText("no cat");
        Fx.await("it is cancelled", task::isCancelled);
        text.keyBindings().invoke("newline");

        assertThat(text.getText()).isEqualTo("\nno cat");
    }

    @Test
    void aCancelledReplaceAllStopsAfterItsStep() {
        TkText.debug(false);
        text.setText("a cat\n".repeat(30_000));
        Task<Integer> task = text.replaceAllAsync("cat", "ox", "1.0", "end");
        text.modifiedProperty().addListener((property, before, now) -> task.cancel());

        Fx.await("it is cancelled", task::isCancelled);
        Fx.pause(50);

        assertThat(text.searchAll("ox", "1.0")).hasSizeBetween(1, 1000);
    }

    @Test
    void searchTakesTypedIndicesAndRefusesABadPattern() {
        TextRange found = text.search("\\mT\\w+\\M", new TextIndex(2, 0), SearchFlag.REGEXP, SearchFlag.NOCASE)
                .orElseThrow();

        assertThat(text.get(found.start(), found.end())).isEqualTo("two");
        assertThatThrownBy(() -> text.search("(", "1.0", SearchFlag.REGEXP)).isInstanceOf(TkException.class);
    }

    @Test
    void aBulkCallFiresOneChangeWithItsRangesAndText() {
        List<TextChangeEvent> changes = new ArrayList<>();
        text.setOnTextChanged(changes::add);

        text.replace("1.4", "2.1", List.of(TaggedText.of("x\n", "bold"), TaggedText.of("yz")));
        assertThat(changes).hasSize(1);
        text.setText("");

        TextChangeEvent change = changes.get(0);
        assertThat(change.getRemovedRange() + " " + change.getRemovedText()).isEqualTo("1.4 2.1 two\na");
        assertThat(change.getInsertedRange() + " " + change.getInsertedText()).isEqualTo("1.4 2.2 x\nyz");
    }

    @Test
    void aHandlerMayEditOrThrow() {
        text.setOnTextChanged(change -> {
            if (change.getInsertedText().equals("(")) {
                text.insert(change.getInsertedRange().end(), ")");
                throw new IllegalStateException("from the handler");
            }
        });

        assertThat(Fx.uncaughtDuring(() -> text.insert("1.0", "("))).hasSize(1);
        assertThat(text.getText()).startsWith("()one");
    }

    @Test
    void theTextBindsBothWaysAndIsNotBuiltUnlessRead() {
        StringProperty other = new SimpleStringProperty("bound");
        text.textProperty().bindBidirectional(other);
        text.insert("end", "!");
        assertThat(other.get()).isEqualTo("bound!");
        other.set("bound");
        assertThat(text.get("1.0", "end")).isEqualTo("bound\n");
        assertThat(text.getText()).isSameAs(text.getText());

        text.textProperty().unbindBidirectional(other);
        text.textProperty().bind(other.concat("?"));
        other.set("one way");
        Events.type(text, "x");
        assertThat(text.get("1.0", "1.end")).isEqualTo("one way?");
    }

    @Test
    void theCaretSelectionAndModifiedFlagAreObservable() {
        List<Object> heard = new ArrayList<>();
        text.setUndo(true);
        text.caretProperty().addListener((property, before, now) -> heard.add("caret " + now));
        text.selectionProperty().addListener((property, before, now) -> heard.add("sel " + now.orElseThrow()));
        text.modifiedProperty().addListener((property, before, now) -> heard.add(now));

        text.tagAdd("sel", "2.0");
        text.insert("1.0", "x");
        text.editUndo();

        assertThat(heard).containsExactly("sel 2.0 2.1", true, "caret 1.1", false, "caret 1.0");
    }

    @Test
    void aGroupIsUndoneAsOneAndTheLimitDropsTheOldest() {
        text.configure("-undo", true, "-maxundo", 1);
        text.insert("1.0", "kept ");
        text.editGroup(() -> {
            text.insert("1.0", "a");
            text.delete("2.0");
        });

        assertThat(List.of(text.editUndo(), text.editUndo())).containsExactly(true, false);
        assertThat(text.getText()).isEqualTo("kept one two\na😀b");
    }

    @Test
    void peersShareTheDocumentButNotTheSelectionOrTheCaret() {
        text.setUndo(true);
        TkText peer = text.peerCreate();
        peer.tagAdd("sel", "1.0", "1.3");
        peer.markSet("insert", "2.0");
        peer.markSet("shared", "1.4");
        peer.tagConfigure("gone", "-elide", true);
        text.insert("1.0", "x\n", "gone");

        assertThat(peer.getSelectedText()).isEqualTo("one");
        assertThat(text.getSelection()).isEmpty();
        assertThat(text.getCaret() + " " + peer.getCaret() + " " + text.index("shared"))
                .isEqualTo("2.0 3.0 2.4");
        assertThat(text.count(CountUnit.DISPLAY_LINES, "1.0", "end")).isEqualTo(2);
        assertThat(text.peerNames()).containsExactly(peer);
        assertThat(peer.editUndo()).isTrue();
        assertThat(text.getText()).startsWith("one");
    }

    @Test
    void aDroppedPeerIsCollected() {
        TkText peer = text.peerCreate();
        peer.tagConfigure("made", "-underline", true);
        peer.windowCreate("1.0", Region::new);
        peer.bbox("1.0");
        WeakReference<TkText> dropped = new WeakReference<>(peer);
        peer = null;

        Fx.awaitCollected(dropped);
        assertThat(text.peerNames()).isEmpty();
        assertThat(text.tagCget("made", "-underline")).isEqualTo("1");
    }

    @Test
    void aScreenReaderGetsLinesAndSetsTheSelection() {
        text.executeAccessibleAction(AccessibleAction.SET_TEXT_SELECTION, 4, 9);

        assertThat(text.getSelectedText()).isEqualTo("two\na");
        assertThat(text.queryAccessibleAttribute(AccessibleAttribute.ROLE)).isEqualTo(AccessibleRole.TEXT_AREA);
        assertThat(text.queryAccessibleAttribute(AccessibleAttribute.CARET_OFFSET))
                .isEqualTo(9);
        assertThat(text.queryAccessibleAttribute(AccessibleAttribute.LINE_FOR_OFFSET, 9))
                .isEqualTo(1);
        assertThat(text.queryAccessibleAttribute(AccessibleAttribute.LINE_START, 1))
                .isEqualTo(8);
        Fx.show(text);
        assertThat((Bounds[]) text.queryAccessibleAttribute(AccessibleAttribute.BOUNDS_FOR_RANGE, 4, 9))
                .hasSize(2);
    }
}
