package org.tkfx.samples.editor;

import javafx.css.PseudoClass;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.tkfx.control.TkText;

/** What the gutter shows beside a line: a dot for a breakpoint, and an arrow that folds. */
final class LineSigns extends HBox {
    private static final PseudoClass FOLDED = PseudoClass.getPseudoClass("folded");

    private final Region dot = new Region();
    private final Region arrow = new Region();
    private int line;

    private LineSigns(Folds folds) {
        getStyleClass().add("line-signs");
        dot.getStyleClass().add("breakpoint");
        arrow.getStyleClass().add("fold-arrow");
        arrow.setPickOnBounds(true);
        arrow.setOnMouseClicked(click -> {
            folds.toggle(line);
            click.consume();
        });
        getChildren().addAll(dot, arrow);
    }

    /** Gives a view the signs. A click anywhere else in its gutter sets or clears a breakpoint. */
    static void install(TkText view) {
        Breakpoints breakpoints = new Breakpoints(view);
        Folds folds = new Folds(view);
        view.setOnGutterClicked(click -> breakpoints.toggle(click.getLine()));
        view.setGutterFactory((line, recycled) -> {
            LineSigns signs = recycled instanceof LineSigns old ? old : new LineSigns(folds);
            signs.line = line;
            signs.dot.setVisible(breakpoints.has(line));
            signs.arrow.setVisible(folds.canFold(line));
            signs.arrow.pseudoClassStateChanged(FOLDED, folds.isFolded(line));
            return signs;
        });
    }
}
