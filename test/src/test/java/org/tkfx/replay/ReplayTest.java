package org.tkfx.replay;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReplayTest {
    private static final String CASE = "{'case':'c','widget':'widget','options':[]}\n";

    @TempDir
    Path folder;

    private final ByteArrayOutputStream printed = new ByteArrayOutputStream();

    private int replay(String trace, Charset charset) throws IOException {
        Path file = Files.writeString(folder.resolve("trace.jsonl"), trace.replace('\'', '"'), charset);
        PrintStream out = new PrintStream(printed, true, StandardCharsets.UTF_8);
        return Replay.run(List.of(file.toString()), out, out);
    }

    private List<String> output() {
        return printed.toString(StandardCharsets.UTF_8).lines().toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'do':['pixels','1i'],'is':'95'}                | pixels 1i: expected [95], got [96]
            {'do':['fpixels','1i'],'is':'95','within':0.5}  | expected [95], got [96]
            {'do':['pixels','1i'],'error':true}             | expected an error
            {'do':['pixels','wide']}                        | refused: bad distance
            {'do':['dance'],'error':true}                   | unknown command
            {'do':['rgb','red'],'is':['0','0','255']}       | expected [0, 0, 255]
            """)
    void reportsTheFirstDifferingStep(String step, String report) throws IOException {
        assertThat(replay(CASE + step + "\n" + step + "\n" + CASE, StandardCharsets.UTF_8))
                .isEqualTo(1);
        assertThat(output()).hasSize(2).endsWith("1 passed, 1 failed");
        assertThat(output().get(0)).startsWith("c: line 2: ").contains(report);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void readsTracesAsWindowsSavesThem(String charset) throws IOException {
        String trace = "\uFEFF" + CASE + "\n{'do':['r','red'],'is':['0','0','255'],'anyOrder':true}\n";
        assertThat(replay(trace.replace("\n", "\r\n"), Charset.forName(charset)))
                .isZero();
        assertThat(output()).containsExactly("1 passed, 0 failed");
    }

    @Test
    void namesTheLineThatIsNotJson() throws IOException {
        assertThat(replay(CASE + "{'do':[", StandardCharsets.UTF_8)).isEqualTo(2);
        assertThat(output().get(0)).contains("trace.jsonl: line 2");
    }

    @Test
    void goesOnPastTheListedDifferencesAndCountsThem() throws IOException {
        String trace = """
                {'case':'t','widget':'text','options':['-undo','1']}
                {'do':['edit','undo'],'error':true}
                {'do':['edit','redo'],'error':true}
                {'do':['tag','add','a','nowhere'],'error':true}
                {'do':['tag','remove','a','nowhere'],'error':true}
                {'do':['tag','names'],'is':['sel','a']}
                """;

        assertThat(replay(trace, StandardCharsets.UTF_8)).isZero();
        assertThat(output())
                .containsExactly(
                        "listed difference (2): " + Difference.NOTHING_TO_UNDO.description(),
                        "listed difference (1): " + Difference.REFUSED_TAG_STAYS_UNDEFINED.description(),
                        "1 passed, 0 failed");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "1 | {'do':['edit','undo']} | expected a step to be taken",
                "0 | {'do':['edit','undo'],'error':true} | expected an error"
            })
    void aListedDifferenceExcusesNothingElse(int undo, String step, String report) throws IOException {
        String trace = "{'case':'t','widget':'text','options':['-undo','" + undo + "']}\n" + step;

        assertThat(replay(trace, StandardCharsets.UTF_8)).isEqualTo(1);
        assertThat(printed.toString(StandardCharsets.UTF_8)).contains(report);
    }
}
