package org.tkfx.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tkfx.testing.Contrast.LEAST_FOR_TEXT;

import java.util.List;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.ListView;
import javafx.scene.paint.Color;
import javafx.scene.text.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tkfx.control.TkEditor;
import org.tkfx.control.TkEntry;
import org.tkfx.control.TkListbox;
import org.tkfx.control.TkText;
import org.tkfx.core.value.ActiveStyle;
import org.tkfx.testing.Contrast;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;
import org.tkfx.testing.Picture;

/** The selection, the cursor and the caret in the editors and the lists. */
@FxTest
class SelectionLooksTest extends LookFixture {
    private static final double LEAST_FOR_SHAPES = 3;
    private static final String BLANKS = " ".repeat(12);

    private static TkListbox<String> listbox() {
        TkListbox<String> list = new TkListbox<>();
        list.getItems().addAll("one", "two");
        list.selectionSet(1);
        list.activate(1);
        return list;
    }

    private static boolean isUnderlined(Node list) {
        return list.lookupAll("*").stream().anyMatch(node -> node instanceof Text text && text.isUnderline());
    }

    /** Returns an entry and a text with the blanks from 3 to 9 selected, and a steady caret. */
    private static List<TkEditor> editors(int caret) {
        TkEntry entry = new TkEntry(BLANKS);
        entry.selectionRange(3, 9);
        entry.icursor(caret);
        TkText text = new TkText(BLANKS);
        text.tagAdd("sel", "1.3", "1.9");
        text.markSet("insert", "1." + caret);
        List<TkEditor> editors = List.of(entry, text);
        editors.forEach(editor -> editor.configure("-insertofftime", 0));
        return editors;
    }

    /** Returns the pixels left of the caret, of it, and right of it. */
    private static List<Color> acrossCaret(TkEditor editor) {
        Picture picture = Picture.of(editor);
        Node caret = editor.lookup(".caret");
        Bounds box = editor.sceneToLocal(caret.localToScene(caret.getLayoutBounds()));
        return List.of(
                picture.at(box.getMinX() - 1, box.getCenterY()),
                picture.at(box.getMinX(), box.getCenterY()),
                picture.at(box.getMaxX(), box.getCenterY()));
    }

    @ParameterizedTest
    @EnumSource(Look.class)
    void onlyAClassicListboxUnderlinesItsRowUnlessAsked(Look look) {
        TkListbox<String> list = listbox();
        show(look, 1, list);
        assertThat(isUnderlined(list)).isEqualTo(look == Look.CLASSIC);
        list.setActiveStyle(ActiveStyle.UNDERLINE);
        Fx.layout();
        assertThat(isUnderlined(list)).isTrue();
    }

    @ParameterizedTest
    @EnumSource(Look.class)
    void theCursorShowsOnASelectedRowAndOnAnother(Look look) {
        TkListbox<String> list = listbox();
        show(look, 1, list);
        for (int row : List.of(0, 1)) {
            list.setActiveStyle(ActiveStyle.NONE);
            Picture bare = Picture.of(list);
            list.setActiveStyle(ActiveStyle.DOTBOX);
            list.activate(row);
            assertThat(Picture.of(list)).isNotEqualTo(bare);
        }
    }

    @Test
    void theUnfocusedSelectionIsAsLightAsModenas() {
        TkListbox<String> list = listbox();
        ListView<String> peer = new ListView<>(list.getItems());
        peer.getSelectionModel().select(0);
        show(Look.DEFAULT, 1, new TkEntry(), list, peer);
        assertThat(Contrast.of(list.getSelectBackground(), Picture.of(peer).at(100, 10)))
                .isLessThan(1.03);
    }

    @ParameterizedTest
    @EnumSource(names = {"DEFAULT", "DARK", "CLASSIC"})
    void selectedTextSuitsAProgramsAccent(Look look) {
        TkListbox<String> list = listbox();
        show(look, 1, list);
        for (String accent : List.of("maroon", "gold")) {
            list.setStyle("-tk-color-accent: " + accent);
            Fx.layout();
            assertThat(Contrast.of(list.getSelectForeground(), Color.web(accent)))
                    .isGreaterThan(LEAST_FOR_TEXT);
        }
    }

    @Test
    void aProgramsOutlineColourIsStillItsUnfocusedSelection() {
        TkListbox<String> list = listbox();
        list.setStyle("-tk-color-outline: lightblue");
        show(Look.DEFAULT, 1, new TkEntry(), list);
        assertThat(List.of(list.getSelectBackground(), list.getHighlightBackground()))
                .containsOnly(Color.LIGHTBLUE);
    }

    @ParameterizedTest
    @EnumSource(Look.class)
    void theCaretStandsOutAtTheEndsOfASelectionAndInsideIt(Look look) {
        for (int caret : List.of(3, 6, 9)) {
            for (TkEditor editor : editors(caret)) {
                show(look, 1, editor);
                List<Color> across = acrossCaret(editor);
                assertThat(List.of(across.get(0), across.get(2)))
                        .as("%s at %d", editor, caret)
                        .allSatisfy(beside ->
                                assertThat(Contrast.of(across.get(1), beside)).isGreaterThan(LEAST_FOR_SHAPES));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"navy", "yellow"})
    void aProgramsCaretKeepsItsColourInsideASelection(String colour) {
        for (TkEditor editor : editors(6)) {
            editor.configure("-insertbackground", colour);
            show(Look.DEFAULT, 1, editor);
            List<Color> across = acrossCaret(editor);
            assertThat(across.get(1)).isEqualTo(Color.web(colour));
            assertThat(Contrast.of(across.get(1), across.get(0))).isGreaterThan(LEAST_FOR_SHAPES);
        }
    }

    @Test
    void theGapBesideTheCaretLeavesWithIt() {
        TkEditor entry = editors(9).get(0);
        show(Look.DEFAULT, 1, entry);
        entry.configure("-state", "readonly");
        assertThat(Contrast.of(acrossCaret(entry).get(0), entry.getSelectBackground()))
                .isLessThan(1.03);
    }
}
