package org.tkfx.internal.entry;

import java.util.List;
import javafx.beans.Observable;
import javafx.beans.property.DoubleProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.SubScene;
import javafx.scene.control.Accordion;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.SplitPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.TitledPane;
import javafx.scene.control.ToolBar;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.parse.Numbers;

/**
 * Finds what a node holds. JavaFX's containers are asked for their content, since that is among their children only
 * once they have a skin, and is invisible while its tab or its pane is shut.
 */
final class Containers {
    private Containers() {}

    /** Returns the list or the property that has a node's or a tab's content, or null if there is none. */
    static @Nullable Observable contentOf(Object holder) {
        if (holder instanceof TabPane tabs) {
            return tabs.getTabs();
        } else if (holder instanceof Tab tab) {
            return tab.contentProperty();
        } else if (holder instanceof ScrollPane pane) {
            return pane.contentProperty();
        } else if (holder instanceof TitledPane pane) {
            return pane.contentProperty();
        } else if (holder instanceof Accordion accordion) {
            return accordion.getPanes();
        } else if (holder instanceof SplitPane pane) {
            return pane.getItems();
        } else if (holder instanceof SubScene scene) {
            return scene.rootProperty();
        } else if (holder instanceof ToolBar bar) {
            return bar.getItems();
        } else if (holder instanceof Node node && FieldParts.ACCESS.find(node).isPresent()) {
            return FieldParts.ACCESS.of(node).childSite();
        }
        return holder instanceof Parent parent ? parent.getChildrenUnmodifiable() : null;
    }

    /** Returns what such a list or property has now. */
    static List<?> itemsOf(@Nullable Observable content) {
        if (content instanceof ObservableValue<?> one) {
            return one.getValue() == null ? List.of() : List.of(one.getValue());
        }
        return content instanceof List<?> many ? many : List.of();
    }

    /** Opens the tab or the pane, or scrolls the view, in which a holder keeps an entry. */
    static void reveal(Object holder, Node entry) {
        if (holder instanceof Tab tab && tab.getTabPane() != null) {
            tab.getTabPane().getSelectionModel().select(tab);
        } else if (holder instanceof TitledPane pane) {
            pane.setExpanded(true);
        } else if (holder instanceof ScrollPane pane && pane.getContent() != null && pane.getScene() != null) {
            pane.getScene().getRoot().applyCss();
            pane.getScene().getRoot().layout();
            Bounds all = pane.getContent().getLayoutBounds();
            Bounds box = pane.getContent().sceneToLocal(entry.localToScene(entry.getLayoutBounds()));
            Bounds view = pane.getViewportBounds();
            scroll(
                    pane.hvalueProperty(),
                    pane.getHmin(),
                    pane.getHmax(),
                    all.getWidth() - view.getWidth(),
                    box.getMinX() - all.getMinX(),
                    box.getWidth() - view.getWidth());
            scroll(
                    pane.vvalueProperty(),
                    pane.getVmin(),
                    pane.getVmax(),
                    all.getHeight() - view.getHeight(),
                    box.getMinY() - all.getMinY(),
                    box.getHeight() - view.getHeight());
        }
    }

    /** Scrolls as little as shows a box that starts at {@code start}, and is longer than the view by {@code excess}. */
    private static void scroll(
            DoubleProperty value, double min, double max, double travel, double start, double excess) {
        if (travel > 0 && max > min && !value.isBound()) {
            double offset = (value.get() - min) / (max - min) * travel;
            double wanted = Math.min(Math.max(offset, start + excess), start);
            value.set(min + Numbers.clamp(wanted / travel, 0, 1) * (max - min));
        }
    }
}
