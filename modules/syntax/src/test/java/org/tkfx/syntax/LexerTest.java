package org.tkfx.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javax.swing.text.Segment;
import org.fife.ui.rsyntaxtextarea.Token;
import org.fife.ui.rsyntaxtextarea.TokenMakerBase;
import org.fife.ui.rsyntaxtextarea.TokenTypes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tkfx.core.value.Highlighter;

class LexerTest {
    private static final Syntax JAVA = Syntax.valueOf("java");

    @Test
    void coloursWordsAndLiteralsAndLeavesTheRestPlain() {
        assertThat(Lexed.parts(JAVA, "@Override public int size(String s) { return n + 12 + \"a\"; } // why"))
                .containsExactly(
                        "annotation:@Override",
                        "keyword:public",
                        "type:int",
                        "function:String",
                        "keyword:return",
                        "number:12",
                        "string:\"a\"",
                        "comment:// why");
    }

    @Test
    void coloursMarkup() {
        assertThat(Lexed.parts(Syntax.valueOf("xml"), "<a href=\"one\ntwo\">&amp;</a>"))
                .containsExactly(
                        "tag:<a",
                        "attribute:href",
                        "string:\"one",
                        "string:two\"",
                        "tag:>",
                        "variable:&amp;",
                        "tag:</a>");
    }

    @Test
    void carriesACommentAcrossLinesAsOneSpanEach() {
        assertThat(Lexed.parts(JAVA, "/** a <b>\n\n * @param if x\n */ if"))
                .containsExactly("comment:/** a <b>", "comment: * @param if x", "comment: */", "keyword:if");
    }

    @Test
    void aBackslashContinuesALineComment() {
        assertThat(Lexed.parts(Syntax.valueOf("c++"), "// a \\\nif\nif")).endsWith("comment:if", "keyword:if");
    }

    @Test
    void halfTypedCodeLooksLikeFinishedCodeAndEndsWithItsLine() {
        assertThat(Lexed.parts(JAVA, "a = 0x + \"open\nif"))
                .containsExactly("number:0x", "string:\"open", "keyword:if");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '^',
            value = {
                "python|'''a|b''' if",
                "javascript|`a ${x}|b` if",
                "rust|r#\"a|b\"# if",
                "lua|--[[a|b]] if",
                "php|<?php /* a|b */ if",
                "handlebars|{{a|}} <script>if"
            })
    void closesWhatAnEarlierLineOpened(String language, String opening, String closing) {
        assertThat(Lexed.parts(Syntax.valueOf(language), opening + "\n" + closing))
                .endsWith("keyword:if");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '^',
            value = {
                "java|int a = 1; // b",
                "java|s = \"a\"",
                "c++|int a; // b",
                "c|#include <a.h>",
                "python|a = 'b' # c",
                "lua|a = 1 -- b",
                "lua|--",
                "shell|echo \"$a\" # b",
                "tcl|set a 1 ;# b",
                "perl|my $a = 1; # b",
                "sql|select 1 -- b",
                "yaml|a: b # c",
                "properties|a = b",
                "markdown|# a *b*",
                "css|a { color: red; }",
                "html|<p>a</p>"
            })
    void anOrdinaryLineEndsInTheFirstState(String language, String line) {
        assertThat(Lexed.of(Syntax.valueOf(language), line, 0).state()).isZero();
    }

    @Test
    void allocatesNothingForALine() {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        String line = "    for (int i = 0; i < names.size(); i++) { print(\"a\", 1.5); } /* b */";
        Highlighter.Spans ignored = (from, to, tag) -> {};
        int lines = 10_000;
        JAVA.highlight(line, 0, ignored);

        long before = threads.getCurrentThreadAllocatedBytes();
        for (int i = 0; i < lines; i++) {
            JAVA.highlight(line, 0, ignored);
        }

        assertThat((threads.getCurrentThreadAllocatedBytes() - before) / lines).isLessThan(8);
    }

    @Test
    void canBeCalledAgainFromWithinACall() {
        List<Integer> starts = new ArrayList<>();

        JAVA.highlight("if (a) return 1;", 0, (from, to, tag) -> {
            starts.add(from);
            Lexed.of(JAVA, "/* something else */", 0);
        });

        assertThat(starts).containsExactly(0, 7, 14);
    }

    @Test
    void passesOnTheCallersExceptionAndStillWorks() {
        assertThatThrownBy(() -> JAVA.highlight("if", 0, (from, to, tag) -> {
                    throw new IllegalStateException("mine");
                }))
                .hasMessage("mine");
        assertThat(Lexed.parts(JAVA, "if")).containsExactly("keyword:if");
    }

    @Test
    void aLexerThatThrowsLeavesTheLinePlainAndTheStateAlone() {
        Lexer lexer = scripted(maker -> {
            throw new Error("could not match input");
        });

        assertThat(Lexed.of(lexer, "abc", 7)).isEqualTo(new Lexed(List.of(), 7));
    }

    @Test
    void cutsTokensThatOverlapOrLeaveTheLine() {
        Lexer lexer = scripted(maker -> {
            maker.addToken(new char[9], 0, 3, TokenTypes.DATA_TYPE, -2);
            maker.addToken(new char[9], 3, 1, TokenTypes.VARIABLE, 3);
            maker.addToken(new char[9], 1, 8, TokenTypes.FUNCTION, 1);
            maker.addNullToken();
        });

        assertThat(Lexed.parts(lexer, "abcde")).containsExactly("type:ab", "function:cde");
    }

    private static Lexer scripted(Consumer<TokenMakerBase> script) {
        return new Lexer(
                () -> new TokenMakerBase() {
                    @Override
                    public Token getTokenList(Segment text, int state, int offset) {
                        resetTokenList();
                        script.accept(this);
                        return firstToken;
                    }
                },
                "");
    }
}
