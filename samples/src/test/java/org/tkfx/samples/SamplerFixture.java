package org.tkfx.samples;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import org.junit.jupiter.api.AfterEach;
import org.tkfx.control.TkText;
import org.tkfx.controlsfx.OptionSheet;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;

/** The sampler in a window, with some of its pages. */
@FxTest
abstract class SamplerFixture {
    Launcher launcher;

    @AfterEach
    void leaveAtlantaFx() {
        if (launcher != null) {
            Look.LIGHT.applyTo(launcher.getScene());
        }
    }

    /** Shows the pages whose FXML files have these names. */
    void show(String... names) throws IOException {
        show(Sample.all().stream()
                .filter(sample -> Stream.of(names)
                        .anyMatch(name -> sample.fxml().getPath().endsWith("/" + name + ".fxml")))
                .toList());
    }

    void show(List<Sample> samples) {
        launcher = new Launcher(samples);
        launcher.setPrefSize(920, 620);
        Fx.show(launcher);
    }

    /** Selects a source's tab, and gives its text the focus. */
    TkText open(String fileName) {
        Tab tab = tabs().getTabs().stream()
                .filter(each -> each.getText().startsWith(fileName))
                .findFirst()
                .orElseThrow();
        tabs().getSelectionModel().select(tab);
        Fx.layout();
        TkText text = (TkText) tab.getContent().lookup(".source");
        text.requestFocus();
        return text;
    }

    List<String> tabNames() {
        return tabs().getTabs().stream().map(Tab::getText).toList();
    }

    OptionSheet sheet() {
        return (OptionSheet) launcher.lookup(".property-sheet");
    }

    String textOf(String selector) {
        return ((Label) launcher.lookup(selector)).getText();
    }

    static String read(URL file) throws IOException {
        try (InputStream in = file.openStream()) {
            return new String(in.readAllBytes(), UTF_8).replace("\r", "");
        }
    }

    private TabPane tabs() {
        return (TabPane) launcher.lookup(".tab-pane");
    }
}
