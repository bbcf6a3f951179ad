package org.tkfx.core.form;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolverTest {
    private static final int LONG_CHAIN = 100_000;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a                                   | a:0-20
            a -r -0                             | a:180-200
            a -l 25% -r {75% -5}                | a:50-145
            a -l {b 5}; b -l 10                 | a:35-55 b:10-30
            a -l 10 -padx 3; b -l a; c -r &a    | a:13-33 b:36-56 c:16-36
            a -l 0 -r {a 50}                    | a:0-50
            """)
    void followsAttachments(String rules, String spans) {
        assertThat(TestForm.of(20, rules).spans(200)).isEqualTo(spans);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a -l 0 -r -0 -ls 1 -rs 1                                  | a:90-110
            a -l 0 -r -0 -ls 1 -rs 2                                  | a:60-80
            a -l 0 -r -0 -rs 1                                        | a:0-20
            a -l 0 -r -0 -ls 1 -rs 1 -fill x                          | a:0-200
            a -l 0 -r -0 -ls 1 -rs 1 -fill y                          | a:90-110
            a -l 0 -r -0 -ls 1 -rs 1 -lp 10                           | a:95-115
            a -l 30 -ls 1 -rs 1                                       | a:30-50
            a -l 0 -ls 1; b -l a -ls 1; c -l b -r -0 -ls 1 -rs 1      | a:35-55 b:90-110 c:145-165
            a -l 0 -r b -ls 1 -rs 1; b -r c -rs 1; c -r -0 -rs 1      | a:35-55 b:90-110 c:145-165
            a -l 0 -ls 1 -rs 1; b -l a -r c -ls 1 -rs 1; c -r -0 -ls 1 -rs 1 | a:35-55 b:90-110 c:145-165
            a -l 0 -r b -rs 1; b -l a -r -0                           | a:0-20 b:180-200
            a -l 0 -ls 1; b -l {a 10} -r -0 -rs 1                     | a:75-95 b:105-125
            a -l 0 -fill x; b -l a -r -0 -ls 1                        | a:0-180 b:180-200
            a -l 0 -fill x; b -l a -r -0 -ls 1 -fill x                | a:0-100 b:100-200
            a -l 0; b -l a -r -0 -ls 1 -rs 1; c -l a -r -0 -ls 3 -rs 1 | a:0-20 b:100-120 c:140-160
            a -l &b; b -l 0 -r -0 -ls 1 -rs 1; c -l b -r -0 -ls 1 -rs 1 | a:90-110 b:90-110 c:145-165
            a -l 0 -ls 1; b -l a -r -0; c -l a -r -0 -rs 1            | a:80-100 b:100-200 c:100-120
            """)
    void springsShareTheSpareRoom(String rules, String spans) {
        assertThat(TestForm.of(20, rules).spans(200)).isEqualTo(spans);
    }

    @Test
    void springsGoSlackWhenRoomRunsOut() {
        TestForm form = TestForm.of(20, "a -l 0 -ls 1; b -l a -r -0 -ls 1 -rs 1");

        assertThat(form.requiredLength()).isEqualTo(40);
        assertThat(form.spans(30)).isEqualTo("a:0-20 b:20-30");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a -l 10; b -l {a 5}     | 55
            a -r -10                | 30
            a -l 10 -r -10          | 40
            a -l 90%                | 200
            a -l 10% -r 20%         | 200
            a -l 60% -r 40%         | 0
            """)
    void needsTheLengthThatShowsEveryChild(String rules, double length) {
        assertThat(TestForm.of(20, rules).requiredLength()).isEqualTo(length);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a -l b; b -l a                          | a.left -> b.right -> b.left -> a.right -> a.left
            a -r b; b -l a                          | a.right -> b.left -> a.right
            a -l &a                                 | a.left -> a.left
            a -centerx a                            | a.centerX -> a.centerX
            a -centerx b; b -l a                    | a.centerX -> b.left -> a.right -> a.centerX
            x; a -l x,a                             | a.left -> a.right -> a.left
            x -l b; a -l b; b -l &a                 | a.left -> b.right -> b.left -> a.left
            a -l 0 -r &b -ls 1; b -l &a             | a.right -> b.right -> b.left -> a.right
            """)
    void namesTheCycle(String rules, String path) {
        assertThat(TestForm.of(20, rules).solver().cycles()).containsExactly(path);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -l {a,b 5}      | 85-105
            -r {a,b -5}     | 5-25
            -l &a,b         | 30-50
            -r &b,a         | 60-80
            -l &a,b -r &a,b | 30-80
            -l a,a          | 50-70
            -l a,gone       | 50-70
            -centerx {b 3}  | 63-83
            """)
    void takesTheFarthestOfSeveralSiblings(String options, String span) {
        assertThat(TestForm.of(20, "a -l 30; b -l 60; c " + options).spans(200)).endsWith("c:" + span);
    }

    @Test
    void anIdWithACommaNamesItsChild() {
        assertThat(TestForm.of(20, "a -l 50; b -l 70; a,b -l 0; c -l a,b").spans(200))
                .endsWith("c:20-40");
    }

    @Test
    void namesTheMissingOnesOfSeveralSiblings() {
        assertThat(TestForm.of(20, "a; b -l x,a,x; c -centerx a,b").solver().missingSiblings())
                .containsExactly(
                        "b.left is attached to \"x\", which is not a child of the form",
                        "c.centerX is attached to \"a,b\", which is not a child of the form");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a30 -t 10; b10 -baseline a30                       | 40  | a30:10-40 b10:15-25
            a30 -t 10 -tp 4; b10 -baseline {a30 1} -tp 9       | 44  | a30:14-44 b10:20-30
            a30 -t 10; b10 -baseline a30 -t 0 -b -0 -ts 1      | 40  | a30:10-40 b10:15-25
            a30 -t 10; b10 -baseline a30 -centery a30          | 40  | a30:10-40 b10:15-25
            a30 -t 10; b10 -baseline none -centery a30         | 40  | a30:10-40 b10:20-30
            a30 -t 0; b40 -baseline a30; c10 -t a30            | 65  | a30:25-55 b40:0-40 c10:55-65
            a10 -b -0; c30 -centery a10                        | 30  | a10:80-90 c30:70-100
            a20 -t {0% -50}; b40 -baseline a20                 | 0   | a20:-50--30 b40:-75--35
            b20 -t 0 -b -0; a30 -baseline b20                  | 35  | a30:70-100 b20:0-85
            m20 -t 0 -b -0; b30 -baseline m20                  | 60  | b30:20-50 m20:0-100
            a20 -t 0 -b -0 -ts 1 -bs 1; c40 -centery a20       | 40  | a20:40-60 c40:30-70
            a20; c20 -baseline a20 -bs 1; d20 -t c20 -b -0 -bs 1 | 40 | a20:0-20 c20:0-20 d20:20-40
            a10 -t 40; c10 -t 50%; d20 -t a10,c10              | 70  | a10:40-50 c10:50-60 d20:60-80
            a10 -t 20; c10 -t 50%; d20 -t a10,c10              | 60  | a10:20-30 c10:50-60 d20:60-80
            """)
    void placesAndMeasuresAColumn(String rules, double required, String spans) {
        TestForm form = TestForm.column(rules);

        assertThat(form.spans(100)).isEqualTo(spans);
        assertThat(form.requiredLength()).isEqualTo(required);
    }

    @Test
    void solvesAnAttachmentToAHundredThousand() {
        TestForm form = new TestForm();
        List<String> ids = IntStream.range(0, LONG_CHAIN).mapToObj(i -> "c" + i).toList();
        form.add("last", 2, Constraints.UNSET.withTie(Edge.LEFT, Tie.parse(String.join(", ", ids))));
        for (int i = 0; i < LONG_CHAIN; i++) {
            Tie next = i + 1 < LONG_CHAIN ? Tie.parallel(ids.get(i + 1), 1) : Tie.NONE;
            form.add(ids.get(i), 2, Constraints.UNSET.withTie(Alignment.CENTER_X, next));
        }

        assertThat(form.requiredLength()).isEqualTo(LONG_CHAIN + 3);
    }

    @Test
    void placesTheOthersAsUsualAroundAFault() {
        TestForm form = TestForm.of(20, "a -l b; b -l a; c -r -10; d -r {gone -5}; e -l d");

        assertThat(form.spans(200)).isEqualTo("a:0-20 b:20-40 c:170-190 d:175-195 e:180-200");
        assertThat(form.solver().missingSiblings())
                .containsExactly("d.right is attached to \"gone\", which is not a child of the form");
    }

    @ParameterizedTest
    @CsvSource({"none, 0, 0", "c0, 0, 1", "none, 1, 0"})
    void solvesAChainOfAHundredThousand(String end, double spring, int cycles) {
        TestForm form = new TestForm();
        for (int i = 0; i < LONG_CHAIN; i++) {
            Tie left = i + 1 < LONG_CHAIN ? Tie.opposite("c" + (i + 1), 0) : Tie.parse(end);
            Constraints own = Constraints.UNSET.withTie(Edge.LEFT, left).withSpring(Edge.LEFT, spring);
            form.add("c" + i, 2, i == 0 && spring > 0 ? own.withTie(Edge.RIGHT, Tie.end(0)) : own);
        }
        Solver solver = form.solver();
        double[] edges = new double[2 * LONG_CHAIN];
        solver.place(3 * LONG_CHAIN, edges);

        assertThat(solver.cycles()).hasSize(cycles);
        assertThat(form.requiredLength()).isEqualTo(2 * LONG_CHAIN);
        assertThat(solver.startOf(1, edges) - solver.startOf(2, edges)).isEqualTo(2 + spring);
    }
}
