package org.tkfx.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The skins that the manual shows are those that the consumer project builds and runs. */
class SkinPageTest {
    private static final Path ROOT = Path.of(System.getProperty("tkfx.root"));
    private static final Pattern EXAMPLE = Pattern.compile("(?s)```java\n(public class (\\w+).*?)```");

    @Test
    void eachExampleIsTheConsumersSource() throws IOException {
        List<MatchResult> examples = EXAMPLE.matcher(Files.readString(ROOT.resolve("docs/skins.md")))
                .results()
                .toList();

        assertThat(examples).isNotEmpty();
        for (MatchResult example : examples) {
            Path source =
                    ROOT.resolve("test/consumer/src/main/java/org/example/consumer/" + example.group(2) + ".java");
            assertThat(Files.readString(source)).endsWith(example.group(1));
        }
    }
}
