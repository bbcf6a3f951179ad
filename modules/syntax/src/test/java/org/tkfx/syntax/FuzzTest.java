package org.tkfx.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Feeds every language seeded jumbles of all the languages' delimiters. */
class FuzzTest {
    private static final int LINES = Integer.getInteger("tkfx.fuzzLines", 3000);
    private static final List<String> PIECES = Stream.concat(
                    Stream.of("""
                            /* */ /** // " ' ` \""" ''' ${ $( { } ( ) [ ] < > </ /> <!-- --> <?php ?> <% %> <script>
                            </script> <style> </style> <![CDATA[ ]]> <!DOCTYPE {{ }} {{{ }}} {{!-- <<EOF EOF r#" "#
                            /+ +/ --[[ -- =begin =end =pod =cut ``` # % $ @ \\ , ; : = - * _ / & ! ~ | . if x 12 0x
                            <a http://a.b é 😀""".split("\\s")),
                    Stream.of(" ", " ", " ", "\t", "\0", "\r", "\f", "\u2028", "\uffff", "\ud83d"))
            .toList();

    private record Case(String line, int state, Lexed answer) {}

    static List<String> languages() {
        return Syntax.languages();
    }

    @ParameterizedTest
    @MethodSource("languages")
    void spansAreInOrderAndInsideTheLine(String language) {
        for (Case each : cases(language)) {
            int end = 0;
            for (Lexed.Span span : each.answer().spans()) {
                assertThat(end <= span.from() && span.from() < span.to())
                        .as("%s", each)
                        .isTrue();
                end = span.to();
            }
            assertThat(end).as("%s", each).isLessThanOrEqualTo(each.line().length());
        }
    }

    @ParameterizedTest
    @MethodSource("languages")
    void answersAlikeInAnyOrderAndOnAnyThread(String language) {
        Syntax syntax = Syntax.valueOf(language);
        List<Case> cases = cases(language);
        Collections.shuffle(cases, new Random(2));

        assertThat(cases.parallelStream()
                        .filter(each ->
                                !Lexed.of(syntax, each.line(), each.state()).equals(each.answer()))
                        .limit(3))
                .isEmpty();
    }

    /** Lexes a text from the top, and starts afresh now and then, since many states are hard to leave. */
    private static List<Case> cases(String language) {
        Syntax syntax = Syntax.valueOf(language);
        Random random = new Random(1);
        List<Case> cases = new ArrayList<>();
        int state = 0;
        while (cases.size() < LINES) {
            String line = random.ints(random.nextInt(8), 0, PIECES.size())
                    .mapToObj(PIECES::get)
                    .collect(Collectors.joining());
            Lexed answer = Lexed.of(syntax, line, state);
            cases.add(new Case(line, state, answer));
            state = random.nextInt(15) == 0 ? 0 : answer.state();
        }
        return cases;
    }
}
