package org.tkfx.samples.log;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.stream.IntStream;
import javafx.fxml.FXMLLoader;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import org.junit.jupiter.api.Test;
import org.tkfx.control.TkText;
import org.tkfx.core.value.TaggedText;
import org.tkfx.core.value.TextIndex;
import org.tkfx.testing.Events;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;
import org.tkfx.testing.User;

@FxTest
class LogTest {
    @Test
    void theTailIsFollowedUnlessTheReaderHasScrolledUp() {
        TkText text = new TkText();
        Fx.show(text);
        Tail tail = new Tail(text, 100);
        append(tail, 0, 150);
        assertThat(text.get("1.0", "1.end")).isEqualTo("50");
        assertThat(text.bbox("end - 1 chars")).isPresent();

        text.yview("40.0");
        append(tail, 150, 170);
        assertThat(text.get("@0,0", "@0,0 lineend")).isEqualTo("89");

        text.see("end");
        append(tail, 170, 180);
        text.setPrefRowCount(5);
        Fx.layout();
        append(tail, 180, 200);
        assertThat(text.bbox("end - 1 chars")).isPresent();
    }

    @Test
    void theSampleGrowsWhileItRunsAndHidesALevel() throws IOException {
        Parent log = FXMLLoader.load(LogController.class.getResource("log.fxml"));
        Fx.show(log);
        TkText text = (TkText) log.lookup("#text");
        Button follow = (Button) log.lookup("#follow");
        TextIndex end = text.index("end");
        Fx.await("lines arrive", () -> end.isBefore(text.index("end")));
        assertThat(text.yview().last()).isEqualTo(1);

        Events.scroll(text, 0, 200);
        Fx.await("the way back is offered", () -> !follow.isDisabled());
        User.click(follow);
        assertThat(text.yview().last()).isEqualTo(1);

        assertThat(text.search("DEBUG", "1.0")).isPresent();
        User.click(log.lookup("#hideDebug"));
        assertThat(text.search("DEBUG", "1.0")).isEmpty();
        assertThat(text.yview().last()).isEqualTo(1);

        User.click(log.lookup("#running"));
        TextIndex stopped = text.index("end");
        Fx.pause(250);
        assertThat(text.index("end")).isEqualTo(stopped);
    }

    private static void append(Tail tail, int from, int to) {
        tail.append(
                IntStream.range(from, to).mapToObj(n -> TaggedText.of(n + "\n")).toList());
    }
}
