package org.tkfx.control;

import java.text.DecimalFormatSymbols;
import java.util.List;
import javafx.beans.DefaultProperty;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.css.CssMetaData;
import javafx.css.Styleable;
import javafx.event.EventHandler;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Skin;
import javafx.scene.image.Image;
import javafx.scene.paint.Paint;
import javafx.scene.text.Font;
import org.jspecify.annotations.Nullable;
import org.tkfx.control.skin.EntryFieldSkin;
import org.tkfx.core.TkException;
import org.tkfx.core.chars.Graphemes;
import org.tkfx.core.parse.Keywords;
import org.tkfx.core.parse.Locales;
import org.tkfx.event.FocusEvent;
import org.tkfx.event.ValidateEvent;
import org.tkfx.internal.Callbacks;
import org.tkfx.internal.entry.FieldParts;
import org.tkfx.internal.entry.LabelColumn;
import org.tkfx.internal.option.Option;
import org.tkfx.internal.option.OptionTable;
import org.tkfx.internal.option.OptionType;
import org.tkfx.internal.option.OptionTypes;

/**
 * An entry with a label, a limit on what the user may enter, and a site for other nodes beside it.
 *
 * <pre>{@code
 * <EntryField labelText="_Age:" validate="numeric" fixed="3">
 *   <Label text="years"/>
 * </EntryField>
 * }</pre>
 *
 * <p><img src="{@docRoot}/images/entry-field.png" alt="Four fields, one of which has just refused a key">
 *
 * <p>Whatever the user enters must obey {@link #fixedProperty fixed}, then {@link #validateProperty validate}, then
 * {@link #onValidateProperty onValidate}. Deleting is always allowed, and so is whatever the program does.
 */
@DefaultProperty("childSite")
public class EntryField extends EntryBase {
    static final OptionTable OPTIONS = EntryBase.OPTIONS.extend(EntryField.class);

    private static final OptionType<String, StringProperty> SIDES = OptionTypes.string("any of n, s, e and w")
            .checked(sides -> {
                if (!sides.matches("(?i)[nsew, ]*")) {
                    throw TkException.bad("sticky", sides, "any of the letters n, s, e and w");
                }
            });

    private static final OptionType<InputRule, ObjectProperty<InputRule>> RULE = OptionTypes.choice(InputRule.class)
            .text(
                    word -> word.isEmpty() ? InputRule.NONE : Keywords.match("input rule", word, InputRule.class),
                    Keywords::nameOf);

    static final Option<String, StringProperty> LABEL_TEXT =
            OPTIONS.add("labelText", OptionTypes.STRING, "").doc("The label; an underscore marks its mnemonic.");
    static final Option<StringProperty, ObjectProperty<StringProperty>> LABEL_VARIABLE = OPTIONS.add(
                    "labelText", OptionTypes.VARIABLE, null)
            .tk("-labelvariable")
            .doc("Binds `labelText` both ways.");
    static final Option<LabelPosition, ObjectProperty<LabelPosition>> LABEL_POS = OPTIONS.add(
                    "labelPos", OptionTypes.choice(LabelPosition.class), LabelPosition.W)
            .styleable()
            .doc("Where the label stands.");
    static final Option<Double, DoubleProperty> LABEL_MARGIN = OPTIONS.add("labelMargin", OptionTypes.DISTANCE, 6.0)
            .styleable()
            .doc("The gap between the label and the entry.");
    static final Option<Font, ObjectProperty<Font>> LABEL_FONT =
            OPTIONS.add("labelFont", OptionTypes.FONT, null).styleable().doc("The label's font.");
    static final Option<Image, ObjectProperty<Image>> LABEL_IMAGE =
            OPTIONS.add("labelImage", OptionTypes.IMAGE, null).doc("A picture before the label's text.");
    static final Option<String, StringProperty> LABEL_BITMAP = OPTIONS.add("labelBitmap", OptionTypes.BITMAP, "")
            .styleable()
            .doc("A bitmap to show if there is no image.");
    static final Option<String, StringProperty> STICKY =
            OPTIONS.add("sticky", SIDES, "nsew").styleable().doc("The sides of its room that the entry reaches.");
    static final Option<ChildSitePosition, ObjectProperty<ChildSitePosition>> CHILD_SITE_POS = OPTIONS.add(
                    "childSitePos", OptionTypes.choice(ChildSitePosition.class), ChildSitePosition.E)
            .styleable()
            .doc("Where the child site lies.");
    static final Option<Paint, ObjectProperty<Paint>> TEXT_BACKGROUND = OPTIONS.add(
                    "textBackground", OptionTypes.PAINT, null)
            .styleable()
            .doc("The background of the entry itself.");
    static final Option<Integer, IntegerProperty> FIXED =
            OPTIONS.add("fixed", OptionTypes.COUNT, 0).doc("How many characters the user may enter; 0 for any number.");
    static final Option<Boolean, BooleanProperty> PASTING =
            OPTIONS.add("pasting", OptionTypes.BOOLEAN, true).doc("Whether text may be pasted or dropped.");
    static final Option<InputRule, ObjectProperty<InputRule>> VALIDATE =
            OPTIONS.add("validate", RULE, InputRule.NONE).doc("What the user may enter.");
    static final Option<EventHandler<FocusEvent>, ObjectProperty<EventHandler<FocusEvent>>> ON_FOCUS = OPTIONS.callback(
                    "onFocus", FocusEvent.FOCUS_IN)
            .tk("-focuscommand")
            .doc("Called when the entry gets the focus.");

    static {
        OPTIONS.redeclare(FONT, FONT.initial()).tk("-textfont", "-font");
        OPTIONS.redeclare(ON_INVALID, null).tk("-invalid", "-invalidcommand", "-invcmd");
        OPTIONS.redeclare(BACKGROUND_COLOR, null).doc("The background behind the label and the child site.");
        OPTIONS.lead(
                LABEL_TEXT,
                TEXT_VARIABLE,
                PROMPT_TEXT,
                SHOW,
                REQUIRED,
                VALUE_TYPE,
                FORMAT,
                MIN,
                MAX,
                MASK,
                HELP_TEXT,
                VALIDATE,
                FIXED,
                LABEL_POS,
                STATE,
                PREF_COLUMN_COUNT,
                FONT);
        FieldParts.ACCESS.grant(EntryField.class, field -> field.fieldParts);
    }

    private final ObservableList<Node> childSite = FXCollections.observableArrayList();
    private final FieldParts fieldParts =
            new FieldParts(new LabelColumn.Member(this), () -> options.fontLines(LABEL_FONT), childSite);

    /** Creates an empty field with no label. */
    public EntryField() {
        super(OPTIONS, "tk-entry-field");
        options.link(LABEL_VARIABLE, labelTextProperty());
        focusedProperty().addListener((property, before, focused) -> {
            if (focused) {
                Callbacks.fire(this, new FocusEvent(FocusEvent.FOCUS_IN));
            }
        });
    }

    /** Creates an empty field with this label. */
    public EntryField(String labelText) {
        this();
        setLabelText(labelText);
    }

    /**
     * Gives the labels of these fields one width, so that entries with the label beside them line up. They stay lined
     * up when a label or a font changes. A field leaves any earlier group; aligning it alone frees it.
     */
    public static void alignLabels(EntryField... fields) {
        LabelColumn column = new LabelColumn();
        List.of(fields).forEach(field -> field.fieldParts.column().join(column));
    }

    /** Returns the CSS properties of this class. */
    public static List<CssMetaData<? extends Styleable, ?>> getClassCssMetaData() {
        return OPTIONS.cssMetaData();
    }

    /** Returns the nodes beside the entry, which stand in a row. In FXML they are the element's children. */
    public final ObservableList<Node> getChildSite() {
        return childSite;
    }

    /** A message wraps, so the height depends on the width while there is one. */
    @Override
    public @Nullable Orientation getContentBias() {
        return getMessage().isEmpty() ? null : Orientation.HORIZONTAL;
    }

    @Override
    public void requestLayout() {
        // The superclasses' constructors ask too.
        if (fieldParts != null) {
            fieldParts.column().outdate();
        }
        super.requestLayout();
    }

    @Override
    protected Skin<?> createDefaultSkin() {
        return new EntryFieldSkin(this);
    }

    @Override
    final boolean validates(ValidateEvent question, boolean byUser) {
        return byUser && question.getAction() == ValidateEvent.Action.INSERT;
    }

    @Override
    final boolean obeysOwnRules(ValidateEvent question) {
        String value = question.getProposedValue();
        String bare = parts().content().mask().bare(value);
        boolean judgesChange =
                question.getAction() == ValidateEvent.Action.INSERT && getMask().isEmpty();
        return (getFixed() <= 0 || Graphemes.count(value) <= getFixed())
                && getValidate().accepts(judgesChange ? question.getChange() : bare, bare);
    }

    /** If a user's decimal comma were refused, the digits after it would still go in, and 1,5 would become 15. */
    @Override
    final String meaningOf(String entered) {
        if (getValidate() != InputRule.REAL) {
            return entered;
        }
        return entered.replace(
                DecimalFormatSymbols.getInstance(Locales.parse(getLocale())).getDecimalSeparator(), '.');
    }

    @Override
    final boolean acceptsPaste() {
        return isPasting() && super.acceptsPaste();
    }

    /**
     * The label. An underscore marks the next character as its mnemonic; two show as one.
     * <p>Default: empty. Tk: {@code -labeltext}, {@code -labelvariable}. No CSS name.
     */
    public final StringProperty labelTextProperty() {
        return options.property(LABEL_TEXT);
    }

    public final String getLabelText() {
        return options.get(LABEL_TEXT);
    }

    public final void setLabelText(String value) {
        options.set(LABEL_TEXT, value);
    }

    /** Where the label stands. <p>Default: {@code W}. Tk: {@code -labelpos}. CSS: {@code -tk-label-pos}. */
    public final ObjectProperty<LabelPosition> labelPosProperty() {
        return options.property(LABEL_POS);
    }

    public final LabelPosition getLabelPos() {
        return options.get(LABEL_POS);
    }

    public final void setLabelPos(LabelPosition value) {
        options.set(LABEL_POS, value);
    }

    /**
     * The gap between the label and the entry.
     * <p>Default: {@code 6}. Tk: {@code -labelmargin}. CSS: {@code -tk-label-margin}.
     */
    public final DoubleProperty labelMarginProperty() {
        return options.property(LABEL_MARGIN);
    }

    public final double getLabelMargin() {
        return options.get(LABEL_MARGIN);
    }

    public final void setLabelMargin(double value) {
        options.set(LABEL_MARGIN, value);
    }

    /**
     * The label's font; null for the one that it inherits.
     * <p>Default: {@code null}. Tk: {@code -labelfont}. CSS: {@code -tk-label-font}.
     */
    public final ObjectProperty<@Nullable Font> labelFontProperty() {
        return options.property(LABEL_FONT);
    }

    public final @Nullable Font getLabelFont() {
        return options.find(LABEL_FONT);
    }

    public final void setLabelFont(@Nullable Font value) {
        options.set(LABEL_FONT, value);
    }

    /** A picture before the label's text. <p>Default: {@code null}. Tk: {@code -labelimage}. No CSS name. */
    public final ObjectProperty<@Nullable Image> labelImageProperty() {
        return options.property(LABEL_IMAGE);
    }

    public final @Nullable Image getLabelImage() {
        return options.find(LABEL_IMAGE);
    }

    public final void setLabelImage(@Nullable Image value) {
        options.set(LABEL_IMAGE, value);
    }

    /**
     * A bitmap to show if there is no image: a built-in one's name, or {@code @} and a path.
     * <p>Default: empty. Tk: {@code -labelbitmap}. CSS: {@code -tk-label-bitmap}.
     */
    public final StringProperty labelBitmapProperty() {
        return options.property(LABEL_BITMAP);
    }

    public final String getLabelBitmap() {
        return options.get(LABEL_BITMAP);
    }

    public final void setLabelBitmap(String value) {
        options.set(LABEL_BITMAP, value);
    }

    /**
     * The sides of its room that the entry and its child site reach, as letters from {@code nsew}.
     * <p>Default: {@code "nsew"}. Tk: {@code -sticky}. CSS: {@code -tk-sticky}.
     */
    public final StringProperty stickyProperty() {
        return options.property(STICKY);
    }

    public final String getSticky() {
        return options.get(STICKY);
    }

    public final void setSticky(String value) {
        options.set(STICKY, value);
    }

    /**
     * The side of the entry on which the child site lies.
     * <p>Default: {@code E}. Tk: {@code -childsitepos}. CSS: {@code -tk-child-site-pos}.
     */
    public final ObjectProperty<ChildSitePosition> childSitePosProperty() {
        return options.property(CHILD_SITE_POS);
    }

    public final ChildSitePosition getChildSitePos() {
        return options.get(CHILD_SITE_POS);
    }

    public final void setChildSitePos(ChildSitePosition value) {
        options.set(CHILD_SITE_POS, value);
    }

    /**
     * The background of the entry itself; null for the stylesheet's.
     * <p>Default: {@code null}. Tk: {@code -textbackground}. CSS: {@code -tk-text-background}.
     */
    public final ObjectProperty<@Nullable Paint> textBackgroundProperty() {
        return options.property(TEXT_BACKGROUND);
    }

    public final @Nullable Paint getTextBackground() {
        return options.find(TEXT_BACKGROUND);
    }

    public final void setTextBackground(@Nullable Paint value) {
        options.set(TEXT_BACKGROUND, value);
    }

    /**
     * How many characters the user may enter; 0 for any number. Input that would not fit is refused whole.
     * <p>Default: {@code 0}. Tk: {@code -fixed}. No CSS name.
     */
    public final IntegerProperty fixedProperty() {
        return options.property(FIXED);
    }

    public final int getFixed() {
        return options.get(FIXED);
    }

    public final void setFixed(int value) {
        options.set(FIXED, value);
    }

    /** Whether text may be pasted or dropped. <p>Default: {@code true}. Tk: {@code -pasting}. No CSS name. */
    public final BooleanProperty pastingProperty() {
        return options.property(PASTING);
    }

    public final boolean isPasting() {
        return options.get(PASTING);
    }

    public final void setPasting(boolean value) {
        options.set(PASTING, value);
    }

    /** What the user may enter. <p>Default: {@code NONE}. Tk: {@code -validate}. No CSS name. */
    public final ObjectProperty<InputRule> validateProperty() {
        return options.property(VALIDATE);
    }

    public final InputRule getValidate() {
        return options.get(VALIDATE);
    }

    public final void setValidate(InputRule value) {
        options.set(VALIDATE, value);
    }

    /** Called when the entry gets the focus. <p>Default: {@code null}. Tk: {@code -focuscommand}. No CSS name. */
    public final ObjectProperty<@Nullable EventHandler<FocusEvent>> onFocusProperty() {
        return options.property(ON_FOCUS);
    }

    public final @Nullable EventHandler<FocusEvent> getOnFocus() {
        return options.find(ON_FOCUS);
    }

    public final void setOnFocus(@Nullable EventHandler<FocusEvent> value) {
        options.set(ON_FOCUS, value);
    }
}
