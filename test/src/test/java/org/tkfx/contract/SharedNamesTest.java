package org.tkfx.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import javafx.scene.image.WritableImage;
import javafx.scene.input.Clipboard;
import javafx.scene.layout.Pane;
import org.junit.jupiter.api.Test;
import org.tkfx.control.TList;
import org.tkfx.control.TixGrid;
import org.tkfx.control.TkEntry;
import org.tkfx.control.TkText;
import org.tkfx.core.TkException;
import org.tkfx.core.value.DumpEntry;
import org.tkfx.core.value.GridAxis;
import org.tkfx.core.value.OptionInfo;
import org.tkfx.core.value.State;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;
import org.tkfx.window.Widgets;

/** What one widget does by a name, the others do by that name too. */
@FxTest
class SharedNamesTest {
    private final TkText text = new TkText("one");

    @Test
    void aTextEditsAsAnEntryDoes() {
        text.setUndo(true);
        text.selectAll();
        assertThat(text.selectionPresent()).isTrue();
        text.cut();
        assertThat(text.getText()).isEmpty();
        text.paste();
        text.paste();
        assertThat(text.getText()).isEqualTo("oneone");
        text.undo();
        assertThat(text.getText()).isEqualTo("one");
        text.redo();
        assertThat(List.of(text.canUndo(), text.canRedo())).containsExactly(true, false);
        text.selectAll();
        text.selectionClear();
        assertThat(text.selectionPresent()).isFalse();
        text.clear();
        assertThat(text.getText()).isEmpty();
    }

    @Test
    void aReadOnlyTextTakesNoneOfTheUsersEdits() {
        text.setUndo(true);
        text.insert("end", "!");
        text.setState(State.READONLY);
        text.selectAll();
        text.cut();
        text.selectionClear();
        text.paste();
        text.undo();
        assertThat(text.getText()).isEqualTo("one!");
        assertThat(text.canUndo()).isFalse();
    }

    @Test
    void anEntryTellsWhatCanBeUndone() {
        TkEntry entry = new TkEntry("one");
        entry.selectAll();
        entry.cut();
        assertThat(List.of(entry.canUndo(), entry.canRedo())).containsExactly(true, false);
        entry.undo();
        assertThat(List.of(entry.canUndo(), entry.canRedo())).containsExactly(false, true);
    }

    @Test
    void anEntryScrollsAnIndexIntoView() {
        TkEntry entry = new TkEntry("0123456789".repeat(20));
        Fx.show(entry);
        entry.see(5);
        assertThat(entry.index("@0")).isLessThanOrEqualTo(5);
        entry.see("end");
        assertThat(entry.xview().last()).isOne();
        entry.see(50);
        assertThat(entry.index("@0")).isEqualTo(50);
    }

    @Test
    void describingAnUnknownTagDoesNotDefineIt() {
        assertThatThrownBy(() -> text.tagConfigure("none", "-font")).isInstanceOf(TkException.class);
        assertThat(text.tagNames()).containsExactly("sel");
    }

    @Test
    void thePartsOfATextDescribeTheirOptions() {
        text.tagConfigure("note", "-lmargin1", 7);
        text.windowCreate("1.0", new Pane(), "-padx", 3);
        text.imageCreate("1.0", new WritableImage(1, 1), "-align", "top");
        assertThat(text.tagConfigure("note", "-lmargin1").value()).isEqualTo("7");
        assertThat(text.tagConfigure("note")).extracting(OptionInfo::name).contains("-elide", "-wrap");
        assertThat(text.windowConfigure("1.1", "-padx").value()).isEqualTo("3");
        assertThat(text.imageConfigure("1.0", "-align").value()).isEqualTo("top");
        assertThat(text.dump("1.3", DumpEntry.Kind.TEXT))
                .extracting(DumpEntry::value)
                .containsExactly("n");
    }

    @Test
    void aListSelectsAllAndCopiesEvenFromARedefinedAction() {
        TList list = new TList();
        list.configure("-selectmode", "extended");
        list.getTexts().addAll("a", "b", "c");
        list.keyBindings().define("copy", list::copy);
        list.selectAll();
        list.keyBindings().invoke("copy");
        assertThat(Clipboard.getSystemClipboard().getString()).isEqualTo("a\nb\nc");
    }

    @Test
    void aTListAnswersToTheGridsNames() {
        TList list = new TList();
        list.getTexts().addAll("a", "b", "c");
        Fx.show(list);
        list.anchorSet(0);
        list.dragsiteSet(1);
        list.dropsiteSet(2);
        assertThat(list.anchorGet()).hasValue(0);
        assertThat(list.dragsiteGet()).hasValue(1);
        assertThat(list.dropsiteGet()).hasValue(2);
        assertThat(list.bbox("end")).isEqualTo(list.infoBbox(2)).isNotEqualTo(list.bbox(1));
    }

    @Test
    void aGridSelectsAllAndDeletesOneLine() {
        TixGrid grid = new TixGrid();
        grid.configure("-selectmode", "extended");
        grid.set(1, 1, "a");
        grid.set(1, 2, "b");
        grid.selectAll();
        assertThat(grid.selectionIncludes(1, 1, 1, 2)).isTrue();
        grid.delete(GridAxis.ROW, 1);
        assertThat(List.of(grid.infoExists(1, 1), grid.infoExists(1, 2))).containsExactly(false, true);
        assertThat(grid.bbox(1, 2)).isEqualTo(grid.infoBbox(1, 2));
    }

    @Test
    void theScreenHasTheVisualOfEveryNode() {
        assertThat(List.<Object>of(Widgets.screendepth(), Widgets.screenvisual(), Widgets.screencells()))
                .containsExactly(24, "truecolor", 256);
    }
}
