package org.tkfx.control.skin;

import static java.util.Objects.requireNonNullElse;

import java.util.Optional;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.paint.Paint;
import org.tkfx.control.GutterFactory;
import org.tkfx.control.TkText;
import org.tkfx.core.text.CaretRange;
import org.tkfx.core.text.PeerTags;
import org.tkfx.core.value.State;
import org.tkfx.core.value.UnfocussedCaret;
import org.tkfx.internal.input.Composition;
import org.tkfx.internal.paint.Paints;
import org.tkfx.internal.text.TextParts;
import org.tkfx.internal.text.layout.Gutter;
import org.tkfx.internal.text.layout.SteadyCarets;
import org.tkfx.internal.text.layout.TextGeometry;
import org.tkfx.internal.text.layout.TextPainter;

/** The default look of a {@link TkText}: nodes for the rows in view, the carets and the gutter. */
public class TkTextSkin extends EditorSkin<TkText> {
    private static final double BLOCK_CARET_OPACITY = 0.45;

    private final TextParts<?> parts;
    private final TextPainter painter;
    private final Gutter gutter;
    private final SteadyCarets steadyCarets;
    private final Group tagNodes = new Group();
    private final Group highlighterTagNodes = new Group();

    /** Creates the skin of a text. */
    public TkTextSkin(TkText text) {
        super(text);
        parts = TextParts.ACCESS.of(text);
        painter = new TextPainter(parts.view(), viewport, caret.node());
        gutter = new Gutter(parts.view());
        steadyCarets = new SteadyCarets(viewport);
        tagNodes.setManaged(false);
        highlighterTagNodes.setManaged(false);
        Bindings.bindContent(highlighterTagNodes.getChildren(), parts.tags().highlighterNodes());
        Bindings.bindContent(tagNodes.getChildren(), parts.tags().nodes());
        viewport.getChildren().add(prompt);

        addNodes(gutter, tagNodes, highlighterTagNodes);
        takeGutterFactory();
        registerChangeListener(text.gutterFactoryProperty(), changed -> takeGutterFactory());
    }

    @Override
    public void dispose() {
        Bindings.unbindContent(tagNodes.getChildren(), parts.tags().nodes());
        tagNodes.getChildren().clear();
        Bindings.unbindContent(highlighterTagNodes.getChildren(), parts.tags().highlighterNodes());
        highlighterTagNodes.getChildren().clear();
        gutter.lane().setFactory(null);
        if (parts.view().inlines().isHostedBy(viewport)) {
            parts.view().inlines().setHost(null);
        }
        super.dispose();
    }

    @Override
    protected void layoutChildren(double x, double y, double width, double height) {
        paintFrame();
        double padX = padX();
        double padY = padY();
        double numbers = gutterWidth();
        placeViewport(x + numbers + padX, y + padY, width - numbers - 2 * padX, height - 2 * padY);
        gutter.setVisible(numbers > 0);
        // The gutter lies against the frame, so the padding that it covers comes between it and the text. It moves with
        // the box, of which a subclass may have kept a part.
        double keptLeft = x - snappedLeftInset();
        double keptTop = y - snappedTopInset();
        double keptHeight = snapSizeY(control.getHeight()) - snappedTopInset() - snappedBottomInset() - height;
        Bounds box = frame.box();
        double edge = edgeWidth();
        gutter.resizeRelocate(
                box.getMinX() + edge + keptLeft,
                box.getMinY() + edge + keptTop,
                numbers + frameWidth() - edge,
                Math.max(0, box.getHeight() - 2 * edge - keptHeight));
    }

    @Override
    protected double computePrefWidth(double height, double top, double right, double bottom, double left) {
        return super.computePrefWidth(height, top, right, bottom, left) + gutterWidth() + 2 * padX();
    }

    @Override
    protected double computePrefHeight(double width, double top, double right, double bottom, double left) {
        return super.computePrefHeight(width, top, right, bottom, left) + 2 * padY();
    }

    /** Not before the first frame: an embedded node is styled at once, which needs the scene's styles to be applied. */
    @Override
    final void hostWindows() {
        if (!parts.view().inlines().isHostedBy(viewport)) {
            parts.view().inlines().setHost(viewport);
        }
    }

    @Override
    final boolean hosts(Node node) {
        return parts.view().inlines().holds(node);
    }

    @Override
    protected void draw() {
        painter.paint(foreground(), control.getCurrentLineBackground());
        if (gutter.isVisible()) {
            drawGutter();
        }
        drawPrompt(
                parts.peer().document().length() == 1,
                0,
                control.getSpacing1() + host.metrics().ascent());
        drawCaret();
        drawSteadyCarets();
    }

    @Override
    final int selectedBesideCaret() {
        int caret = parts.peer().marks().caret();
        int after = isSelected(caret) ? 1 : 0;
        // A block covers the character after it.
        return control.isBlockCursor() ? 2 * after : after + (caret > 0 && isSelected(caret - 1) ? 1 : 0);
    }

    private boolean isSelected(int offset) {
        PeerTags tags = parts.peer().tags();
        return tags.at(offset).contains(tags.selection());
    }

    private void takeGutterFactory() {
        GutterFactory factory = control.getGutterFactory();
        gutter.lane().setFactory(factory == null ? null : factory::nodeFor);
    }

    private void drawGutter() {
        Paint ink =
                control.isLineNumbers() ? requireNonNullElse(control.getLineNumberForeground(), foreground()) : null;
        double width = gutterWidth();
        gutter.paint(host.metrics(), ink, surface.y() - gutter.getLayoutY(), surface.height());
        if (gutterWidth() > width) {
            // A wider node has come into view. Within a layout, the request would be lost.
            Platform.runLater(control::requestLayout);
        }
    }

    private void drawCaret() {
        int offset = parts.peer().marks().caret();
        Optional<Bounds> inComposed = parts.geometry().composedCaretBox(Composition::caret);
        boolean block = control.isBlockCursor() && inComposed.isEmpty();
        Bounds box = inComposed
                .map(place -> inViewport(place, false))
                .or(() -> caretBox(offset, block))
                .orElse(null);
        if (box == null) {
            caret.hide();
            return;
        }
        caret.node().setOpacity(block ? BLOCK_CARET_OPACITY : 1);
        drawCaret(box.getMinX(), box.getMinY(), box.getWidth(), box.getHeight());
    }

    private void drawSteadyCarets() {
        Paint paint = requireNonNullElse(control.getInsertBackground(), foreground());
        UnfocussedCaret unfocussed = control.getInsertUnfocussed();
        boolean hollow = !control.isFocused() && unfocussed == UnfocussedCaret.HOLLOW;
        boolean block = control.isBlockCursor();
        Paint fill = block && !hollow ? Paints.colorOf(paint).deriveColor(0, 1, 1, BLOCK_CARET_OPACITY) : paint;
        if (control.getState() == State.NORMAL && (control.isFocused() || unfocussed != UnfocussedCaret.NONE)) {
            steadyOffsets()
                    .forEach(offset -> caretBox(offset, block).ifPresent(box -> steadyCarets.add(box, fill, hollow)));
        }
        parts.drag()
                .target()
                .ifPresent(offset -> caretBox(offset, false).ifPresent(box -> steadyCarets.add(box, paint, false)));
        steadyCarets.finish();
    }

    /** Returns the carets in view, without the one that blinks. */
    private IntStream steadyOffsets() {
        int insert = parts.peer().marks().caret();
        int first = parts.view().firstOffset();
        int last = parts.view().lastOffset();
        IntStream others = parts.carets().all().stream()
                .mapToInt(CaretRange::caret)
                .filter(offset -> offset != insert && offset >= first && offset <= last);
        return control.isFocused() ? others : IntStream.concat(IntStream.of(insert), others);
    }

    private Optional<Bounds> caretBox(int offset, boolean block) {
        TextGeometry geometry = parts.geometry();
        return (block ? geometry.blockCaretBox(offset) : geometry.caretBox(offset)).map(box -> inViewport(box, block));
    }

    /** Moves a caret's box from the control to the viewport. A bar at the far edge is kept inside. */
    private Bounds inViewport(Bounds box, boolean block) {
        double x = box.getMinX() - surface.x();
        double width = block ? box.getWidth() : caretWidth();
        return new BoundingBox(
                block || x > surface.width() ? x : Math.min(x, surface.width() - width),
                box.getMinY() - surface.y(),
                width,
                box.getHeight());
    }

    private double gutterWidth() {
        return gutter.neededWidth(host.metrics(), control.isLineNumbers());
    }

    private double padX() {
        return host.contentPadding().getLeft();
    }

    private double padY() {
        return host.contentPadding().getTop();
    }
}
