package org.tkfx.scenebuilder;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.List;
import javafx.scene.Node;
import org.tkfx.control.EntryField;
import org.tkfx.control.HListbox;
import org.tkfx.control.TList;
import org.tkfx.control.TixGrid;
import org.tkfx.control.TixTable;
import org.tkfx.control.TkEntry;
import org.tkfx.control.TkListbox;
import org.tkfx.control.TkScrollbar;
import org.tkfx.control.TkText;
import org.tkfx.layout.FormPane;
import org.tkfx.layout.Scrolled;

/** What the library offers. Each item has its icon in {@code library}, and its FXML unless it is a bare element. */
final class Catalog {
    static final List<Class<? extends Node>> WIDGETS = List.of(
            EntryField.class,
            FormPane.class,
            HListbox.class,
            Scrolled.class,
            TList.class,
            TixGrid.class,
            TixTable.class,
            TkEntry.class,
            TkListbox.class,
            TkScrollbar.class,
            TkText.class);

    static final List<Item> READY_MADE = List.of(
            new Item(FormPane.class, "dialog"),
            new Item(Scrolled.class, "grid"),
            new Item(Scrolled.class, "list"),
            new Item(Scrolled.class, "table"),
            new Item(Scrolled.class, "text"));

    private Catalog() {}

    /**
     * One item of the library.
     *
     * @param root the class of what is dropped
     * @param variant the word that tells a ready-made item from the bare widget, or the empty string
     */
    record Item(Class<? extends Node> root, String variant) {
        /** Returns the name, in the form of Scene Builder's own: {@code Accordion (empty)}. */
        String name() {
            return root.getSimpleName() + (variant.isEmpty() ? "" : " (" + variant + ")");
        }

        URL icon() {
            return requireNonNull(Catalog.class.getResource(file(".png")), name());
        }

        String fxml() {
            try (InputStream in = Catalog.class.getResourceAsStream(file(".fxml"))) {
                return in == null
                        ? "<?import %s?>%n<%s/>".formatted(root.getName(), root.getSimpleName())
                        : new String(in.readAllBytes(), UTF_8);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        private String file(String extension) {
            return "library/" + root.getSimpleName() + (variant.isEmpty() ? "" : "-" + variant) + extension;
        }
    }
}
