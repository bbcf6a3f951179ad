package org.tkfx.core.form;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tkfx.core.TkException;
import org.tkfx.core.parse.TclList;

class FormTextTest {
    private static final FormOptions.Grid GRID = new FormOptions.Grid(10, 12);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            none     | none
            none 0   | none
            0        | %0 0
            15       | %0 15
            -0       | %10 0
            -2       | %10 -2
            -0.5i    | %10 -48
            %5       | %5 0
            5% -6p   | %5 -8
            a        | a 0
            name 1i  | name 96
            &a -3    | &a -3
            & a 2    | &a 2
            größe 1  | größe 1
            a,b 8    | a,b 8
            a, b , c | a,b,c 0
            & a, b 2 | &a,b 2
            a, 8     | a, 8
            {a, b} 8 | {a, b} 8
            """)
    void readsEveryFormOfAttachment(String text, String inFull) {
        assertThat(Tie.parse(text).format(10)).isEqualTo(inFull);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "", "none 3", "%", "%x", "1.5%", "&", "&5", "a b", "a 1 2", "10 10", "10px", "1e999", "a, b,", "a, , b",
                "a, b, 8", "a, b c", "a, &b", "1, 2"
            })
    void refusesOtherAttachments(String text) {
        assertThatThrownBy(() -> Tie.parse(text))
                .isInstanceOf(TkException.class)
                .hasMessageContaining("bad attachment \"" + text + "\"");
    }

    @Test
    void shortOptionsMeanTheLongOnes() {
        assertThat(all("-l 1 -r -2 -t 3 -b -4 -lp 5 -rp 6 -tp 7 -bp 8 -ls 1 -rs 2 -ts 3 -bs 4 -fi b"))
                .hasToString("{-left=%0 1, -padleft=5, -right=%10 -2, -padright=6, -top=%0 3, -padtop=7,"
                        + " -bottom=%12 -4, -padbottom=8, -leftspring=1, -rightspring=2, -topspring=3,"
                        + " -bottomspring=4, -fill=both}");
        assertThat(all("-padx 1 -pady 2")).isEqualTo(all("-lp 1 -rp 1 -tp 2 -bp 2"));
    }

    @Test
    void anAlignmentIsListedOnlyWhileItIsInUse() {
        assertThat(all("-ba a -centerx {b -2} -centery none -b 1"))
                .hasSize(all("").size() + 2)
                .containsEntry("-baseline", "a 0")
                .containsEntry("-centerx", "b -2")
                .containsEntry("-bottom", "%0 1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a -lift 0         | bad option "-lift"
            a -pad 0          | bad option "-pad"
            a -left           | followed by a value
            a -left b 10      | bad option "10"
            a -ls -1          | bad spring "-1"
            a -fill z         | bad fill "z"
            a -padx wide      | in the rule for "a": bad distance
            a -in b           | bad option "-in"
            -left 0           | a child's id
            a -left {b 1      | braces
            a -baseline 10    | bad baseline "10"
            a -centerx 50%    | bad centerX "50%"
            a -centery {b, c} | bad centerY "b, c"
            a -center b       | bad option "-center"
            """)
    void namesTheMistakeInARule(String rules, String message) {
        assertThatThrownBy(() -> Rules.parse(rules))
                .isInstanceOf(TkException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {";", "\n", "\r\n\r\n", " ; \n ", " "})
    void separatesRules(String separator) {
        Map<String, Constraints> rules =
                Rules.parse(String.join(separator, "a -left 1 -top 2", "b -left {a 3}", "a -top b"));

        assertThat(rules).containsOnlyKeys("a", "b");
        assertThat(rules.get("a").tie(Edge.LEFT)).isEqualTo(Tie.grid(0, 1));
        assertThat(rules.get("a").tie(Edge.TOP)).isEqualTo(Tie.opposite("b", 0));
        assertThat(rules.get("b").tie(Edge.LEFT)).isEqualTo(Tie.opposite("a", 3));
    }

    private static Map<String, String> all(String options) {
        return FormOptions.getAll(FormOptions.parse(TclList.split(options)), GRID);
    }
}
