package org.tkfx.core.chars;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LineBreaksTest {
    /** The bar stands after the characters that fit. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            one well-kno|wn     ; 'one '
            path/to/fi|le       ; ''
            a—b—c|d             ; ''
            日本語の文|章       ; 日本語の文
            日本語です|。       ; 日本語で
            これは「|本」       ; これは
            中文Java|FX         ; 中文
            中文字|。中文       ; 中文
            中文字かな|。中文   ; 中文字か
            한국어 문장|입니다  ; '한국어 '
            นักเรียนอ่านหนั|งสือ   ; นักเรียนอ่าน
            อ่าน\u200bภาษาไท|ย  ; 'อ่าน\u200b'
            long\u200bna|me     ; 'long\u200b'
            """)
    void aRowEndsWhereItsScriptAllows(String marked, String kept) {
        String text = marked.replace("|", "");
        assertThat(text.substring(0, LineBreaks.last(text, marked.indexOf('|'))))
                .isEqualTo(kept);
    }

    @ParameterizedTest
    @CsvSource({"นี้, 2", "पानी, 3", "क्ष, 2", "e\u0301, 0", "a👍🏽, 1"})
    void backspaceTakesAMarkOnlyFromASyllable(String text, int kept) {
        assertThat(Graphemes.backspace(text, text.length())).isEqualTo(kept);
    }

    @Test
    void aConjunctIsOneGrapheme() {
        assertThat(Graphemes.count("क्षत्रिय")).isEqualTo(3);
        assertThat(Graphemes.floor("क्षत्रिय", 5)).isEqualTo(3);
    }
}
