package org.tkfx.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every link, anchor and picture within the manual leads somewhere. */
class LinksTest {
    private static final Pattern LINK = Pattern.compile("(?:]\\(|(?:src|href)=\")(?!\\w+:)([^)\"]+)");
    private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.*)");

    @ParameterizedTest
    @MethodSource("org.tkfx.contract.Page#all")
    void eachLinkResolves(Page page) {
        assertThat(linksOf(page).stream().filter(link -> !resolves(page, link)))
                .as("the dead links of %s", page)
                .isEmpty();
    }

    @Test
    void theReadmeLinksEveryPage() throws IOException {
        List<String> others = Page.all().stream()
                .map(page -> page.toString().replace('\\', '/'))
                .filter(name -> name.startsWith("docs/") || name.equals("CONTRIBUTING.md"))
                .toList();

        assertThat(linksOf(Page.named("README.md"))).containsAll(others);
    }

    private static List<String> linksOf(Page page) {
        return LINK.matcher(page.prose().replaceAll("`[^`\n]*`", ""))
                .results()
                .map(link -> link.group(1))
                .toList();
    }

    private static boolean resolves(Page page, String link) {
        String[] parts = link.split("#", 2);
        Path target = parts[0].isEmpty() ? page.file() : page.file().resolveSibling(parts[0]);
        return Files.exists(target)
                && (parts.length == 1 || anchorsOf(new Page(target)).contains(parts[1]));
    }

    /** Names the headings as GitHub does, which numbers those that come again. */
    private static List<String> anchorsOf(Page page) {
        List<String> anchors = new ArrayList<>();
        HEADING.matcher(page.prose()).results().forEach(heading -> {
            String name = heading.group(1)
                    .toLowerCase(Locale.ROOT)
                    .replaceAll("[^\\w -]", "")
                    .replace(' ', '-');
            String anchor = name;
            for (int repeat = 1; anchors.contains(anchor); repeat++) {
                anchor = name + "-" + repeat;
            }
            anchors.add(anchor);
        });
        return anchors;
    }
}
