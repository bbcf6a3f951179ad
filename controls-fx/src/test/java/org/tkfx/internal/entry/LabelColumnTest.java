package org.tkfx.internal.entry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.layout.Pane;
import org.junit.jupiter.api.Test;
import org.tkfx.testing.FxTest;

@FxTest
class LabelColumnTest {
    private final LabelColumn column = new LabelColumn();
    private int measured;

    @Test
    void aLayoutOfAllFieldsMeasuresEachLabelAFewTimes() {
        List<LabelColumn.Member> members =
                IntStream.rangeClosed(1, 100).mapToObj(this::member).toList();

        assertThat(members).allMatch(member -> member.width() == 100);
        assertThat(measured).isLessThanOrEqualTo(200);

        members.get(99).join(new LabelColumn());
        assertThat(members.get(0).width()).isEqualTo(99);
    }

    private LabelColumn.Member member(int width) {
        LabelColumn.Member member = new LabelColumn.Member(new Pane());
        member.measureWith(() -> {
            measured++;
            return width;
        });
        member.join(column);
        return member;
    }
}
