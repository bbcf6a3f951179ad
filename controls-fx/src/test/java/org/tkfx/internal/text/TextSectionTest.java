package org.tkfx.internal.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import javafx.scene.AccessibleAttribute;
import javafx.scene.input.KeyCode;
import javafx.scene.paint.Color;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.tkfx.control.TkText;
import org.tkfx.core.TkException;
import org.tkfx.core.value.ViewFractions;
import org.tkfx.core.value.Wrap;
import org.tkfx.testing.Events;
import org.tkfx.testing.FxTest;
import org.tkfx.testing.Picture;

@FxTest
class TextSectionTest extends TextFixture {
    private TkText whole;

    @BeforeEach
    void limit() {
        numberLines(9);
        whole = text.peerCreate();
        text.configure("-startline", 3, "-endline", 6);
        text.requestFocus();
    }

    @Test
    void theUserReachesNothingOutside() {
        Events.key(text, KeyCode.HOME, KeyCode.CONTROL);
        Events.key(text, KeyCode.BACK_SPACE);
        Events.key(text, KeyCode.UP);
        text.keyBindings().invoke("moveLinesUp");
        text.keyBindings().invoke("deletePreviousWord");
        Events.key(text, KeyCode.END, KeyCode.CONTROL);
        Events.key(text, KeyCode.DELETE);
        assertThat(text.queryAccessibleAttribute(AccessibleAttribute.TEXT)).isEqualTo("line 3\nline 4\nline 5");
        text.selectAll();
        Events.type(text, "x");
        assertThat(whole.get("2.0", "5.0")).isEqualTo("line 2\nx\nline 6\n");
        assertThat(text.yview()).isEqualTo(ViewFractions.ALL);
    }

    @Test
    void theLimitsFollowAPeersEditsAndPassToANewPeer() {
        whole.insert("1.0", "a\nb\n");
        whole.delete("6.0", "7.0");
        assertThat(List.of(text.getStartLine(), text.getEndLine())).containsExactly(5, 7);
        assertThat(text.peerCreate().get("1.0", "end")).isEqualTo("line 3\nline 5\n");
    }

    @Test
    void tagsAndMarksAreSeenAsFarAsTheyLieWithin() {
        whole.tagAdd("t", "1.0", "3.2", "5.1", "8.0");
        whole.markSet("above", "1.0");
        assertThat(text.tagRanges("t")).hasToString("[1.0 1.2, 3.1 4.0]");
        assertThat(List.of(at("t.first"), at("t.last"))).containsExactly("1.0", "4.0");
        assertThat(text.tagPrevrange("t", "2.0").orElseThrow()).hasToString("1.0 1.2");
        assertThatThrownBy(() -> at("above")).isInstanceOf(TkException.class);
    }

    @Test
    void withNoLineNothingShowsOrIsEntered() {
        whole.delete("2.1", "7.0");
        text.insert("end", "x");
        Events.type(text, "y");
        assertThat(List.of(text.get("1.0", "end"), at("end"))).containsExactly("", "1.0");
        assertThat(whole.get("2.0", "2.end")).isEqualTo("lline 7");
        assertThat(text.bbox("1.0")).isEmpty();
        assertThat(Picture.of(text).count(Color.BLACK)).isLessThanOrEqualTo((long) line);
    }

    @Test
    void configureRefusesAStartBeyondTheEnd() {
        assertThatThrownBy(() -> text.configure("-wrap", "none", "-startline", 7))
                .hasMessageContaining("at most endLine");
        assertThat(text.getWrap()).isEqualTo(Wrap.CHAR);
        text.configure("-startline", 7, "-endline", 8);
        assertThat(text.get("1.0", "end")).isEqualTo("line 7\n");
    }
}
