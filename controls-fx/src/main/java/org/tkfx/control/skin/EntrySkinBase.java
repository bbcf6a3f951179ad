package org.tkfx.control.skin;

import javafx.geometry.NodeOrientation;
import javafx.geometry.Side;
import javafx.scene.paint.Paint;
import org.jspecify.annotations.Nullable;
import org.tkfx.control.EntryBase;
import org.tkfx.core.chars.Direction;
import org.tkfx.core.entry.EntryModel;
import org.tkfx.core.value.Relief;
import org.tkfx.core.value.State;
import org.tkfx.internal.entry.EntryLayout;
import org.tkfx.internal.entry.EntryParts;
import org.tkfx.internal.entry.EntryView;
import org.tkfx.internal.entry.RunPainter;
import org.tkfx.internal.font.ShapedLine;
import org.tkfx.internal.input.Composition;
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
    private final RunPainter runs;
    private final InnerNode leading;
    private final InnerNode trailing;
    private int framedVersion = -1;
    private @Nullable Resting resting;

    /** All that is drawn of an entry without the keyboard. In a form, a resize changes none of this for most. */
    private record Resting(EntryLayout.Line line, double x, double height, int from, int to, int looksVersion) {}

    /** Creates a skin for a control. */
    protected EntrySkinBase(C control) {
        super(control);
        model = EntryParts.ACCESS.of(control).model();
        view = EntryParts.ACCESS.of(control).view();
        // The layout mirrors the justification itself; glyphs are never mirrored.
        viewport.setNodeOrientation(NodeOrientation.LEFT_TO_RIGHT);
        runs = new RunPainter(viewport.getChildren());
        layOutOn(control.effectiveNodeOrientationProperty());
        leading = new InnerNode(control.leadingProperty(), "leading", this::addNodes);
        trailing = new InnerNode(control.trailingProperty(), "trailing", this::addNodes);
        registerChangeListener(control.leadingProperty(), changed -> leading.update());
        registerChangeListener(control.trailingProperty(), changed -> trailing.update());
    }

    @Override
    public void install() {
        leading.update();
        trailing.update();
    }

    @Override
    public void dispose() {
        leading.clear();
        trailing.clear();
        super.dispose();
    }

    @Override
    protected void placeViewport(double x, double y, double width, double height) {
        double inset = frameWidth();
        Box inside = new Box(x + inset, y + inset, Math.max(0, width - 2 * inset), Math.max(0, height - 2 * inset));
        Box before = inside.strip(Side.LEFT, leading.width());
        Box after = inside.without(Side.LEFT, before.width()).strip(Side.RIGHT, trailing.width());
        leading.place(before);
        trailing.place(after);
        super.placeViewport(x + before.width(), y, width - before.width() - after.width(), height);
    }

    /** Returns the width that the nodes inside the box take from the text. */
    final double innerWidth() {
        return leading.width() + trailing.width();
    }

    /** Returns the height inside the frame: that of the line, or of a taller node beside it. */
    final double innerHeight() {
        return Math.max(snapSizeY(surface.naturalHeight()), Math.max(leading.height(), trailing.height()));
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
    final boolean takeRestyled() {
        boolean restyled = framedVersion != view.looksVersion();
        framedVersion = view.looksVersion();
        return restyled;
    }

    @Override
    protected void draw() {
        EntryLayout.Line line = view.line();
        boolean selects = model.hasSelectedText() && !host.isInert();
        int from = selects ? line.offsetOf(model.selectionStart()) : 0;
        int to = selects ? line.offsetOf(model.selectionEnd()) : 0;
        Resting now = rests() ? new Resting(line, line.x(), viewport.getHeight(), from, to, view.looksVersion()) : null;
        if (now == null || !now.equals(resting)) {
            drawLine(line, from, to);
        }
        resting = now;
    }

    @Override
    final int selectedBesideCaret() {
        int caret = model.caret();
        if (!model.hasSelectedText() || caret < model.selectionStart() || caret > model.selectionEnd()) {
            return 0;
        }
        return caret == model.selectionStart() || caret == model.selectionEnd() ? 1 : 2;
    }

    /** A prompt that runs from right to left may move with the far edge, although the line does not. */
    private boolean rests() {
        return !hasKeys() && !(model.text().isEmpty() && isPromptRightToLeft());
    }

    private boolean isPromptRightToLeft() {
        return Direction.isRightToLeft(control.getPromptText(), 0, false);
    }

    private void drawLine(EntryLayout.Line line, int from, int to) {
        addNodesFor(hasKeys() || from < to || !inputMethod.composition().isEmpty());
        double height = host.metrics().lineHeight();
        double top = lineTop(viewport.getHeight());
        double baseline = top + host.metrics().ascent();
        runs.draw(line, from, to, viewport.getHeight(), text -> {
            text.setFont(control.getFont());
            host.fontLines().applyTo(text);
            text.setFill(foreground());
            text.setSelectionFill(Paints.or(control.getSelectForeground(), foreground()));
            text.setY(baseline);
        });
        drawSelection(line, from, to, top, height);

        drawClauses(line, baseline);
        placePrompt(line, baseline);

        if (hasKeys() && line.shows(model.caret())) {
            drawCaret(line.caretX(inputMethod.composition().caret()), top, caretWidth(), height);
        } else {
            caret.hide();
        }
    }

    /** Returns where the line starts in a viewport of this height. */
    final double lineTop(double viewportHeight) {
        return EntryLayout.lineTop(control, viewportHeight, host.metrics().lineHeight());
    }

    /** The prompt is justified as the text is. If it is too long, its start shows. */
    private void placePrompt(EntryLayout.Line line, double baseline) {
        boolean rightToLeft = isPromptRightToLeft();
        double width = host.metrics().width(control.getPromptText());
        double room = Math.max(0, viewport.getWidth() - caretWidth());
        double share = room > 0 ? line.x() / room : 0;
        double x = rightToLeft && width > room ? room - width : Math.max(0, line.x() - share * width);
        prompt.setNodeOrientation(rightToLeft ? NodeOrientation.RIGHT_TO_LEFT : NodeOrientation.INHERIT);
        drawPrompt(model.text().isEmpty(), x, baseline);
    }

    private void drawClauses(EntryLayout.Line line, double baseline) {
        for (Composition.Clause clause : inputMethod.composition().clauses()) {
            for (ShapedLine.Span span :
                    line.visual().spans(line.offsetInComposed(clause.start()), line.offsetInComposed(clause.end()))) {
                underlines
                        .next()
                        .place(
                                snapPositionX(line.x() + span.left() + Composition.Clause.GAP),
                                snapPositionY(baseline + 1),
                                Math.max(1, snapPositionX(span.width() - 2 * Composition.Clause.GAP)),
                                snapThickness(clause.thickness()))
                        .paint(foreground(), Relief.FLAT, 0);
            }
        }
        underlines.finish();
    }

    private void drawSelection(EntryLayout.Line line, int from, int to, double top, double height) {
        for (ShapedLine.Span span : line.visual().spans(from, to)) {
            double left = snapPositionX(line.x() + span.left());
            highlights
                    .next()
                    .place(left, top, snapPositionX(line.x() + span.right()) - left, height)
                    .paint(control.getSelectBackground(), Relief.RAISED, snapThickness(control.getSelectBorderWidth()));
        }
        highlights.finish();
    }

    /** Each node costs every pass over the scene, so an entry that merely shows its text has no others. */
    private void addNodesFor(boolean editing) {
        if (prompt.getParent() == null && (editing || !control.getPromptText().isEmpty())) {
            viewport.getChildren().add(runs.firstIndex(), prompt);
            // This frame's styling is over.
            prompt.applyCss();
        }
        if (editing && highlights.layer().getParent() == null) {
            viewport.getChildren().add(viewport.getChildren().indexOf(prompt), highlights.layer());
            viewport.getChildren().add(runs.endIndex(), underlines.layer());
            if (caret.node().getParent() == null) {
                viewport.getChildren().add(runs.endIndex() + 1, caret.node());
            }
            caret.node().applyCss();
        }
    }

    @Override
    protected double computePrefWidth(double height, double top, double right, double bottom, double left) {
        return super.computePrefWidth(height, top, right, bottom, left) + innerWidth();
    }

    @Override
    protected double computeMinWidth(double height, double top, double right, double bottom, double left) {
        return super.computeMinWidth(height, top, right, bottom, left) + innerWidth();
    }

    @Override
    protected double computePrefHeight(double width, double top, double right, double bottom, double left) {
        return top + innerHeight() + 2 * frameWidth() + bottom;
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
