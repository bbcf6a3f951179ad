package org.tkfx.samples;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.ComboBox;
import javafx.scene.control.SplitPane;
import javafx.scene.control.Tab;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.tkfx.control.TkControl;
import org.tkfx.control.TkEntry;
import org.tkfx.control.TkScrollbar;
import org.tkfx.controlsfx.OptionSheet;

/** The option sheet, and a choice of the example's widgets for it. */
final class OptionsTab extends Tab {
    private final ComboBox<Choice> choices = new ComboBox<>();
    private final OptionSheet sheet = new OptionSheet();
    private final String featured;

    private record Choice(TkControl widget) {
        String kind() {
            return widget.getClass().getSimpleName();
        }

        @Override
        public String toString() {
            return kind() + (widget.getId() == null ? "" : " #" + widget.getId());
        }
    }

    /** Creates a tab that opens on the first widget of the class with this simple name. */
    OptionsTab(String featured) {
        super("Options");
        this.featured = featured;
        choices.setAccessibleText("Widget");
        sheet.widgetProperty().bind(choices.valueProperty().map(Choice::widget));
        // The sheet's own search box would take another row.
        sheet.setSearchBoxVisible(false);
        TkEntry search = new TkEntry();
        search.setId("option-search");
        search.configure("-prompttext", "Name, switch or CSS", "-width", 1);
        search.setAccessibleText("Search the options");
        search.setMaxWidth(Double.MAX_VALUE);
        search.textProperty().bindBidirectional(sheet.titleFilter());
        HBox.setHgrow(search, Priority.ALWAYS);
        HBox top = new HBox(choices, search);
        top.getStyleClass().add("sampler-choice");
        setContent(new BorderPane(sheet, top, null, null, null));
    }

    /** Offers an example's widgets, staying with one of the same name. Returns whether there is any. */
    boolean show(Node example) {
        String before = String.valueOf(choices.getValue());
        List<Choice> all = widgetsIn(example)
                .sorted(Comparator.comparing(TkScrollbar.class::isInstance))
                .map(Choice::new)
                .toList();
        choices.setValue(null);
        choices.getItems().setAll(all);
        choices.setValue(all.stream()
                .min(Comparator.comparing((Choice choice) -> !choice.toString().equals(before))
                        .thenComparing(choice -> !choice.kind().equals(featured)))
                .orElse(null));
        return !all.isEmpty();
    }

    /** A SplitPane has no children until it has a skin. */
    private static Stream<TkControl> widgetsIn(Node node) {
        if (node instanceof TkControl widget) {
            return Stream.of(widget);
        }
        List<Node> inside = node instanceof SplitPane split
                ? split.getItems()
                : node instanceof Parent parent ? parent.getChildrenUnmodifiable() : List.of();
        return inside.stream().flatMap(OptionsTab::widgetsIn);
    }
}
