package org.tkfx.control.skin;

import javafx.geometry.NodeOrientation;
import javafx.scene.paint.Paint;
import javafx.scene.text.Text;
import org.jspecify.annotations.Nullable;
import org.tkfx.control.EntryBase;
import org.tkfx.core.entry.EntryModel;
import org.tkfx.core.value.Relief;
import org.tkfx.core.value.State;
import org.tkfx.internal.entry.EntryLayout;
import org.tkfx.internal.entry.EntryParts;
import org.tkfx.internal.entry.EntryView;
import org.tkfx.internal.font.ShapedLine;
import org.tkfx.internal.paint.Bevel;
import org.tkfx.internal.paint.NodePool;
import org.tkfx.internal.paint.Paints;

/**
 * Draws the visible part of an entry's line, with its selection, prompt and caret.
 *
 * @param <C> the class of the control
 */
public abstract class EntrySkinBase<C extends EntryBase> extends EditorSkin<C> {
    private final EntryModel model;
    private final EntryView view;
    private final NodePool<Bevel> highlights = new NodePool<>(Bevel::create);
    private final NodePool<Bevel> underlines = new NodePool<>(Bevel::create);
    private final Text text = new Text();

    /** Creates a skin for a control. */
    protected EntrySkinBase(C control) {
        super(control);
        model = EntryParts.ACCESS.of(control).model();
        view = EntryParts.ACCESS.of(control).view();
        text.setManaged(false);
        text.getStyleClass().add("text");
        // The layout mirrors the justification itself; glyphs are never mirrored.
        viewport.setNodeOrientation(NodeOrientation.LEFT_TO_RIGHT);
        viewport.getChildren().addAll(highlights.layer(), prompt, text, underlines.layer(), caret.node());
        layOutOn(control.effectiveNodeOrientationProperty());
    }

    /** Returns the background of the entry in its normal state. */
    @Nullable
    Paint normalBackground() {
        return control.getBackgroundColor();
    }

    @Override
    final @Nullable Paint background() {
        Paint readonly = control.getState() == State.READONLY ? control.getReadonlyBackground() : null;
        return Paints.or(host.isInert() ? control.getDisabledBackground() : readonly, normalBackground());
    }

    @Override
    protected void draw() {
        EntryLayout.Line line = view.line();
        double height = host.metrics().lineHeight();
        double top = lineTop(viewport.getHeight());
        double baseline = top + host.metrics().ascent();

        text.setText(line.shaped().text());
        text.setFont(control.getFont());
        host.fontLines().applyTo(text);
        text.setFill(foreground());
        text.setX(line.x());
        text.setY(baseline);
        drawSelection(line, top, height);

        for (ShapedLine.Span span : line.shaped()
                .spans(
                        line.offsetInComposed(0),
                        line.offsetInComposed(inputMethod.composed().length()))) {
            underlines
                    .next()
                    .place(line.x() + span.left(), baseline + 1, span.width(), snapThickness(1))
                    .paint(foreground(), Relief.FLAT, 0);
        }
        underlines.finish();

        double promptWidth = host.metrics().width(control.getPromptText());
        double spare = Math.max(0, viewport.getWidth() - caretWidth());
        double share = spare > 0 ? line.x() / spare : 0;
        drawPrompt(model.text().isEmpty(), Math.max(0, line.x() - share * promptWidth), baseline);

        if (line.shows(model.caret())) {
            drawCaret(
                    line.x() + line.shaped().caretX(line.offsetInComposed(inputMethod.caret())),
                    top,
                    caretWidth(),
                    height);
        } else {
            caret.hide();
        }
    }

    /** Returns where the line starts in a viewport of this height. */
    final double lineTop(double viewportHeight) {
        return EntryLayout.lineTop(control, viewportHeight, host.metrics().lineHeight());
    }

    private void drawSelection(EntryLayout.Line line, double top, double height) {
        boolean shown = model.hasSelectedText() && !host.isInert();
        int from = shown ? line.offsetOf(model.selectionStart()) : 0;
        int to = shown ? line.offsetOf(model.selectionEnd()) : 0;
        text.setSelectionStart(from < to ? from : -1);
        text.setSelectionEnd(from < to ? to : -1);
        text.setSelectionFill(Paints.or(control.getSelectForeground(), foreground()));
        for (ShapedLine.Span span : line.shaped().spans(from, to)) {
            double left = snapPositionX(line.x() + span.left());
            highlights
                    .next()
                    .place(left, top, snapPositionX(line.x() + span.right()) - left, height)
                    .paint(control.getSelectBackground(), Relief.RAISED, snapThickness(control.getSelectBorderWidth()));
        }
        highlights.finish();
    }

    @Override
    protected double computeMinHeight(double width, double top, double right, double bottom, double left) {
        return computePrefHeight(width, top, right, bottom, left);
    }

    @Override
    protected double computeMaxHeight(double width, double top, double right, double bottom, double left) {
        return control.prefHeight(width);
    }
}
