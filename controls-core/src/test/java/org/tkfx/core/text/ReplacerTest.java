package org.tkfx.core.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tkfx.core.TkException;
import org.tkfx.core.value.SearchFlag;

class ReplacerTest {
    private final TextDocument document = new TextDocument(100_000);
    private final TextPeer peer = Texts.peer(document);

    @ParameterizedTest
    @CsvSource({"a, aa", "^a, ''", "'b\\s+', b", "\\ne, $1", "(?<=a)., a", "e$, '\\'"})
    void doesWhatOnePassWouldAsOneStepOfUndo(String pattern, String replacement) {
        String text = Texts.random(new Random(3), 30_000) + "z";
        load(text);

        finish(replacer(pattern, replacement, SearchFlag.REGEXP));

        assertThat(text())
                .isEqualTo(Pattern.compile(pattern, Pattern.MULTILINE)
                        .matcher(text)
                        .replaceAll(Matcher.quoteReplacement(replacement)));
        assertThat(peer.undo()).isTrue();
        assertThat(text()).isEqualTo(text);
        assertThat(document.history().canUndo()).isFalse();
    }

    @Test
    void followsAnEditBetweenStepsAndSparesTheMatchThatItTouches() {
        load("cat cat cat cat");
        Replacer replacer = replacer("cat", "ox");
        replacer.step(1);
        replacer.step(1);

        peer.insert(5, Content.of("o"));
        peer.insert(0, Content.of("a "));

        assertThat(finish(replacer)).isEqualTo(3);
        assertThat(text()).isEqualTo("a ox coat ox ox");
        peer.undo();
        assertThat(text()).isEqualTo("a cat coat cat ox");
    }

    @Test
    void endsAtAnUndoAtALoadAndWhenAnotherStarts() {
        load("cat cat cat");
        peer.insert(0, Content.of("a "));
        for (Runnable end :
                List.<Runnable>of(peer::undo, peer::redo, () -> peer.load("cat"), () -> replacer("a", "b"))) {
            Replacer replacer = replacer("cat", "ox");
            assertThat(replacer.isOpen()).isTrue();
            end.run();
            assertThat(replacer.isOpen()).isFalse();
            replacer.close();
        }
        assertThat(document.isBeingReplaced()).as("the last to start").isTrue();
    }

    @Test
    void sparesHiddenTextAndTheFinalNewline() {
        load("c(hidden)at\n");
        Tag hidden = peer.tags().define("hidden");
        document.restyle(hidden, true);
        peer.tags().add(hidden, List.of(new Range(1, 9)));

        finish(replacer("cat", "ox"));
        assertThat(finish(replacer("\n", ";"))).isEqualTo(1);

        assertThat(text()).isEqualTo("ox(hidden);");
    }

    @Test
    void changesNothingIfTheTextWouldGrowPastItsLimit() {
        load("a".repeat(60_000));
        assertThatThrownBy(() -> finish(replacer("a", "bb"))).isInstanceOf(TkException.class);
        assertThat(document.history().isModified()).isFalse();
        assertThat(document.isBeingReplaced()).isFalse();
    }

    @Test
    void refusesFlagsThatMakeNoSense() {
        assertThatThrownBy(() -> replacer("a", "b", SearchFlag.OVERLAP)).hasMessageContaining("replacing");
        assertThatThrownBy(() -> replacer("a", "b", SearchFlag.BACKWARDS)).hasMessageContaining("replacing");
    }

    private void load(String text) {
        peer.load(text);
        document.history().setEnabled(true);
    }

    private String text() {
        return document.text(0, document.length() - 1);
    }

    private Replacer replacer(String pattern, String replacement, SearchFlag... flags) {
        return new Replacer(peer, pattern, replacement, Set.of(flags), new Range(0, document.length()));
    }

    private static int finish(Replacer replacer) {
        try (replacer) {
            for (double part = 0; part < 1; ) {
                double before = part;
                part = replacer.step(100);
                assertThat(part).isGreaterThanOrEqualTo(before);
            }
            return replacer.replaced();
        }
    }
}
