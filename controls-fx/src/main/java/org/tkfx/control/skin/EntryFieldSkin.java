package org.tkfx.control.skin;

import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.css.StyleOrigin;
import javafx.css.StyleableProperty;
import javafx.geometry.Insets;
import javafx.geometry.Side;
import javafx.scene.AccessibleAttribute;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.paint.Paint;
import org.jspecify.annotations.Nullable;
import org.tkfx.control.EntryField;
import org.tkfx.core.parse.Numbers;
import org.tkfx.core.value.Relief;
import org.tkfx.internal.entry.FieldParts;
import org.tkfx.internal.entry.LabelColumn;
import org.tkfx.internal.paint.Bevel;

/** The default skin of {@link EntryField}: the label on one side, and the entry with its child site in the rest. */
public class EntryFieldSkin extends EntrySkinBase<EntryField> {
    private final Bevel hull = Bevel.create();
    private final FieldLabel caption;
    private final FieldMessage message;
    private final HBox site = new HBox();
    private final LabelColumn.Member column;

    /** Creates a skin for a field. */
    public EntryFieldSkin(EntryField field) {
        super(field);
        caption = new FieldLabel(field);
        column = FieldParts.ACCESS.of(field).column();
        site.getStyleClass().add("child-site");
        addNodes(hull, caption.label, caption.mnemonicTarget, site);
        hull.toBack();

        registerListChangeListener(
                field.getChildSite(), change -> site.getChildren().setAll(field.getChildSite()));
        registerChangeListener(field.labelFontProperty(), changed -> caption.showFont());
        for (ObservableValue<?> content : List.of(
                field.labelTextProperty(),
                field.labelImageProperty(),
                field.labelBitmapProperty(),
                caption.label.textFillProperty())) {
            registerChangeListener(content, changed -> caption.showContent());
        }
        caption.showContent();
        message = new FieldMessage(field, this::addNodes);
        for (ObservableValue<?> cause : List.of(
                field.messageProperty(),
                field.invalidProperty(),
                field.requiredProperty(),
                field.valueTypeProperty(),
                field.maskProperty(),
                field.converterProperty())) {
            registerChangeListener(cause, changed -> message.update());
        }
        message.update();
        if (field.getLabelFont() != null) {
            caption.showFont();
        }
    }

    @Override
    public void install() {
        super.install();
        site.getChildren().setAll(control.getChildSite());
        column.measureWith(() -> labelSide().isVertical() ? ownLabelRoom() : 0);
    }

    @Override
    public void dispose() {
        if (getSkinnable() != null) {
            site.getChildren().clear();
            column.measureWith(() -> 0);
        }
        super.dispose();
    }

    @Override
    @Nullable
    Paint normalBackground() {
        return control.getTextBackground();
    }

    @Override
    protected void layoutChildren(double x, double y, double width, double height) {
        hull.place(0, 0, control.getWidth(), control.getHeight()).paint(control.getBackgroundColor(), Relief.FLAT, 0);
        caption.showColor(host.isInert() || isForegroundFromProgram() ? foreground() : null);
        caption.showLines();

        Box whole = new Box(x, y, width, height);
        double messageWidth = message.isWanted() ? messageWidth(width) : 0;
        double messageHeight =
                message.isWanted() ? Numbers.clamp(height - heightAbove(), 0, message.height(messageWidth)) : 0;
        Box all = whole.without(Side.BOTTOM, messageHeight);
        place(caption.label, labelBox(all));
        Box body = bodyBox(all);
        place(site, body.strip(siteSide(), siteRoom()));

        Box entry = snapped(entryBox(body));
        double under = labelSide() == Side.BOTTOM ? all.y() + all.height() : body.y() + body.height();
        message.place(snapped(new Box(entry.x(), under, messageWidth, messageHeight)));

        Insets padding = frame.getPadding();
        paintFrame(entry.x(), entry.y(), entry.width(), entry.height());
        double left = snapSpaceX(padding.getLeft());
        double top = snapSpaceY(padding.getTop());
        placeViewport(
                entry.x() + left,
                entry.y() + top,
                entry.width() - left - snapSpaceX(padding.getRight()),
                entry.height() - top - snapSpaceY(padding.getBottom()));
    }

    @Override
    protected double computePrefWidth(double height, double top, double right, double bottom, double left) {
        return left + widthAround(entryWidth()) + right;
    }

    @Override
    protected double computeMinWidth(double height, double top, double right, double bottom, double left) {
        return left + widthAround(Math.min(entryWidth(), entryHeight() + innerWidth())) + right;
    }

    @Override
    protected double computePrefHeight(double width, double top, double right, double bottom, double left) {
        if (!message.isWanted()) {
            return top + heightAbove() + bottom;
        }
        double room = width < 0 ? computePrefWidth(-1, 0, 0, 0, 0) : width - left - right;
        return top + heightAbove() + message.height(messageWidth(room)) + bottom;
    }

    @Override
    protected double computeBaselineOffset(double top, double right, double bottom, double left) {
        Box entry = entryBox(bodyBox(new Box(left, top, computePrefWidth(-1, 0, 0, 0, 0), heightAbove())));
        return entry.y() + lineTop(entry.height()) + host.metrics().ascent();
    }

    @Override
    protected @Nullable Object queryAccessibleAttribute(AccessibleAttribute attribute, Object... parameters) {
        boolean named = attribute == AccessibleAttribute.LABELED_BY && !caption.isEmpty();
        return named ? caption.label : super.queryAccessibleAttribute(attribute, parameters);
    }

    private boolean isForegroundFromProgram() {
        return control.foregroundProperty().isBound()
                || (control.foregroundProperty() instanceof StyleableProperty<?> styled
                        && styled.getStyleOrigin() == StyleOrigin.USER);
    }

    /** Returns the height of all but the message. */
    private double heightAbove() {
        double labelHeight = caption.isEmpty() ? 0 : snapSizeY(caption.label.prefHeight(-1));
        return labelSide().isVertical() ? Math.max(labelHeight, bodyHeight()) : labelRoom() + bodyHeight();
    }

    /** A message starts under the entry, and may go on to the field's end or to a label that stands there. */
    private double messageWidth(double width) {
        Box all = new Box(0, 0, width, heightAbove());
        Box room = all.without(labelSide(), labelRoom());
        return room.x() + room.width() - entryBox(bodyBox(all)).x();
    }

    private Box labelBox(Box all) {
        Box room = all.strip(labelSide(), labelRoom());
        return room.stick(
                control.getLabelPos().name(),
                snapSizeX(caption.label.prefWidth(-1)),
                snapSizeY(caption.label.prefHeight(-1)));
    }

    /** Returns the box of the entry and its child site together. */
    private Box bodyBox(Box all) {
        return all.without(labelSide(), labelRoom()).stick(control.getSticky(), bodyWidth(entryWidth()), bodyHeight());
    }

    /** A child site beside the entry that is taller than it does not stretch it. */
    private Box entryBox(Box body) {
        Box room = body.without(siteSide(), siteRoom() + siteGap());
        boolean tallSite = siteSide().isVertical() && bodyHeight() > entryHeight() && room.height() <= bodyHeight();
        return tallSite ? room.stick("ew", 0, entryHeight()) : room;
    }

    private double widthAround(double entryWidth) {
        double labelWidth = caption.isEmpty() ? 0 : snapSizeX(caption.label.prefWidth(-1));
        return labelSide().isVertical()
                ? labelRoom() + bodyWidth(entryWidth)
                : Math.max(labelWidth, bodyWidth(entryWidth));
    }

    private double bodyWidth(double entryWidth) {
        return siteSide().isVertical()
                ? entryWidth + siteGap() + siteRoom()
                : Math.max(entryWidth, snapSizeX(site.prefWidth(-1)));
    }

    private double bodyHeight() {
        return siteSide().isVertical()
                ? Math.max(entryHeight(), snapSizeY(site.prefHeight(-1)))
                : entryHeight() + siteGap() + siteRoom();
    }

    private double entryWidth() {
        Insets padding = frame.getPadding();
        return super.computePrefWidth(-1, 0, snapSpaceX(padding.getRight()), 0, snapSpaceX(padding.getLeft()));
    }

    private double entryHeight() {
        Insets padding = frame.getPadding();
        return super.computePrefHeight(-1, snapSpaceY(padding.getTop()), 0, snapSpaceY(padding.getBottom()), 0);
    }

    /** Returns the thickness of the label's strip, its margin included. */
    private double labelRoom() {
        return labelSide().isVertical() ? column.width() : ownLabelRoom();
    }

    private double ownLabelRoom() {
        return caption.isEmpty()
                ? 0
                : thickness(caption.label, labelSide()) + snapSpaceX(Math.max(0, control.getLabelMargin()));
    }

    private double siteRoom() {
        return site.getChildren().isEmpty() ? 0 : thickness(site, siteSide());
    }

    private double siteGap() {
        return site.getChildren().isEmpty() ? 0 : snapSpaceX(site.getSpacing());
    }

    private double thickness(Node node, Side side) {
        return side.isVertical() ? snapSizeX(node.prefWidth(-1)) : snapSizeY(node.prefHeight(-1));
    }

    private Side labelSide() {
        return sideOf(control.getLabelPos());
    }

    private Side siteSide() {
        return sideOf(control.getChildSitePos());
    }

    private void place(Node node, Box box) {
        Box snapped = snapped(box);
        node.resizeRelocate(snapped.x(), snapped.y(), snapped.width(), snapped.height());
    }

    private Box snapped(Box box) {
        return new Box(
                snapPositionX(box.x()), snapPositionY(box.y()), snapSpaceX(box.width()), snapSpaceY(box.height()));
    }

    /** Returns the side that the first compass letter of a position's name stands for. */
    private static Side sideOf(Enum<?> position) {
        return switch (position.name().charAt(0)) {
            case 'N' -> Side.TOP;
            case 'S' -> Side.BOTTOM;
            case 'E' -> Side.RIGHT;
            default -> Side.LEFT;
        };
    }
}
