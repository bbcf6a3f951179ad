package org.tkfx.control.skin;

import static java.util.Objects.requireNonNullElse;

import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.geometry.Bounds;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.paint.Paint;
import org.tkfx.control.TkText;
import org.tkfx.internal.paint.Paints;
import org.tkfx.internal.text.TextParts;
import org.tkfx.internal.text.layout.Gutter;
import org.tkfx.internal.text.layout.TextPainter;

/** The default look of a {@link TkText}: nodes for the rows in view, the caret and the line numbers. */
public class TkTextSkin extends EditorSkin<TkText> {
    private static final double BLOCK_CARET_OPACITY = 0.45;

    private final TextParts<?> parts;
    private final TextPainter painter;
    private final Gutter gutter;
    private final Group tagNodes = new Group();

    /** Creates the skin of a text. */
    public TkTextSkin(TkText text) {
        super(text);
        parts = TextParts.ACCESS.of(text);
        painter = new TextPainter(parts.view(), viewport, caret.node());
        gutter = new Gutter(parts.view());
        tagNodes.setManaged(false);
        Bindings.bindContent(tagNodes.getChildren(), parts.tags().nodes());
        viewport.getChildren().add(prompt);

        addNodes(gutter, tagNodes);
    }

    @Override
    public void dispose() {
        Bindings.unbindContent(tagNodes.getChildren(), parts.tags().nodes());
        tagNodes.getChildren().clear();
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
        gutter.setVisible(control.isLineNumbers());
        // The gutter lies against the frame, so the padding that it covers comes between it and the text. It moves with
        // the box, of which a subclass may have kept a part.
        double keptLeft = x - snappedLeftInset();
        double keptTop = y - snappedTopInset();
        double keptHeight = snapSizeY(control.getHeight()) - snappedTopInset() - snappedBottomInset() - height;
        gutter.resizeRelocate(
                frame.getLayoutX() + frameWidth() + keptLeft,
                frame.getLayoutY() + frameWidth() + keptTop,
                numbers,
                Math.max(0, frame.getHeight() - 2 * frameWidth() - keptHeight));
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
        painter.paint(foreground());
        if (control.isLineNumbers()) {
            Paint ink = requireNonNullElse(control.getLineNumberForeground(), foreground());
            gutter.paint(host.metrics(), ink, surface.y() - gutter.getLayoutY(), surface.height());
        }
        drawPrompt(
                parts.peer().document().length() == 1,
                0,
                control.getSpacing1() + host.metrics().ascent());
        drawCaret();
    }

    private void drawCaret() {
        int offset = parts.peer().marks().caret();
        double composedX = painter.paintComposition(inputMethod, offset, foreground(), Paints.colorOf(frame.ground()));
        Bounds box = parts.geometry().caretBox(offset).orElse(null);
        if (box == null) {
            caret.hide();
            return;
        }
        boolean composing = !inputMethod.composed().isEmpty();
        boolean block = control.isBlockCursor() && !composing;
        double x = composing ? composedX : box.getMinX() - surface.x();
        double width = caretWidth();
        if (block) {
            Optional<Bounds> covered = parts.geometry()
                    .bbox(offset)
                    .filter(any -> parts.peer().document().chars().charAt(offset) >= ' ');
            x = covered.map(character -> character.getMinX() - surface.x()).orElse(x);
            width = covered.map(Bounds::getWidth).orElse(host.metrics().columnWidth());
        } else if (x <= surface.width()) {
            x = Math.min(x, surface.width() - width);
        }
        caret.node().setOpacity(block ? BLOCK_CARET_OPACITY : 1);
        caret.node().setViewOrder(composing ? -1 : 0);
        drawCaret(x, box.getMinY() - surface.y(), width, box.getHeight());
    }

    private double gutterWidth() {
        return control.isLineNumbers() ? gutter.neededWidth(host.metrics()) : 0;
    }

    private double padX() {
        return host.contentPadding().getLeft();
    }

    private double padY() {
        return host.contentPadding().getTop();
    }
}
