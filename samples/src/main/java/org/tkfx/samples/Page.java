package org.tkfx.samples;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.SplitPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.BorderPane;
import javafx.util.converter.IntegerStringConverter;
import org.jspecify.annotations.Nullable;
import org.tkfx.control.TkControl;
import org.tkfx.control.TkScrollbar;
import org.tkfx.control.TkText;
import org.tkfx.controlsfx.OptionSheet;
import org.tkfx.layout.Scrolled;

/** A running sample, beside the options of its widgets and the very files that it was loaded from. */
final class Page extends SplitPane {
    private static final double EXAMPLE_SHARE = 0.6;
    private static final double PREFERRED_WIDTH = 1000;
    private static final double PREFERRED_HEIGHT = 640;

    Page(Sample sample, Parent example) throws IOException {
        TabPane tabs = new TabPane();
        tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        List<TkControl> widgets = widgetsIn(example).toList();
        if (!widgets.isEmpty()) {
            tabs.getTabs().add(new Tab("Options", optionsOf(widgets, sample)));
        }
        tabs.getTabs().add(new Tab("FXML", sourceOf(sample.fxml())));
        for (String stylesheet : example.getStylesheets()) {
            tabs.getTabs().add(new Tab("CSS", sourceOf(URI.create(stylesheet).toURL())));
        }
        // An example that outgrows its room would push the options and the theme switch out of the window.
        ScrollPane room = new ScrollPane(example);
        room.setFitToWidth(true);
        room.setFitToHeight(true);
        room.getStyleClass().add("edge-to-edge");
        getItems().addAll(room, tabs);

        setDividerPositions(EXAMPLE_SHARE);
        setPrefSize(PREFERRED_WIDTH, PREFERRED_HEIGHT);
    }

    /** A SplitPane has no children until it has a skin. */
    private static Stream<TkControl> widgetsIn(Node node) {
        if (node instanceof TkControl widget) {
            return Stream.of(widget);
        }
        List<Node> inside = node instanceof SplitPane split
                ? split.getItems()
                : node instanceof Parent parent ? parent.getChildrenUnmodifiable() : List.of();
        return inside.stream().flatMap(Page::widgetsIn).sorted(Comparator.comparing(TkScrollbar.class::isInstance));
    }

    private static Node optionsOf(List<TkControl> widgets, Sample sample) {
        List<String> names = widgets.stream()
                .map(widget ->
                        widget.getClass().getSimpleName() + (widget.getId() == null ? "" : " #" + widget.getId()))
                .toList();
        ComboBox<Integer> choice = new ComboBox<>(FXCollections.observableArrayList(
                IntStream.range(0, widgets.size()).boxed().toList()));
        choice.setConverter(new IntegerStringConverter() {
            @Override
            public String toString(@Nullable Integer index) {
                return index == null ? "" : names.get(index);
            }
        });
        choice.setAccessibleText("Widget");
        choice.setMaxWidth(Double.MAX_VALUE);
        choice.setValue(IntStream.range(0, widgets.size())
                .filter(index ->
                        sample.title().startsWith(widgets.get(index).getClass().getSimpleName()))
                .findFirst()
                .orElse(0));
        OptionSheet sheet = new OptionSheet();
        sheet.widgetProperty().bind(choice.valueProperty().map(widgets::get));
        return new BorderPane(sheet, choice, null, null, null);
    }

    private static Node sourceOf(URL file) throws IOException {
        try (InputStream in = file.openStream()) {
            TkText source = new TkText(new String(in.readAllBytes(), StandardCharsets.UTF_8));
            source.configure("-state", "readonly", "-wrap", "none", "-linenumbers", true);
            source.getStyleClass().add("source");
            source.see("1.0");
            return new Scrolled(source, "osoe");
        }
    }
}
