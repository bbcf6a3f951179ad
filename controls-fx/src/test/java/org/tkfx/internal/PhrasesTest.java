package org.tkfx.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.ListResourceBundle;
import java.util.Locale;
import java.util.Properties;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.stage.Window;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tkfx.control.Messages;
import org.tkfx.control.TkEntry;
import org.tkfx.core.parse.Keywords;
import org.tkfx.core.parse.Locales;
import org.tkfx.core.typed.Complaint;
import org.tkfx.testing.Events;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;

@FxTest
class PhrasesTest {
    private final Locale usual = Locale.getDefault();

    @AfterEach
    void restore() {
        Locale.setDefault(usual);
        Messages.setBundle(null);
    }

    private static Properties file(String suffix) throws IOException {
        Properties texts = new Properties();
        try (Reader in = new InputStreamReader(
                Phrases.class.getResourceAsStream("messages" + suffix + ".properties"), StandardCharsets.UTF_8)) {
            texts.load(in);
        }
        return texts;
    }

    private static List<String> menu() {
        TkEntry entry = new TkEntry("abc");
        Fx.show(entry);
        Events.contextMenu(entry, 5, 5);
        return Window.getWindows().stream()
                .filter(ContextMenu.class::isInstance)
                .flatMap(menu -> ((ContextMenu) menu).getItems().stream())
                .map(MenuItem::getText)
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"de", "es", "fr", "it", "ja", "ko", "pt_BR", "sv", "zh_CN", "zh_TW"})
    void eachLanguageOfJavaFxHasEveryTextWithItsBlanks(String language) throws IOException {
        Properties english = file("");
        Properties translated = file("_" + language);
        assertThat(translated.keySet()).isEqualTo(english.keySet());
        english.forEach((key, text) -> assertThat(translated.get(key).toString().replaceAll("[^{}\\d]", ""))
                .isEqualTo(text.toString().replaceAll("[^{}\\d]", "")));
        Locale.setDefault(Locales.parse(language));
        assertThat(menu()).contains(translated.getProperty("tkfx.menu.copy")).doesNotContain("Copy");
    }

    @ParameterizedTest
    @EnumSource(names = "CUSTOM", mode = EnumSource.Mode.EXCLUDE)
    void everyComplaintHasWords(Complaint.Kind kind) {
        assertThat(Phrases.get("tkfx.entry." + Keywords.nameOf(kind), List.of("a", "b")))
                .isNotBlank()
                .doesNotContain("{");
    }

    @Test
    void aProgramsBundleComesFirstAndItsTextStaysText() {
        Locale.setDefault(Locale.GERMANY);
        Messages.setBundle(new ListResourceBundle() {
            @Override
            protected Object[][] getContents() {
                return new Object[][] {{"tkfx.menu.copy", "Abschreiben"}, {"tkfx.entry.max", "Geht's bis {0}? {1}"}};
            }
        });
        assertThat(menu()).contains("Abschreiben", "Einfügen");
        TkEntry price = new TkEntry();
        price.configure("-valuetype", "integer", "-format", "$0", "-max", "5");
        price.setValue(6);
        assertThat(price.getMessage()).isEqualTo("Geht's bis $5? {1}");
    }
}
