package org.tkfx.control;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Set;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.paint.Paint;
import javafx.scene.text.Font;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.TkException;
import org.tkfx.core.text.Tag;
import org.tkfx.core.text.TextDocument;
import org.tkfx.core.value.Justify;
import org.tkfx.core.value.OptionInfo;
import org.tkfx.core.value.Relief;
import org.tkfx.core.value.TabStops;
import org.tkfx.core.value.TabStyle;
import org.tkfx.core.value.UnderlineStyle;
import org.tkfx.core.value.Wrap;
import org.tkfx.internal.option.Option;
import org.tkfx.internal.option.OptionTable;
import org.tkfx.internal.option.OptionType;
import org.tkfx.internal.option.OptionTypes;
import org.tkfx.internal.option.OptionValues;
import org.tkfx.internal.text.TagBindings;

/**
 * The options of one tag of a {@link TkText}. Every option may be null, which leaves it to the tags of lower priority
 * and in the end to the widget.
 *
 * <p>{@link TkText#tag} gives the tag of a name. A tag can also be declared, and then a stylesheet reaches it by the
 * style class {@code tag} and by its name:
 *
 * <pre>{@code
 * <TkText><tags><TextTag name="error" underline="true"/></tags></TkText>
 *
 * .tk-text .tag.error { -tk-foreground: firebrick; }
 * }</pre>
 */
public final class TextTag implements Configurable {
    private static final OptionType<Double, ObjectProperty<Double>> DISTANCE = OptionTypes.DISTANCE.unsettable();
    private static final OptionType<Boolean, ObjectProperty<Boolean>> FLAG = OptionTypes.BOOLEAN.unsettable();
    private static final OptionType<String, ObjectProperty<String>> BITMAP = OptionTypes.BITMAP.unsettable();
    private static final OptionType<String, ObjectProperty<String>> TEXT = OptionTypes.STRING.unsettable();

    static final OptionTable OPTIONS = OptionTable.root(TagNode.class, node -> node.tag.options, List.of());

    static final Option<Paint, ObjectProperty<Paint>> BACKGROUND = declare("background", OptionTypes.PAINT);
    static final Option<String, ObjectProperty<String>> BG_STIPPLE = declare("bgStipple", BITMAP);
    static final Option<Double, ObjectProperty<Double>> BORDER_WIDTH = declare("borderWidth", DISTANCE);
    static final Option<Relief, ObjectProperty<Relief>> RELIEF = declare("relief", OptionTypes.choice(Relief.class));
    static final Option<Paint, ObjectProperty<Paint>> FOREGROUND = declare("foreground", OptionTypes.PAINT);
    static final Option<String, ObjectProperty<String>> FG_STIPPLE = declare("fgStipple", BITMAP);
    static final Option<Boolean, ObjectProperty<Boolean>> UNDERLINE = declare("underline", FLAG);
    static final Option<Boolean, ObjectProperty<Boolean>> OVERSTRIKE = declare("overstrike", FLAG);
    static final Option<Font, ObjectProperty<Font>> FONT = declare("font", OptionTypes.FONT);
    static final Option<Justify, ObjectProperty<Justify>> JUSTIFY =
            declare("justify", OptionTypes.choice(Justify.class));
    static final Option<Double, ObjectProperty<Double>> LMARGIN1 = declare("lmargin1", DISTANCE);
    static final Option<Double, ObjectProperty<Double>> LMARGIN2 = declare("lmargin2", DISTANCE);
    static final Option<Double, ObjectProperty<Double>> RMARGIN = declare("rmargin", DISTANCE);
    static final Option<Double, ObjectProperty<Double>> OFFSET = declare("offset", DISTANCE);
    static final Option<Double, ObjectProperty<Double>> SPACING1 = declare("spacing1", DISTANCE);
    static final Option<Double, ObjectProperty<Double>> SPACING2 = declare("spacing2", DISTANCE);
    static final Option<Double, ObjectProperty<Double>> SPACING3 = declare("spacing3", DISTANCE);
    static final Option<TabStops, ObjectProperty<TabStops>> TABS = declare("tabs", TextBase.TAB_STOPS);
    static final Option<Wrap, ObjectProperty<Wrap>> WRAP = declare("wrap", OptionTypes.choice(Wrap.class));
    static final Option<Boolean, ObjectProperty<Boolean>> ELIDE = declare("elide", FLAG);
    static final Option<Visibility, ObjectProperty<Visibility>> STATE =
            declare("state", OptionTypes.choice(Visibility.class));
    static final Option<Paint, ObjectProperty<Paint>> UNDERLINE_FG =
            declare("underlineFg", OptionTypes.PAINT).yielding();
    static final Option<UnderlineStyle, ObjectProperty<UnderlineStyle>> UNDERLINE_STYLE =
            declare("underlineStyle", OptionTypes.choice(UnderlineStyle.class)).yielding();
    static final Option<Paint, ObjectProperty<Paint>> OVERSTRIKE_FG =
            declare("overstrikeFg", OptionTypes.PAINT).yielding();
    static final Option<Paint, ObjectProperty<Paint>> SELECT_BACKGROUND =
            declare("selectBackground", OptionTypes.PAINT).yielding();
    static final Option<Paint, ObjectProperty<Paint>> SELECT_FOREGROUND =
            declare("selectForeground", OptionTypes.PAINT).yielding();
    static final Option<Paint, ObjectProperty<Paint>> LMARGIN_COLOR =
            declare("lmarginColor", OptionTypes.PAINT).yielding();
    static final Option<Paint, ObjectProperty<Paint>> RMARGIN_COLOR =
            declare("rmarginColor", OptionTypes.PAINT).yielding();
    static final Option<Boolean, ObjectProperty<Boolean>> BOLD =
            declare("bold", FLAG).yielding();
    static final Option<Boolean, ObjectProperty<Boolean>> ITALIC =
            declare("italic", FLAG).yielding();
    static final Option<TabStyle, ObjectProperty<TabStyle>> TAB_STYLE =
            declare("tabStyle", OptionTypes.choice(TabStyle.class)).yielding();
    static final Option<String, ObjectProperty<String>> PLACEHOLDER =
            declare("placeholder", TEXT).yielding();
    static final Option<String, ObjectProperty<String>> TOOLTIP =
            declare("tooltip", TEXT).yielding();
    static final Option<Object, ObjectProperty<Object>> DATA =
            OPTIONS.add("data", OptionTypes.object("any object", Object.class), null);

    /** The options that never move a character. */
    private static final Set<Option<?, ?>> COLORING = Set.of(
            BACKGROUND,
            BG_STIPPLE,
            BORDER_WIDTH,
            RELIEF,
            FOREGROUND,
            FG_STIPPLE,
            UNDERLINE,
            OVERSTRIKE,
            UNDERLINE_FG,
            UNDERLINE_STYLE,
            OVERSTRIKE_FG,
            SELECT_BACKGROUND,
            SELECT_FOREGROUND,
            LMARGIN_COLOR,
            RMARGIN_COLOR,
            TOOLTIP,
            DATA);

    final OptionValues options = new OptionValues(this, OPTIONS, this::checkThread, this::optionChanged);
    final TagBindings bindings = new TagBindings();

    /** Whether an option that moves characters has ever been set. */
    boolean geometric;

    private String name = "";
    private final StringProperty style = new SimpleStringProperty(this, "style", "");
    private @Nullable Attachment attachment;

    /** The document that a tag belongs to, and the tag's ranges in it. */
    record Attachment(TextDocument document, Tag tag) {}

    /** The values of {@code -state}. */
    public enum Visibility {
        /** The characters are shown. */
        NORMAL,
        /** The characters are elided. */
        HIDDEN
    }

    /** Creates a tag that has yet to be named. FXML needs this to bind a tag's options with {@code ${...}}. */
    public TextTag() {}

    /** Creates a tag to add to {@link TkText#getTags}. */
    public TextTag(String name) {
        this.name = requireNonNull(name, "name");
    }

    /** Returns the name. */
    public String getName() {
        return name;
    }

    /**
     * Names the tag.
     *
     * @throws TkException if it already belongs to a text
     */
    public void setName(String name) {
        if (isAttached()) {
            throw TkException.bad("tag name", name, "set before the tag \"" + this.name + "\" is added to a text");
        }
        this.name = requireNonNull(name, "name");
    }

    @Override
    public void configure(@Nullable Object... switchesAndValues) {
        options.configure(switchesAndValues);
    }

    @Override
    public OptionInfo configure(String option) {
        return options.describe(option);
    }

    @Override
    public List<OptionInfo> configure() {
        return options.describeAll();
    }

    @Override
    public String cget(String option) {
        return options.cget(option);
    }

    /**
     * CSS declarations for a declared tag, as a node's {@code style} holds them.
     * <p>Default: empty. No Tk switch, no CSS name.
     */
    public StringProperty styleProperty() {
        return style;
    }

    public String getStyle() {
        return style.get();
    }

    public void setStyle(String value) {
        style.set(value);
    }

    boolean isAttached() {
        return attachment != null;
    }

    void attach(@Nullable Attachment place) {
        attachment = place;
    }

    /** Returns whether the tag hides its characters or shows them, or null if it does not say. */
    @Nullable
    Boolean hides() {
        Visibility state = getState();
        return (getElide() != null || state == null) ? getElide() : Boolean.valueOf(state == Visibility.HIDDEN);
    }

    /** Tells the document what the options are now. */
    void restyle() {
        if (attachment != null) {
            attachment.document().setPlaceholder(attachment.tag(), requireNonNullElse(getPlaceholder(), ""));
            attachment.document().restyle(attachment.tag(), hides());
        }
    }

    private static <T> Option<T, ObjectProperty<T>> declare(String name, OptionType<T, ObjectProperty<T>> type) {
        return OPTIONS.add(name, type, null).styleable();
    }

    private void checkThread() {
        if (attachment != null) {
            attachment.document().checkThread();
        }
    }

    private void optionChanged(Option<?, ?> option) {
        geometric |= !COLORING.contains(option);
        restyle();
    }

    /**
     * The colour behind the characters.
     * <p>Default: {@code null}. Tk: {@code -background}. CSS: {@code -tk-background}.
     */
    public ObjectProperty<@Nullable Paint> backgroundProperty() {
        return options.property(BACKGROUND);
    }

    public @Nullable Paint getBackground() {
        return options.find(BACKGROUND);
    }

    public void setBackground(@Nullable Paint value) {
        options.set(BACKGROUND, value);
    }

    /**
     * The bitmap through which the background is painted, such as {@code gray25}.
     * <p>Default: {@code null}. Tk: {@code -bgstipple}. CSS: {@code -tk-bg-stipple}.
     */
    public ObjectProperty<@Nullable String> bgStippleProperty() {
        return options.property(BG_STIPPLE);
    }

    public @Nullable String getBgStipple() {
        return options.find(BG_STIPPLE);
    }

    public void setBgStipple(@Nullable String value) {
        options.set(BG_STIPPLE, value);
    }

    /**
     * The width of the 3-D border around the background.
     * <p>Default: {@code null}. Tk: {@code -borderwidth}. CSS: {@code -tk-border-width}.
     */
    public ObjectProperty<@Nullable Double> borderWidthProperty() {
        return options.property(BORDER_WIDTH);
    }

    public @Nullable Double getBorderWidth() {
        return options.find(BORDER_WIDTH);
    }

    public void setBorderWidth(@Nullable Double value) {
        options.set(BORDER_WIDTH, value);
    }

    /** The look of that border. <p>Default: {@code null}. Tk: {@code -relief}. CSS: {@code -tk-relief}. */
    public ObjectProperty<@Nullable Relief> reliefProperty() {
        return options.property(RELIEF);
    }

    public @Nullable Relief getRelief() {
        return options.find(RELIEF);
    }

    public void setRelief(@Nullable Relief value) {
        options.set(RELIEF, value);
    }

    /** The colour of the characters. <p>Default: {@code null}. Tk: {@code -foreground}. CSS: {@code -tk-foreground}. */
    public ObjectProperty<@Nullable Paint> foregroundProperty() {
        return options.property(FOREGROUND);
    }

    public @Nullable Paint getForeground() {
        return options.find(FOREGROUND);
    }

    public void setForeground(@Nullable Paint value) {
        options.set(FOREGROUND, value);
    }

    /**
     * The bitmap through which the characters are painted.
     * <p>Default: {@code null}. Tk: {@code -fgstipple}. CSS: {@code -tk-fg-stipple}.
     */
    public ObjectProperty<@Nullable String> fgStippleProperty() {
        return options.property(FG_STIPPLE);
    }

    public @Nullable String getFgStipple() {
        return options.find(FG_STIPPLE);
    }

    public void setFgStipple(@Nullable String value) {
        options.set(FG_STIPPLE, value);
    }

    /**
     * Whether a rule runs under the characters.
     * <p>Default: {@code null}. Tk: {@code -underline}. CSS: {@code -tk-underline}.
     */
    public ObjectProperty<@Nullable Boolean> underlineProperty() {
        return options.property(UNDERLINE);
    }

    public @Nullable Boolean getUnderline() {
        return options.find(UNDERLINE);
    }

    public void setUnderline(@Nullable Boolean value) {
        options.set(UNDERLINE, value);
    }

    /**
     * Whether a rule runs through the characters.
     * <p>Default: {@code null}. Tk: {@code -overstrike}. CSS: {@code -tk-overstrike}.
     */
    public ObjectProperty<@Nullable Boolean> overstrikeProperty() {
        return options.property(OVERSTRIKE);
    }

    public @Nullable Boolean getOverstrike() {
        return options.find(OVERSTRIKE);
    }

    public void setOverstrike(@Nullable Boolean value) {
        options.set(OVERSTRIKE, value);
    }

    /** The font. <p>Default: {@code null}. Tk: {@code -font}. CSS: {@code -tk-font}. */
    public ObjectProperty<@Nullable Font> fontProperty() {
        return options.property(FONT);
    }

    public @Nullable Font getFont() {
        return options.find(FONT);
    }

    public void setFont(@Nullable Font value) {
        options.set(FONT, value);
    }

    /**
     * Where a display line that starts with this tag sits.
     * <p>Default: {@code null}. Tk: {@code -justify}. CSS: {@code -tk-justify}.
     */
    public ObjectProperty<@Nullable Justify> justifyProperty() {
        return options.property(JUSTIFY);
    }

    public @Nullable Justify getJustify() {
        return options.find(JUSTIFY);
    }

    public void setJustify(@Nullable Justify value) {
        options.set(JUSTIFY, value);
    }

    /**
     * The indent of a line's first display line.
     * <p>Default: {@code null}. Tk: {@code -lmargin1}. CSS: {@code -tk-lmargin1}.
     */
    public ObjectProperty<@Nullable Double> lmargin1Property() {
        return options.property(LMARGIN1);
    }

    public @Nullable Double getLmargin1() {
        return options.find(LMARGIN1);
    }

    public void setLmargin1(@Nullable Double value) {
        options.set(LMARGIN1, value);
    }

    /**
     * The indent of its later display lines.
     * <p>Default: {@code null}. Tk: {@code -lmargin2}. CSS: {@code -tk-lmargin2}.
     */
    public ObjectProperty<@Nullable Double> lmargin2Property() {
        return options.property(LMARGIN2);
    }

    public @Nullable Double getLmargin2() {
        return options.find(LMARGIN2);
    }

    public void setLmargin2(@Nullable Double value) {
        options.set(LMARGIN2, value);
    }

    /**
     * The room to the right of wrapped lines.
     * <p>Default: {@code null}. Tk: {@code -rmargin}. CSS: {@code -tk-rmargin}.
     */
    public ObjectProperty<@Nullable Double> rmarginProperty() {
        return options.property(RMARGIN);
    }

    public @Nullable Double getRmargin() {
        return options.find(RMARGIN);
    }

    public void setRmargin(@Nullable Double value) {
        options.set(RMARGIN, value);
    }

    /**
     * How far the characters stand above the baseline.
     * <p>Default: {@code null}. Tk: {@code -offset}. CSS: {@code -tk-offset}.
     */
    public ObjectProperty<@Nullable Double> offsetProperty() {
        return options.property(OFFSET);
    }

    public @Nullable Double getOffset() {
        return options.find(OFFSET);
    }

    public void setOffset(@Nullable Double value) {
        options.set(OFFSET, value);
    }

    /** The room above a line. <p>Default: {@code null}. Tk: {@code -spacing1}. CSS: {@code -tk-spacing1}. */
    public ObjectProperty<@Nullable Double> spacing1Property() {
        return options.property(SPACING1);
    }

    public @Nullable Double getSpacing1() {
        return options.find(SPACING1);
    }

    public void setSpacing1(@Nullable Double value) {
        options.set(SPACING1, value);
    }

    /**
     * The room between the display lines of a wrapped line.
     * <p>Default: {@code null}. Tk: {@code -spacing2}. CSS: {@code -tk-spacing2}.
     */
    public ObjectProperty<@Nullable Double> spacing2Property() {
        return options.property(SPACING2);
    }

    public @Nullable Double getSpacing2() {
        return options.find(SPACING2);
    }

    public void setSpacing2(@Nullable Double value) {
        options.set(SPACING2, value);
    }

    /** The room below a line. <p>Default: {@code null}. Tk: {@code -spacing3}. CSS: {@code -tk-spacing3}. */
    public ObjectProperty<@Nullable Double> spacing3Property() {
        return options.property(SPACING3);
    }

    public @Nullable Double getSpacing3() {
        return options.find(SPACING3);
    }

    public void setSpacing3(@Nullable Double value) {
        options.set(SPACING3, value);
    }

    /**
     * The tab stops of a display line that starts with this tag.
     * <p>Default: {@code null}. Tk: {@code -tabs}. CSS: {@code -tk-tabs}.
     */
    public ObjectProperty<@Nullable TabStops> tabsProperty() {
        return options.property(TABS);
    }

    public @Nullable TabStops getTabs() {
        return options.find(TABS);
    }

    public void setTabs(@Nullable TabStops value) {
        options.set(TABS, value);
    }

    /**
     * How a display line that starts with this tag is broken.
     * <p>Default: {@code null}. Tk: {@code -wrap}. CSS: {@code -tk-wrap}.
     */
    public ObjectProperty<@Nullable Wrap> wrapProperty() {
        return options.property(WRAP);
    }

    public @Nullable Wrap getWrap() {
        return options.find(WRAP);
    }

    public void setWrap(@Nullable Wrap value) {
        options.set(WRAP, value);
    }

    /**
     * Whether the characters are left out of the display.
     * <p>Default: {@code null}. Tk: {@code -elide}. CSS: {@code -tk-elide}.
     */
    public ObjectProperty<@Nullable Boolean> elideProperty() {
        return options.property(ELIDE);
    }

    public @Nullable Boolean getElide() {
        return options.find(ELIDE);
    }

    public void setElide(@Nullable Boolean value) {
        options.set(ELIDE, value);
    }

    /**
     * The older way to say {@code elide}, which counts only while that is null.
     * <p>Default: {@code null}. Tk: {@code -state}. CSS: {@code -tk-state}.
     */
    public ObjectProperty<@Nullable Visibility> stateProperty() {
        return options.property(STATE);
    }

    public @Nullable Visibility getState() {
        return options.find(STATE);
    }

    public void setState(@Nullable Visibility value) {
        options.set(STATE, value);
    }

    /**
     * The colour of the underline, in place of the characters'.
     * <p>Default: {@code null}. Tk: {@code -underlinefg}. CSS: {@code -tk-underline-fg}.
     */
    public ObjectProperty<@Nullable Paint> underlineFgProperty() {
        return options.property(UNDERLINE_FG);
    }

    public @Nullable Paint getUnderlineFg() {
        return options.find(UNDERLINE_FG);
    }

    public void setUnderlineFg(@Nullable Paint value) {
        options.set(UNDERLINE_FG, value);
    }

    /**
     * The look of the underline. It turns that on, unless {@code underline} says otherwise.
     * <p>Default: {@code null}. Tk: {@code -underlinestyle}. CSS: {@code -tk-underline-style}.
     */
    public ObjectProperty<@Nullable UnderlineStyle> underlineStyleProperty() {
        return options.property(UNDERLINE_STYLE);
    }

    public @Nullable UnderlineStyle getUnderlineStyle() {
        return options.find(UNDERLINE_STYLE);
    }

    public void setUnderlineStyle(@Nullable UnderlineStyle value) {
        options.set(UNDERLINE_STYLE, value);
    }

    /**
     * The colour of the rule through the characters, in place of theirs.
     * <p>Default: {@code null}. Tk: {@code -overstrikefg}. CSS: {@code -tk-overstrike-fg}.
     */
    public ObjectProperty<@Nullable Paint> overstrikeFgProperty() {
        return options.property(OVERSTRIKE_FG);
    }

    public @Nullable Paint getOverstrikeFg() {
        return options.find(OVERSTRIKE_FG);
    }

    public void setOverstrikeFg(@Nullable Paint value) {
        options.set(OVERSTRIKE_FG, value);
    }

    /**
     * What stands in for {@code background} where the characters are selected.
     * <p>Default: {@code null}. Tk: {@code -selectbackground}. CSS: {@code -tk-select-background}.
     */
    public ObjectProperty<@Nullable Paint> selectBackgroundProperty() {
        return options.property(SELECT_BACKGROUND);
    }

    public @Nullable Paint getSelectBackground() {
        return options.find(SELECT_BACKGROUND);
    }

    public void setSelectBackground(@Nullable Paint value) {
        options.set(SELECT_BACKGROUND, value);
    }

    /**
     * What stands in for {@code foreground} where the characters are selected.
     * <p>Default: {@code null}. Tk: {@code -selectforeground}. CSS: {@code -tk-select-foreground}.
     */
    public ObjectProperty<@Nullable Paint> selectForegroundProperty() {
        return options.property(SELECT_FOREGROUND);
    }

    public @Nullable Paint getSelectForeground() {
        return options.find(SELECT_FOREGROUND);
    }

    public void setSelectForeground(@Nullable Paint value) {
        options.set(SELECT_FOREGROUND, value);
    }

    /**
     * The colour of the left margin.
     * <p>Default: {@code null}. Tk: {@code -lmargincolor}. CSS: {@code -tk-lmargin-color}.
     */
    public ObjectProperty<@Nullable Paint> lmarginColorProperty() {
        return options.property(LMARGIN_COLOR);
    }

    public @Nullable Paint getLmarginColor() {
        return options.find(LMARGIN_COLOR);
    }

    public void setLmarginColor(@Nullable Paint value) {
        options.set(LMARGIN_COLOR, value);
    }

    /**
     * The colour of the right margin.
     * <p>Default: {@code null}. Tk: {@code -rmargincolor}. CSS: {@code -tk-rmargin-color}.
     */
    public ObjectProperty<@Nullable Paint> rmarginColorProperty() {
        return options.property(RMARGIN_COLOR);
    }

    public @Nullable Paint getRmarginColor() {
        return options.find(RMARGIN_COLOR);
    }

    public void setRmarginColor(@Nullable Paint value) {
        options.set(RMARGIN_COLOR, value);
    }

    /**
     * Whether the font is bold, whichever font it is.
     * <p>Default: {@code null}. Tk: {@code -bold}. CSS: {@code -tk-bold}.
     */
    public ObjectProperty<@Nullable Boolean> boldProperty() {
        return options.property(BOLD);
    }

    public @Nullable Boolean getBold() {
        return options.find(BOLD);
    }

    public void setBold(@Nullable Boolean value) {
        options.set(BOLD, value);
    }

    /**
     * Whether the font is italic, whichever font it is.
     * <p>Default: {@code null}. Tk: {@code -italic}. CSS: {@code -tk-italic}.
     */
    public ObjectProperty<@Nullable Boolean> italicProperty() {
        return options.property(ITALIC);
    }

    public @Nullable Boolean getItalic() {
        return options.find(ITALIC);
    }

    public void setItalic(@Nullable Boolean value) {
        options.set(ITALIC, value);
    }

    /**
     * How the tabs of a display line that starts with this tag find their stops.
     * <p>Default: {@code null}. Tk: {@code -tabstyle}. CSS: {@code -tk-tab-style}.
     */
    public ObjectProperty<@Nullable TabStyle> tabStyleProperty() {
        return options.property(TAB_STYLE);
    }

    public @Nullable TabStyle getTabStyle() {
        return options.find(TAB_STYLE);
    }

    public void setTabStyle(@Nullable TabStyle value) {
        options.set(TAB_STYLE, value);
    }

    /**
     * What shows in place of the characters that this tag elides. A click on it takes the tag off them.
     * <p>Default: {@code null}. Tk: {@code -placeholder}. CSS: {@code -tk-placeholder}.
     */
    public ObjectProperty<@Nullable String> placeholderProperty() {
        return options.property(PLACEHOLDER);
    }

    public @Nullable String getPlaceholder() {
        return options.find(PLACEHOLDER);
    }

    public void setPlaceholder(@Nullable String value) {
        options.set(PLACEHOLDER, value);
    }

    /**
     * What shows when the pointer rests on the characters.
     * <p>Default: {@code null}. Tk: {@code -tooltip}. CSS: {@code -tk-tooltip}.
     */
    public ObjectProperty<@Nullable String> tooltipProperty() {
        return options.property(TOOLTIP);
    }

    public @Nullable String getTooltip() {
        return options.find(TOOLTIP);
    }

    public void setTooltip(@Nullable String value) {
        options.set(TOOLTIP, value);
    }

    /**
     * Any value that the program wants to keep with the tag.
     * <p>Default: {@code null}. Tk: {@code -data}. No CSS name.
     */
    public ObjectProperty<@Nullable Object> dataProperty() {
        return options.property(DATA);
    }

    public @Nullable Object getData() {
        return options.find(DATA);
    }

    public void setData(@Nullable Object value) {
        options.set(DATA, value);
    }
}
