package org.tkfx.controlsfx;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.SkinBase;
import javafx.scene.control.TitledPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.controlsfx.control.PropertySheet.Mode;
import org.tkfx.control.TkEntry;

/**
 * Shows a sheet's rows under headings. ControlsFX's own skin has no room for more than a name, searches only the names,
 * and opens one group at a time.
 */
final class OptionSheetSkin extends SkinBase<OptionSheet> {
    private static final double PREFERRED_WIDTH = 340;

    private final OptionSheet sheet;
    private final TkEntry search = new TkEntry();
    private final CheckBox grouped = new CheckBox("Grouped");
    private final HBox tools = new HBox(search, grouped);
    private final VBox groups = new VBox();
    private final ScrollPane scroller = new ScrollPane(groups);
    private final List<OptionRows> panes = new ArrayList<>();
    private final Set<String> closed = new HashSet<>();
    private List<OptionRow> rows = List.of();

    OptionSheetSkin(OptionSheet sheet) {
        super(sheet);
        this.sheet = sheet;
        search.setPromptText("Search by name, switch or CSS name");
        search.setAccessibleText("Search the options");
        search.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(search, Priority.ALWAYS);
        search.textProperty().subscribe((before, words) -> sheet.setTitleFilter(words));
        grouped.setOnAction(event -> sheet.setMode(grouped.isSelected() ? Mode.CATEGORY : Mode.NAME));
        tools.getStyleClass().add("tool-bar");
        scroller.setFitToWidth(true);
        scroller.setPrefViewportWidth(PREFERRED_WIDTH);
        getChildren().add(new BorderPane(scroller, tools, null, null, null));

        registerListChangeListener(sheet.getItems(), change -> makeRows());
        registerChangeListener(sheet.propertyEditorFactory(), changed -> makeRows());
        registerChangeListener(sheet.modeProperty(), changed -> showRows());
        registerChangeListener(sheet.categoryComparatorProperty(), changed -> showRows());
        registerChangeListener(sheet.titleFilter(), changed -> {
            showRows();
            scroller.setVvalue(0);
        });
        registerChangeListener(sheet.searchBoxVisibleProperty(), changed -> showTools());
        registerChangeListener(sheet.modeSwitcherVisibleProperty(), changed -> showTools());
        registerChangeListener(sheet.widthProperty(), changed -> arrange());
        showTools();
        makeRows();
    }

    @Override
    public void dispose() {
        if (getSkinnable() != null) {
            getChildren().remove(tools.getParent());
        }
        super.dispose();
    }

    private void showTools() {
        show(search, sheet.isSearchBoxVisible());
        show(grouped, sheet.isModeSwitcherVisible());
        show(tools, search.isVisible() || grouped.isVisible());
    }

    private void makeRows() {
        rows = sheet.getItems().stream()
                .map(item ->
                        new OptionRow(item, sheet.getPropertyEditorFactory().call(item)))
                .toList();
        showRows();
    }

    private void showRows() {
        String words = requireNonNullElse(sheet.getTitleFilter(), "");
        if (!words.equals(search.getText())) {
            search.setText(words);
        }
        grouped.setSelected(sheet.getMode() == Mode.CATEGORY);
        List<OptionRow> found = rows.stream().filter(row -> row.matches(words)).toList();
        panes.clear();
        groups.getChildren().clear();
        if (found.isEmpty() && !rows.isEmpty()) {
            Label none = new Label("No option matches");
            none.getStyleClass().add("no-match");
            groups.getChildren().add(none);
        } else if (grouped.isSelected()) {
            found.stream()
                    .sorted(Comparator.comparingInt(OptionRow::place))
                    .collect(Collectors.groupingBy(
                            OptionRow::category,
                            () -> new TreeMap<>(sheet.getCategoryComparator()),
                            Collectors.toList()))
                    .forEach((title, members) -> addGroup(title, members, !words.isBlank()));
        } else {
            groups.getChildren().add(paneOf(found));
        }
        arrange();
    }

    private void addGroup(String title, List<OptionRow> members, boolean searching) {
        TitledPane group = new TitledPane(title, paneOf(members));
        group.getStyleClass().add("option-group");
        group.setAnimated(false);
        group.setExpanded(searching || !closed.contains(title));
        group.expandedProperty().subscribe((before, open) -> {
            if (open) {
                closed.remove(title);
            } else {
                closed.add(title);
            }
        });
        groups.getChildren().add(group);
    }

    private OptionRows paneOf(List<OptionRow> members) {
        OptionRows pane = new OptionRows(members);
        panes.add(pane);
        return pane;
    }

    private void arrange() {
        panes.forEach(pane -> pane.arrangeFor(sheet.getWidth()));
    }

    private static void show(Node tool, boolean shown) {
        tool.setVisible(shown);
        tool.setManaged(shown);
    }
}
