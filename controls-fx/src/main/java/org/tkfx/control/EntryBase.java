package org.tkfx.control;

import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.StringProperty;
import javafx.event.ActionEvent;
import javafx.event.EventHandler;
import javafx.geometry.Bounds;
import javafx.scene.AccessibleAction;
import javafx.scene.AccessibleAttribute;
import javafx.scene.AccessibleRole;
import javafx.scene.control.IndexRange;
import javafx.scene.paint.Paint;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.TkException;
import org.tkfx.core.entry.EntryModel;
import org.tkfx.core.value.Justify;
import org.tkfx.core.value.ScrollUnit;
import org.tkfx.core.value.State;
import org.tkfx.core.value.ViewFractions;
import org.tkfx.event.ValidateEvent;
import org.tkfx.internal.entry.EntryActions;
import org.tkfx.internal.entry.EntryContent;
import org.tkfx.internal.entry.EntryParts;
import org.tkfx.internal.entry.EntrySelection;
import org.tkfx.internal.entry.EntryView;
import org.tkfx.internal.input.EditorActions;
import org.tkfx.internal.input.InputMethod;
import org.tkfx.internal.option.Option;
import org.tkfx.internal.option.OptionTable;
import org.tkfx.internal.option.OptionTypes;

/**
 * What {@link TkEntry} and {@link EntryField} share: one line of text with a caret and a selection.
 *
 * <p>Where a method takes an index as a string, it is a number, {@code end}, {@code insert}, {@code anchor},
 * {@code sel.first}, {@code sel.last} or {@code @x}, or an abbreviation; any other throws {@link TkException}. An index
 * outside the text means its nearer end.
 */
public abstract class EntryBase extends FieldBase {
    static final OptionTable OPTIONS = FieldBase.OPTIONS.extend(EntryBase.class);

    static final Option<Justify, ObjectProperty<Justify>> JUSTIFY = OPTIONS.add(
                    "justify", OptionTypes.choice(Justify.class), Justify.LEFT)
            .styleable()
            .doc("Where text sits that is narrower than the entry.");
    static final Option<String, StringProperty> SHOW =
            OPTIONS.add("show", OptionTypes.STRING, "").doc("A character to show in place of each real one.");
    static final Option<Paint, ObjectProperty<Paint>> DISABLED_BACKGROUND = OPTIONS.add(
                    "disabledBackground", OptionTypes.PAINT, null)
            .styleable()
            .doc("The background when disabled.");
    static final Option<Paint, ObjectProperty<Paint>> READONLY_BACKGROUND = OPTIONS.add(
                    "readonlyBackground", OptionTypes.PAINT, null)
            .styleable()
            .doc("The background when read-only.");
    static final Option<StringProperty, ObjectProperty<StringProperty>> TEXT_VARIABLE =
            OPTIONS.add("text", OptionTypes.VARIABLE, null).tk("-textvariable").doc("Binds `text` both ways.");
    static final Option<EventHandler<ActionEvent>, ObjectProperty<EventHandler<ActionEvent>>> ON_ACTION =
            OPTIONS.callback("onAction", ActionEvent.ACTION).tk("-command").doc("Called when Enter is pressed.");
    static final Option<EventHandler<ValidateEvent>, ObjectProperty<EventHandler<ValidateEvent>>> ON_VALIDATE =
            OPTIONS.callback("onValidate", ValidateEvent.VALIDATE)
                    .tk("-validatecommand", "-vcmd")
                    .doc("Judges a proposed value.");
    static final Option<EventHandler<ValidateEvent>, ObjectProperty<EventHandler<ValidateEvent>>> ON_INVALID =
            OPTIONS.callback("onInvalid", ValidateEvent.INVALID)
                    .tk("-invalidcommand", "-invcmd")
                    .doc("Called when a value was refused.");

    static {
        EntryParts.ACCESS.grant(EntryBase.class, entry -> entry.parts);
    }

    /** It has no initial value, since the superclasses' constructors ask for a layout too. */
    private int layoutRequests;

    private final EntryParts parts = new EntryParts(new Host(), keyboard);
    private final EntryModel model = parts.model();
    private final EntryContent content = parts.content();
    private final EntrySelection selection = parts.selection();
    private final EntryView view = parts.view();
    private final EntryActions actions = parts.actions();

    EntryBase(OptionTable table, String styleClass) {
        super(table, styleClass);
        getStyleClass().add(3, "tk-entry-base");
        setAccessibleRole(AccessibleRole.TEXT_FIELD);
        options.link(TEXT_VARIABLE, content.textProperty());
    }

    /**
     * The text. Setting it is validated like an edit, works in every state and clears the undo history.
     * <p>Default: empty. Tk: {@code -textvariable}. No CSS name.
     */
    public final StringProperty textProperty() {
        return content.textProperty();
    }

    public final String getText() {
        return model.text();
    }

    public final void setText(@Nullable String value) {
        content.textProperty().set(value);
    }

    /** Returns the text, under Tk's name. */
    public final String get() {
        return getText();
    }

    /** The position of the insertion cursor. <p>Initially: {@code 0}. No Tk switch, no CSS name. */
    public final ReadOnlyIntegerProperty caretPositionProperty() {
        return selection.caretProperty();
    }

    public final int getCaretPosition() {
        return caretPositionProperty().get();
    }

    /**
     * The selected range; with no selection, the empty range at the caret.
     * <p>Initially: the empty range at 0. No Tk switch, no CSS name.
     */
    public final ReadOnlyObjectProperty<IndexRange> selectionProperty() {
        return selection.rangeProperty();
    }

    public final IndexRange getSelection() {
        return selectionProperty().get();
    }

    /** Returns the selection as the user sees it: with {@link #showProperty show} set, not the real text. */
    @Override
    public final String getSelectedText() {
        return model.hasSelectedText() ? view.shown(model.selectionStart(), model.selectionEnd()) : "";
    }

    /** Returns the position that an index names. */
    public final int index(String index) {
        return model.index(index, view::indexAt);
    }

    /** Inserts text before a position, unless the state or the validation forbids it. */
    public final void insert(int index, String text) {
        content.replace(model.clamp(index), model.clamp(index), text);
    }

    /** Inserts text before an index, unless the state or the validation forbids it. */
    public final void insert(String index, String text) {
        insert(index(index), text);
    }

    /** Deletes one character. */
    public final void delete(int index) {
        int first = model.clamp(index);
        delete(first, first < getText().length() ? getText().offsetByCodePoints(first, 1) : first);
    }

    /** Deletes one character. */
    public final void delete(String index) {
        delete(index(index));
    }

    /** Deletes from {@code first} up to but not including {@code last}, unless the state or validation forbids it. */
    public final void delete(int first, int last) {
        if (model.clamp(first) < model.clamp(last)) {
            content.replace(model.clamp(first), model.clamp(last), "");
        }
    }

    /** Deletes a range, as in {@code delete(0, "end")}. */
    public final void delete(int first, String last) {
        delete(first, index(last));
    }

    /** Deletes a range. */
    public final void delete(String first, String last) {
        delete(index(first), index(last));
    }

    /** Deletes all text, unless the state or the validation forbids it. */
    public final void clear() {
        delete(0, getText().length());
    }

    /** Puts the insertion cursor before a position. */
    public final void icursor(int index) {
        selection.setCaret(index);
    }

    /** Puts the insertion cursor before an index. */
    public final void icursor(String index) {
        icursor(index(index));
    }

    /** Returns the box of a character in this control's coordinates, even if it is out of view. */
    public final Bounds bbox(int index) {
        return view.bbox(index);
    }

    /** Returns the box of a character in this control's coordinates, even if it is out of view. */
    public final Bounds bbox(String index) {
        return bbox(index(index));
    }

    /** Returns whether there is a selection. */
    public final boolean selectionPresent() {
        return model.selectionPresent();
    }

    /** Selects nothing. A disabled entry ignores this and the other methods that select. */
    public final void selectionClear() {
        actions.selectNone();
    }

    /** Sets the anchor for {@link #selectionTo}, and leaves the selection as it is. */
    public final void selectionFrom(int index) {
        selection.change(() -> model.setAnchor(index));
    }

    /** Sets the anchor for {@link #selectionTo}, and leaves the selection as it is. */
    public final void selectionFrom(String index) {
        selection.change(() -> model.setAnchor(index(index)));
    }

    /** Selects between the anchor and a position. */
    public final void selectionTo(int index) {
        selection.change(() -> model.selectTo(index));
    }

    /** Selects between the anchor and an index. */
    public final void selectionTo(String index) {
        selection.change(() -> model.selectTo(index(index)));
    }

    /** Moves the nearer end of the selection to a position, and makes the other end the anchor. */
    public final void selectionAdjust(int index) {
        selection.change(() -> model.adjustSelection(index));
    }

    /** Moves the nearer end of the selection to an index, and makes the other end the anchor. */
    public final void selectionAdjust(String index) {
        selection.change(() -> model.adjustSelection(index(index)));
    }

    /** Selects from {@code start} up to but not including {@code end}; an empty range clears the selection. */
    public final void selectionRange(int start, int end) {
        selection.change(() -> model.select(start, end));
    }

    /** Selects a range, as in {@code selectionRange(0, "end")}. */
    public final void selectionRange(int start, String end) {
        selection.change(() -> model.select(start, index(end)));
    }

    /** Selects a range. */
    public final void selectionRange(String start, String end) {
        selection.change(() -> model.select(index(start), index(end)));
    }

    /** Selects all text, with the caret at its end. */
    public final void selectAll() {
        actions.selectAll();
    }

    /** Moves the selection to the clipboard, as the user would: not in a masked entry. */
    public final void cut() {
        actions.cut();
    }

    /** Enters the clipboard's text, as the user would. */
    public final void paste() {
        actions.paste();
    }

    /** Takes the user's last edit back, if validation agrees. An edit by the program clears the history. */
    public final void undo() {
        actions.undo();
    }

    /** Makes the last undone edit again, if validation agrees. */
    public final void redo() {
        actions.redo();
    }

    /** Returns whether {@link #undo} has an edit to take back. */
    public final boolean canUndo() {
        return actions.canUndo();
    }

    /** Returns whether {@link #redo} has an edit to make again. */
    public final boolean canRedo() {
        return actions.canRedo();
    }

    /** Notes a coordinate and the present view, for {@link #scanDragto}. */
    public final void scanMark(double x) {
        view.scanMark(x);
    }

    /** Scrolls by ten times the distance from the mark. */
    public final void scanDragto(double x) {
        view.scanDragto(x);
    }

    /** Scrolls a character to the leading edge, or as near to it as the text's length allows. */
    public final void xview(int index) {
        view.showFirst(index);
    }

    /** Scrolls a character to the leading edge, or as near to it as the text's length allows. */
    public final void xview(String index) {
        xview(index(index));
    }

    /** Scrolls a position into view, if it is not there. */
    public final void see(int index) {
        view.see(model.clamp(index));
    }

    /** Scrolls an index into view, if it is not there. */
    public final void see(String index) {
        see(index(index));
    }

    @Override
    public final void xviewMoveto(double fraction) {
        view.moveto(fraction);
    }

    @Override
    public final void xviewScroll(int count, ScrollUnit unit) {
        view.scroll(count, unit);
    }

    @Override
    public @Nullable Object queryAccessibleAttribute(AccessibleAttribute attribute, Object... parameters) {
        return switch (attribute) {
            case TEXT -> accessibleText();
            case EDITABLE -> canEdit();
            case FONT -> getFont();
            case LABELED_BY -> parts.access().label(super.queryAccessibleAttribute(attribute, parameters));
            case HELP -> parts.status().spokenHelp(super.queryAccessibleAttribute(attribute, parameters));
            default ->
                parts.access()
                        .query(attribute, parameters)
                        .orElseGet(() -> super.queryAccessibleAttribute(attribute, parameters));
        };
    }

    @Override
    public void requestLayout() {
        layoutRequests++;
        super.requestLayout();
    }

    @Override
    public void executeAccessibleAction(AccessibleAction action, Object... parameters) {
        if (!parts.access().execute(action, parameters)) {
            super.executeAccessibleAction(action, parameters);
        }
    }

    /** Returns whether this proposal is to be judged at all. */
    abstract boolean validates(ValidateEvent question, boolean byUser);

    /** Returns whether a proposal passes the checks that come before the program's handler. */
    boolean obeysOwnRules(ValidateEvent question) {
        return true;
    }

    /** Returns the text that typing or pasting some is taken to mean. */
    String meaningOf(String entered) {
        return entered;
    }

    /** Acts on a validation handler having thrown. */
    void validationFailed() {}

    /** Returns whether text may come from the clipboard, the shared selection or a drop. */
    boolean acceptsPaste() {
        return canEdit();
    }

    @Override
    final EntryParts parts() {
        return parts;
    }

    @Override
    final InputMethod inputMethod() {
        return parts.inputMethod();
    }

    @Override
    final EditorActions actions() {
        return actions;
    }

    @Override
    final void release() {
        super.release();
        content.release();
        parts.value().release();
    }

    @Override
    final boolean canEdit() {
        return getState() == State.NORMAL && !isDisabled() && !content.isHeld();
    }

    @Override
    final double naturalWidth() {
        return view.naturalWidth();
    }

    @Override
    final double naturalHeight() {
        return metrics().lineHeight();
    }

    @Override
    final ViewFractions computeXview() {
        return view.line().fractions();
    }

    @Override
    final boolean hasSelection() {
        return model.hasSelectedText();
    }

    @Override
    final void loseSelection() {
        selection.drop();
    }

    @Override
    void optionChanged(Option<?, ?> option) {
        super.optionChanged(option);
        if (option.is(SHOW)) {
            content.forgetEdits();
        }
        if (option.is(SHOW) && !accessibleRoleProperty().isBound()) {
            setAccessibleRole(view.isConcealed() ? AccessibleRole.PASSWORD_FIELD : AccessibleRole.TEXT_FIELD);
        }
    }

    private String accessibleText() {
        String given = getAccessibleText();
        if (given != null && !given.isEmpty()) {
            return given;
        }
        return getText().isEmpty() ? getPromptText() : view.shown(0, getText().length());
    }

    private final class Host extends FieldAdapter {
        @Override
        public State state() {
            return getState();
        }

        @Override
        public int layoutRequests() {
            return layoutRequests;
        }

        @Override
        public String show() {
            return getShow();
        }

        @Override
        public Justify justify() {
            return getJustify();
        }

        @Override
        public double insertWidth() {
            return getInsertWidth();
        }

        @Override
        public int prefColumnCount() {
            return getPrefColumnCount();
        }

        @Override
        public boolean acceptsPaste() {
            return EntryBase.this.acceptsPaste();
        }

        @Override
        public boolean handlesAction() {
            return getOnAction() != null;
        }

        @Override
        public boolean validates(ValidateEvent question, boolean byUser) {
            return EntryBase.this.validates(question, byUser);
        }

        @Override
        public boolean obeysOwnRules(ValidateEvent question) {
            return EntryBase.this.obeysOwnRules(question);
        }

        @Override
        public void validationFailed() {
            EntryBase.this.validationFailed();
        }

        @Override
        public String meaningOf(String entered) {
            return EntryBase.this.meaningOf(entered);
        }
    }

    /**
     * Where text sits that is narrower than the entry.
     * <p>Default: {@code LEFT}. Tk: {@code -justify}. CSS: {@code -tk-justify}.
     */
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
     * If not empty, its first character is shown, copied and spoken in place of each real one.
     * <p>Default: empty. Tk: {@code -show}. No CSS name.
     */
    public final StringProperty showProperty() {
        return options.property(SHOW);
    }

    public final String getShow() {
        return options.get(SHOW);
    }

    public final void setShow(String value) {
        options.set(SHOW, value);
    }

    /**
     * The background when disabled; null for the usual one.
     * <p>Default: {@code null}. Tk: {@code -disabledbackground}. CSS: {@code -tk-disabled-background}.
     */
    public final ObjectProperty<@Nullable Paint> disabledBackgroundProperty() {
        return options.property(DISABLED_BACKGROUND);
    }

    public final @Nullable Paint getDisabledBackground() {
        return options.find(DISABLED_BACKGROUND);
    }

    public final void setDisabledBackground(@Nullable Paint value) {
        options.set(DISABLED_BACKGROUND, value);
    }

    /**
     * The background when read-only; null for the usual one.
     * <p>Default: {@code null}. Tk: {@code -readonlybackground}. CSS: {@code -tk-readonly-background}.
     */
    public final ObjectProperty<@Nullable Paint> readonlyBackgroundProperty() {
        return options.property(READONLY_BACKGROUND);
    }

    public final @Nullable Paint getReadonlyBackground() {
        return options.find(READONLY_BACKGROUND);
    }

    public final void setReadonlyBackground(@Nullable Paint value) {
        options.set(READONLY_BACKGROUND, value);
    }

    /**
     * Called when Enter is pressed. Without it, Enter goes to the default button.
     * <p>Default: {@code null}. Tk: {@code -command}. No CSS name.
     */
    public final ObjectProperty<@Nullable EventHandler<ActionEvent>> onActionProperty() {
        return options.property(ON_ACTION);
    }

    public final @Nullable EventHandler<ActionEvent> getOnAction() {
        return options.find(ON_ACTION);
    }

    public final void setOnAction(@Nullable EventHandler<ActionEvent> value) {
        options.set(ON_ACTION, value);
    }

    /**
     * Judges a proposed value, and may reject or correct it.
     * <p>Default: {@code null}. Tk: {@code -validatecommand}, {@code -vcmd}. No CSS name.
     */
    public final ObjectProperty<@Nullable EventHandler<ValidateEvent>> onValidateProperty() {
        return options.property(ON_VALIDATE);
    }

    public final @Nullable EventHandler<ValidateEvent> getOnValidate() {
        return options.find(ON_VALIDATE);
    }

    public final void setOnValidate(@Nullable EventHandler<ValidateEvent> value) {
        options.set(ON_VALIDATE, value);
    }

    /**
     * Called when a value was refused.
     * <p>Default: {@code null}. Tk: {@code -invalidcommand}, {@code -invcmd} ({@code -invalid},
     * {@code -invalidcommand}, {@code -invcmd} in EntryField). No CSS name.
     */
    public final ObjectProperty<@Nullable EventHandler<ValidateEvent>> onInvalidProperty() {
        return options.property(ON_INVALID);
    }

    public final @Nullable EventHandler<ValidateEvent> getOnInvalid() {
        return options.find(ON_INVALID);
    }

    public final void setOnInvalid(@Nullable EventHandler<ValidateEvent> value) {
        options.set(ON_INVALID, value);
    }
}
