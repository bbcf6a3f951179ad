package org.tkfx.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.tkfx.core.TkException;
import org.tkfx.core.parse.TclList;
import org.tkfx.testing.FxTest;

/** The commands of the manual that no recorded trace uses. */
@FxTest
class FormAdapterTest {
    private final Commands form = FormAdapter.open();

    @BeforeEach
    void addChildren() {
        run("child a 40 20");
        run("child b 100 50");
    }

    @Test
    void answersQueries() {
        run("grid 10 12");
        run("conf a -r -5 -t {&b 2}");

        assertThat(run("grid")).containsExactly("10", "12");
        assertThat(run("slaves")).containsExactly("a", "b");
        assertThat(run("info a -right")).containsExactly("%10 -5");
        assertThat(run("info a")).startsWith("-in", ".w", "-left", "none").containsSequence("-top", "&b 2");
    }

    @Test
    void movesAChildIntoAnotherAndCentresItThere() {
        run("configure a -in b -l 0 -r -0 -ls 1 -rs 1");
        run("resize 300 300");

        assertThat(run("slaves b")).containsExactly("a");
        assertThat(run("geometry a")).containsExactly("30", "0", "40", "20");

        run("configure a -in .w");
        assertThat(run("slaves")).containsExactly("b", "a");
    }

    @Test
    void aForgottenChildHasNoGeometryAndNoInfo() {
        run("resize 300 300");
        run("forget a");

        assertThat(run("geometry a")).isEmpty();
        assertThatThrownBy(() -> run("info a")).isInstanceOf(TkException.class);
    }

    private List<String> run(String command) {
        return form.run(TclList.split(command));
    }
}
