package org.tkfx.control;

import java.util.List;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.scene.paint.Paint;
import javafx.scene.text.Font;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.value.Anchor;
import org.tkfx.core.value.Justify;
import org.tkfx.core.value.OptionInfo;
import org.tkfx.internal.item.Watchers;
import org.tkfx.internal.option.Option;
import org.tkfx.internal.option.OptionTable;
import org.tkfx.internal.option.OptionTypes;
import org.tkfx.internal.option.OptionValues;

/**
 * The looks that many {@link DisplayItem}s share. Changing a style restyles its items, in every widget. What a style
 * leaves unset comes from the widget.
 *
 * <pre>{@code
 * <fx:define>
 *   <ItemStyle fx:id="warning" foreground="firebrick" anchor="e"/>
 * </fx:define>
 * <DisplayItem text="Disk full" style="$warning"/>
 * }</pre>
 */
public final class ItemStyle implements Configurable {
    static final OptionTable OPTIONS = OptionTable.root(ItemStyle.class, style -> style.options, List.of());
    static final Option<Paint, ObjectProperty<Paint>> BACKGROUND =
            colour("background", "The background.").tk("-background", "-bg");
    static final Option<Paint, ObjectProperty<Paint>> FOREGROUND =
            colour("foreground", "The colour of text and bitmaps.").tk("-foreground", "-fg");
    static final Option<Paint, ObjectProperty<Paint>> ACTIVE_BACKGROUND =
            colour("activeBackground", "The background under the keyboard's cursor.");
    static final Option<Paint, ObjectProperty<Paint>> ACTIVE_FOREGROUND =
            colour("activeForeground", "The foreground under the keyboard's cursor.");
    static final Option<Paint, ObjectProperty<Paint>> SELECT_BACKGROUND =
            colour("selectBackground", "The background when selected.");
    static final Option<Paint, ObjectProperty<Paint>> SELECT_FOREGROUND =
            colour("selectForeground", "The foreground when selected.");
    static final Option<Paint, ObjectProperty<Paint>> DISABLED_BACKGROUND =
            colour("disabledBackground", "The background when disabled.");
    static final Option<Paint, ObjectProperty<Paint>> DISABLED_FOREGROUND =
            colour("disabledForeground", "The foreground when disabled.");
    static final Option<Font, ObjectProperty<Font>> FONT =
            OPTIONS.add("font", OptionTypes.FONT, null).doc("The text's font.");
    static final Option<Anchor, ObjectProperty<Anchor>> ANCHOR =
            OPTIONS.add("anchor", OptionTypes.choice(Anchor.class), Anchor.W).doc("Where an item sits in its room.");
    static final Option<Justify, ObjectProperty<Justify>> JUSTIFY = OPTIONS.add(
                    "justify", OptionTypes.choice(Justify.class), Justify.LEFT)
            .doc("How an item's lines are aligned with each other.");
    static final Option<Double, DoubleProperty> PAD_X =
            OPTIONS.add("padX", OptionTypes.DISTANCE, -1.0).doc("The room left and right; if negative, the widget's.");
    static final Option<Double, DoubleProperty> PAD_Y =
            OPTIONS.add("padY", OptionTypes.DISTANCE, -1.0).doc("The room above and below; if negative, the widget's.");
    static final Option<Double, DoubleProperty> WRAP_LENGTH =
            OPTIONS.add("wrapLength", OptionTypes.DISTANCE, 0.0).doc("The width at which text wraps; 0 for none.");
    static final Option<Double, DoubleProperty> GAP =
            OPTIONS.add("gap", OptionTypes.DISTANCE, 4.0).doc("The room between image and text.");
    static final Option<Anchor, ObjectProperty<Anchor>> TEXT_ANCHOR = OPTIONS.add(
                    "textAnchor", OptionTypes.choice(Anchor.class), Anchor.E)
            .doc("The side of the image on which the text lies.");

    final OptionValues options = new OptionValues(this, OPTIONS, this::checkThread, this::changed);
    private @Nullable Watchers<Option<?, ?>> watchers;

    /** Creates a style that sets nothing. */
    public ItemStyle() {}

    /** Creates a style from pairs of a switch and a value, as {@link #configure(Object...)} takes them. */
    public static ItemStyle of(@Nullable Object... switchesAndValues) {
        ItemStyle style = new ItemStyle();
        style.configure(switchesAndValues);
        return style;
    }

    @Override
    public void configure(@Nullable Object... switchesAndValues) {
        options.configure(switchesAndValues);
    }

    @Override
    public OptionInfo configure(String name) {
        return options.describe(name);
    }

    @Override
    public List<OptionInfo> configure() {
        return options.describeAll();
    }

    @Override
    public String cget(String name) {
        return options.cget(name);
    }

    void watch(Watchers<Option<?, ?>> watcher) {
        watchers = watcher.joining(watchers);
    }

    private void checkThread() {
        if (watchers != null) {
            watchers.checkThread();
        }
    }

    private void changed(Option<?, ?> option) {
        if (watchers != null) {
            watchers.tell(option);
        }
    }

    private static Option<Paint, ObjectProperty<Paint>> colour(String name, String doc) {
        return OPTIONS.add(name, OptionTypes.PAINT, null).doc(doc);
    }

    /** The background. <p>Default: {@code null}. Tk: {@code -background}, {@code -bg}. No CSS name. */
    public final ObjectProperty<Paint> backgroundProperty() {
        return options.property(BACKGROUND);
    }

    public final @Nullable Paint getBackground() {
        return options.find(BACKGROUND);
    }

    public final void setBackground(@Nullable Paint value) {
        options.set(BACKGROUND, value);
    }

    /** The colour of text and bitmaps. <p>Default: {@code null}. Tk: {@code -foreground}, {@code -fg}. No CSS name. */
    public final ObjectProperty<Paint> foregroundProperty() {
        return options.property(FOREGROUND);
    }

    public final @Nullable Paint getForeground() {
        return options.find(FOREGROUND);
    }

    public final void setForeground(@Nullable Paint value) {
        options.set(FOREGROUND, value);
    }

    /**
     * The background under the keyboard's cursor.
     * <p>Default: {@code null}. Tk: {@code -activebackground}. No CSS name.
     */
    public final ObjectProperty<Paint> activeBackgroundProperty() {
        return options.property(ACTIVE_BACKGROUND);
    }

    public final @Nullable Paint getActiveBackground() {
        return options.find(ACTIVE_BACKGROUND);
    }

    public final void setActiveBackground(@Nullable Paint value) {
        options.set(ACTIVE_BACKGROUND, value);
    }

    /**
     * The foreground under the keyboard's cursor.
     * <p>Default: {@code null}. Tk: {@code -activeforeground}. No CSS name.
     */
    public final ObjectProperty<Paint> activeForegroundProperty() {
        return options.property(ACTIVE_FOREGROUND);
    }

    public final @Nullable Paint getActiveForeground() {
        return options.find(ACTIVE_FOREGROUND);
    }

    public final void setActiveForeground(@Nullable Paint value) {
        options.set(ACTIVE_FOREGROUND, value);
    }

    /** The background when selected. <p>Default: {@code null}. Tk: {@code -selectbackground}. No CSS name. */
    public final ObjectProperty<Paint> selectBackgroundProperty() {
        return options.property(SELECT_BACKGROUND);
    }

    public final @Nullable Paint getSelectBackground() {
        return options.find(SELECT_BACKGROUND);
    }

    public final void setSelectBackground(@Nullable Paint value) {
        options.set(SELECT_BACKGROUND, value);
    }

    /** The foreground when selected. <p>Default: {@code null}. Tk: {@code -selectforeground}. No CSS name. */
    public final ObjectProperty<Paint> selectForegroundProperty() {
        return options.property(SELECT_FOREGROUND);
    }

    public final @Nullable Paint getSelectForeground() {
        return options.find(SELECT_FOREGROUND);
    }

    public final void setSelectForeground(@Nullable Paint value) {
        options.set(SELECT_FOREGROUND, value);
    }

    /** The background when disabled. <p>Default: {@code null}. Tk: {@code -disabledbackground}. No CSS name. */
    public final ObjectProperty<Paint> disabledBackgroundProperty() {
        return options.property(DISABLED_BACKGROUND);
    }

    public final @Nullable Paint getDisabledBackground() {
        return options.find(DISABLED_BACKGROUND);
    }

    public final void setDisabledBackground(@Nullable Paint value) {
        options.set(DISABLED_BACKGROUND, value);
    }

    /** The foreground when disabled. <p>Default: {@code null}. Tk: {@code -disabledforeground}. No CSS name. */
    public final ObjectProperty<Paint> disabledForegroundProperty() {
        return options.property(DISABLED_FOREGROUND);
    }

    public final @Nullable Paint getDisabledForeground() {
        return options.find(DISABLED_FOREGROUND);
    }

    public final void setDisabledForeground(@Nullable Paint value) {
        options.set(DISABLED_FOREGROUND, value);
    }

    /** The text's font. <p>Default: {@code null}. Tk: {@code -font}. No CSS name. */
    public final ObjectProperty<Font> fontProperty() {
        return options.property(FONT);
    }

    public final @Nullable Font getFont() {
        return options.find(FONT);
    }

    public final void setFont(@Nullable Font value) {
        options.set(FONT, value);
    }

    /** Where an item sits in its room. <p>Default: {@code W}. Tk: {@code -anchor}. No CSS name. */
    public final ObjectProperty<Anchor> anchorProperty() {
        return options.property(ANCHOR);
    }

    public final Anchor getAnchor() {
        return options.get(ANCHOR);
    }

    public final void setAnchor(Anchor value) {
        options.set(ANCHOR, value);
    }

    /** How an item's lines are aligned with each other. <p>Default: {@code LEFT}. Tk: {@code -justify}. No CSS name. */
    public final ObjectProperty<Justify> justifyProperty() {
        return options.property(JUSTIFY);
    }

    public final Justify getJustify() {
        return options.get(JUSTIFY);
    }

    public final void setJustify(Justify value) {
        options.set(JUSTIFY, value);
    }

    /**
     * The room left and right of an item; if negative, the widget's.
     * <p>Default: {@code -1}. Tk: {@code -padx}. No CSS name.
     */
    public final DoubleProperty padXProperty() {
        return options.property(PAD_X);
    }

    public final double getPadX() {
        return options.get(PAD_X);
    }

    public final void setPadX(double value) {
        options.set(PAD_X, value);
    }

    /**
     * The room above and below an item; if negative, the widget's.
     * <p>Default: {@code -1}. Tk: {@code -pady}. No CSS name.
     */
    public final DoubleProperty padYProperty() {
        return options.property(PAD_Y);
    }

    public final double getPadY() {
        return options.get(PAD_Y);
    }

    public final void setPadY(double value) {
        options.set(PAD_Y, value);
    }

    /** The width at which text wraps; 0 for none. <p>Default: {@code 0}. Tk: {@code -wraplength}. No CSS name. */
    public final DoubleProperty wrapLengthProperty() {
        return options.property(WRAP_LENGTH);
    }

    public final double getWrapLength() {
        return options.get(WRAP_LENGTH);
    }

    public final void setWrapLength(double value) {
        options.set(WRAP_LENGTH, value);
    }

    /** The room between image and text. <p>Default: {@code 4}. Tk: {@code -gap}. No CSS name. */
    public final DoubleProperty gapProperty() {
        return options.property(GAP);
    }

    public final double getGap() {
        return options.get(GAP);
    }

    public final void setGap(double value) {
        options.set(GAP, value);
    }

    /** The side of the image on which the text lies. <p>Default: {@code E}. Tk: {@code -textanchor}. No CSS name. */
    public final ObjectProperty<Anchor> textAnchorProperty() {
        return options.property(TEXT_ANCHOR);
    }

    public final Anchor getTextAnchor() {
        return options.get(TEXT_ANCHOR);
    }

    public final void setTextAnchor(Anchor value) {
        options.set(TEXT_ANCHOR, value);
    }
}
