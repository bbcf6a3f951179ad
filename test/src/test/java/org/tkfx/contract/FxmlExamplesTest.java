package org.tkfx.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import javafx.fxml.FXMLLoader;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tkfx.testing.FxTest;

/** The manual's FXML loads with the imports that its page has given so far. */
@FxTest
class FxmlExamplesTest {
    /** Handlers, controllers, files and variables, which only a program could supply. */
    private static final String OF_A_PROGRAM = "\\s(fx:controller=\"[^\"]*\"|\\w+=\"[#@$][^\"]*\")";

    static List<Named<String>> documents() throws IOException {
        List<Named<String>> documents = new ArrayList<>();
        for (Page page : Page.all()) {
            StringBuilder imports = new StringBuilder();
            for (Page.Block block : page.blocks()) {
                String elements = block.code().replaceAll("<\\?import .*", "").strip();
                if (block.language().equals("xml") && elements.matches("(?s)<\\p{Lu}[^…]*")) {
                    String document = imports + block.code().replaceAll(OF_A_PROGRAM, "");
                    documents.add(
                            Named.of(page + ": " + elements.lines().findFirst().orElseThrow(), document));
                    block.code().lines().filter(line -> line.startsWith("<?")).forEach(imports::append);
                }
            }
        }
        return documents;
    }

    @ParameterizedTest
    @MethodSource("documents")
    void itLoads(String document) throws IOException {
        Object root = new FXMLLoader().load(new ByteArrayInputStream(document.getBytes(StandardCharsets.UTF_8)));

        assertThat(root).isNotNull();
    }
}
