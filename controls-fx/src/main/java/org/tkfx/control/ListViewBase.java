package org.tkfx.control;

import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.paint.Paint;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.parse.Numbers;
import org.tkfx.internal.CodeProperty;
import org.tkfx.internal.option.Option;
import org.tkfx.internal.option.OptionTable;
import org.tkfx.internal.option.OptionTypes;

/** How the three lists look and scroll, whatever their items are. */
public abstract class ListViewBase extends ItemView {
    static final OptionTable OPTIONS = ItemView.OPTIONS.extend(ListViewBase.class);
    static final Option<Paint, ObjectProperty<Paint>> HOVER_BACKGROUND = OPTIONS.add(
                    "hoverBackground", OptionTypes.PAINT, null)
            .styleable()
            .yielding()
            .doc("The background of the item under the pointer.");
    static final Option<Paint, ObjectProperty<Paint>> STRIPE_BACKGROUND = OPTIONS.add(
                    "stripeBackground", OptionTypes.PAINT, null)
            .styleable()
            .yielding()
            .doc("The background of every second row.");
    static final Option<Boolean, BooleanProperty> ELLIPSIS = OPTIONS.add("ellipsis", OptionTypes.BOOLEAN, false)
            .styleable()
            .yielding()
            .doc("Whether text that is wider than the view ends in an ellipsis.");
    static final Option<Boolean, BooleanProperty> SMOOTH_SCROLLING = OPTIONS.add(
                    "smoothScrolling", OptionTypes.BOOLEAN, false)
            .yielding()
            .doc("Whether the view scrolls by pixels.");
    static final Option<Boolean, BooleanProperty> SHOW_TOOLTIPS =
            OPTIONS.add("showTooltips", OptionTypes.BOOLEAN, true).yielding().doc("Whether items have tooltips.");
    static final Option<String, StringProperty> PLACEHOLDER_TEXT =
            OPTIONS.add("placeholderText", OptionTypes.STRING, "").yielding().doc("What an empty list says.");

    private final ObjectProperty<@Nullable Node> placeholder =
            new CodeProperty<Node>(this, "placeholder", this::checkThread, changed -> surface.invalidate());

    ListViewBase(OptionTable table, String styleClass) {
        super(table, styleClass);
        getStyleClass().add(3, "tk-list");
        setAccessibleRole(AccessibleRole.LIST_VIEW);
    }

    /** Returns a size that an option fixes, within what can be drawn, or 0 if it fixes none. */
    static double fixed(double size) {
        return size > 0 ? Numbers.clamp(size, 4, 100_000) : 0;
    }

    /**
     * The node that shows in the middle of an empty list. It wins over {@code placeholderText}.
     * <p>Default: {@code null}. No Tk switch, no CSS name.
     */
    public final ObjectProperty<@Nullable Node> placeholderProperty() {
        return placeholder;
    }

    public final @Nullable Node getPlaceholder() {
        return placeholder.get();
    }

    public final void setPlaceholder(@Nullable Node value) {
        placeholder.set(value);
    }

    /**
     * What an empty list says, if it has no {@code placeholder}.
     * <p>Default: empty. Tk: {@code -placeholdertext}. No CSS name.
     */
    public final StringProperty placeholderTextProperty() {
        return options.property(PLACEHOLDER_TEXT);
    }

    public final String getPlaceholderText() {
        return options.get(PLACEHOLDER_TEXT);
    }

    public final void setPlaceholderText(@Nullable String value) {
        options.set(PLACEHOLDER_TEXT, value);
    }

    /**
     * The background of the item under the pointer; null for no other than usual.
     * <p>Default: {@code null}. Tk: {@code -hoverbackground}. CSS: {@code -tk-hover-background}.
     */
    public final ObjectProperty<@Nullable Paint> hoverBackgroundProperty() {
        return options.property(HOVER_BACKGROUND);
    }

    public final @Nullable Paint getHoverBackground() {
        return options.find(HOVER_BACKGROUND);
    }

    public final void setHoverBackground(@Nullable Paint value) {
        options.set(HOVER_BACKGROUND, value);
    }

    /**
     * The background of every second row; null for no stripes.
     * <p>Default: {@code null}. Tk: {@code -stripebackground}. CSS: {@code -tk-stripe-background}.
     */
    public final ObjectProperty<@Nullable Paint> stripeBackgroundProperty() {
        return options.property(STRIPE_BACKGROUND);
    }

    public final @Nullable Paint getStripeBackground() {
        return options.find(STRIPE_BACKGROUND);
    }

    public final void setStripeBackground(@Nullable Paint value) {
        options.set(STRIPE_BACKGROUND, value);
    }

    /**
     * Whether text that is wider than the view ends in an ellipsis, and is not scrolled to.
     * <p>Default: {@code false}. Tk: {@code -ellipsis}. CSS: {@code -tk-ellipsis}.
     */
    public final BooleanProperty ellipsisProperty() {
        return options.property(ELLIPSIS);
    }

    public final boolean isEllipsis() {
        return options.get(ELLIPSIS);
    }

    public final void setEllipsis(boolean value) {
        options.set(ELLIPSIS, value);
    }

    /**
     * Whether the view scrolls by pixels, as suits a touchpad, and not by whole rows and characters.
     * <p>Default: {@code false}. Tk: {@code -smoothscrolling}. No CSS name.
     */
    public final BooleanProperty smoothScrollingProperty() {
        return options.property(SMOOTH_SCROLLING);
    }

    public final boolean isSmoothScrolling() {
        return options.get(SMOOTH_SCROLLING);
    }

    public final void setSmoothScrolling(boolean value) {
        options.set(SMOOTH_SCROLLING, value);
    }

    /**
     * Whether items have tooltips: the {@code tooltipFactory}'s, or their whole text where that is cut.
     * <p>Default: {@code true}. Tk: {@code -showtooltips}. No CSS name.
     */
    public final BooleanProperty showTooltipsProperty() {
        return options.property(SHOW_TOOLTIPS);
    }

    public final boolean isShowTooltips() {
        return options.get(SHOW_TOOLTIPS);
    }

    public final void setShowTooltips(boolean value) {
        options.set(SHOW_TOOLTIPS, value);
    }
}
