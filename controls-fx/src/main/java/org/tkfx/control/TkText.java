package org.tkfx.control;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.DefaultProperty;
import javafx.concurrent.Task;
import javafx.css.CssMetaData;
import javafx.css.PseudoClass;
import javafx.css.Styleable;
import javafx.event.EventHandler;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.Skin;
import javafx.scene.image.Image;
import javafx.scene.input.InputEvent;
import org.jspecify.annotations.Nullable;
import org.tkfx.control.skin.TkTextSkin;
import org.tkfx.core.TkException;
import org.tkfx.core.parse.Keywords;
import org.tkfx.core.parse.Numbers;
import org.tkfx.core.text.Content;
import org.tkfx.core.text.Counting;
import org.tkfx.core.text.Dump;
import org.tkfx.core.text.Indices;
import org.tkfx.core.text.Range;
import org.tkfx.core.text.Replacer;
import org.tkfx.core.text.Search;
import org.tkfx.core.text.Section;
import org.tkfx.core.text.Tag;
import org.tkfx.core.text.TextDocument;
import org.tkfx.core.text.TextPeer;
import org.tkfx.core.value.CountUnit;
import org.tkfx.core.value.DisplayLineInfo;
import org.tkfx.core.value.DumpEntry;
import org.tkfx.core.value.DumpEntry.Kind;
import org.tkfx.core.value.Gravity;
import org.tkfx.core.value.OptionInfo;
import org.tkfx.core.value.SearchFlag;
import org.tkfx.core.value.State;
import org.tkfx.core.value.TabStops;
import org.tkfx.core.value.TaggedText;
import org.tkfx.core.value.TextIndex;
import org.tkfx.core.value.TextRange;
import org.tkfx.internal.Busy;
import org.tkfx.internal.design.Design;
import org.tkfx.internal.option.OptionTable;
import org.tkfx.internal.text.ReplaceAll;
import org.tkfx.internal.text.TagBindings;
import org.tkfx.internal.text.TextEmbeds;
import org.tkfx.internal.text.TextScroller;
import org.tkfx.internal.text.layout.TextGeometry;

/**
 * Editable text of any length, with tags that style it, marks that float in it, and nodes and images set into it.
 *
 * <pre>{@code
 * TkText log = new TkText();
 * log.tagConfigure("error", "-foreground", "red3", "-underline", true);
 * log.tagBind("error", "<Button-1>", event -> explain(log.get("current linestart", "current lineend")));
 * log.insert("end", "Disk full\n", "error");
 * log.see("end");
 * }</pre>
 *
 * <p><img src="{@docRoot}/images/text.png" alt="Tags, tabs, margins and embedded controls">
 *
 * <p>An <em>index</em> is a {@link TextIndex} or a string in Tk's form: a base such as {@code 12.0}, {@code end},
 * {@code insert}, {@code sel.first} or {@code @40,8}, then modifiers such as {@code + 3 chars} or {@code wordend}. A
 * range runs from its first index up to its second. The text always ends with a newline, and {@code end} lies after it.
 *
 * <p>A bad index, option or pattern throws {@link TkException} and changes nothing. While the state is {@link
 * State#DISABLED} or the text is bound, calls that would edit characters do nothing, as in Tk; {@link State#READONLY}
 * stops only the user.
 */
@DefaultProperty("text")
public class TkText extends CodeTextBase {
    /** The most characters that a text holds. */
    public static final int MAX_LENGTH = TextDocument.LONGEST;

    static final OptionTable OPTIONS = CodeTextBase.OPTIONS.extend(TkText.class);

    static {
        OPTIONS.lead(PROMPT_TEXT, WRAP, STATE, UNDO, LINE_NUMBERS, PREF_COLUMN_COUNT, PREF_ROW_COUNT, FONT);
    }

    private final TextPeer peer = parts.peer();
    private final Busy busy = new Busy(this, PseudoClass.getPseudoClass("replacing"));
    private final TextDocument document = peer.document();
    private final Section section = peer.section();
    private final Indices indices = parts.indices();
    private final TextTags tags = parts.tags();
    private final TextEmbeds embeds = parts.embeds();
    private final TextGeometry geometry = parts.geometry();
    private final TextScroller scroller = parts.scroller();

    /** Creates an empty text. */
    public TkText() {
        super(OPTIONS, null);
    }

    /** Creates a text with these characters. */
    public TkText(String text) {
        this();
        setText(text);
    }

    private TkText(TkText origin) {
        super(OPTIONS, origin);
    }

    /** Returns the CSS properties of this class. */
    public static List<CssMetaData<? extends Styleable, ?>> getClassCssMetaData() {
        return OPTIONS.cssMetaData();
    }

    /** Returns whether all texts check their consistency after each change. */
    public static boolean debug() {
        return TextDocument.isDebugging();
    }

    /** Has all texts check their consistency after each change, and throw IllegalStateException if it is lost. */
    public static void debug(boolean on) {
        TextDocument.setDebugging(on);
    }

    /**
     * Returns a second view of this text. Peers share characters, tags, marks, embedded things and the undo history;
     * each has its own options, view, selection, and {@code insert} and {@code current} marks.
     */
    public final TkText peerCreate() {
        checkThread();
        return new TkText(this);
    }

    /** Returns the other texts that share this one's content. */
    public final List<TkText> peerNames() {
        return parts.changes()
                .peers()
                .filter(other -> !equals(other))
                .map(TkText.class::cast)
                .toList();
    }

    /** Returns the line and column that an index stands for. */
    public final TextIndex index(CharSequence index) {
        return section.indexOf(at(index));
    }

    /** Returns the place of an embedded node. */
    public final TextIndex index(Node window) {
        return section.indexOf(embeds.offsetOf(window));
    }

    /** Compares two indices by {@code <}, {@code <=}, {@code ==}, {@code >=}, {@code >} or {@code !=}. */
    public final boolean compare(CharSequence first, String operator, CharSequence second) {
        return indices.compare(first, operator, second);
    }

    /** Counts from one index to another; the count is negative if the second comes first. */
    public final int count(CountUnit unit, CharSequence from, CharSequence to) {
        int start = at(from);
        int end = at(to);
        return switch (unit) {
            case CHARS -> new Counting(peer, false, true).between(start, end);
            case DISPLAY_CHARS -> new Counting(peer, true, true).between(start, end);
            case DISPLAY_INDICES -> new Counting(peer, true, false).between(start, end);
            case DISPLAY_LINES -> geometry.distance(start, end, false);
            case INDICES -> end - start;
            case LINES -> document.rope().lineOf(end) - document.rope().lineOf(start);
            case X_PIXELS -> (int) Math.round(geometry.xOf(end) - geometry.xOf(start));
            case Y_PIXELS -> geometry.distance(start, end, true);
        };
    }

    /** Returns the character at an index. */
    public final String get(CharSequence index) {
        int offset = at(index);
        return document.text(offset, indices.after(offset));
    }

    /** Returns the characters of a range, without its embedded things. */
    public final String get(CharSequence from, CharSequence to) {
        return document.text(at(from), at(to));
    }

    /**
     * Returns the characters of each range between a pair of indices, leaving out the ranges that are empty. A last
     * index without a partner stands for one character.
     */
    public final List<String> get(CharSequence from, CharSequence to, CharSequence nextFrom, CharSequence... more) {
        return ranges(from, to, nextFrom, more).stream()
                .filter(range -> range.start() < range.end())
                .map(range -> document.text(range.start(), range.end()))
                .toList();
    }

    /** Returns the characters of a range that are not elided. */
    public final String getDisplayChars(CharSequence from, CharSequence to) {
        return peer.shownText(at(from), at(to));
    }

    /** Inserts characters, which take the tags that lie on both sides of them. */
    public final void insert(CharSequence index, String chars) {
        int offset = at(index);
        if (takesEdits()) {
            peer.insert(offset, Content.of(chars));
        }
    }

    /** Inserts characters with these tags and no others. */
    public final void insert(CharSequence index, String chars, String... tagNames) {
        insert(index, List.of(TaggedText.of(chars, tagNames)));
    }

    /** Inserts pieces of text one after the other, each with its own tags, as one edit. */
    public final void insert(CharSequence index, List<TaggedText> pieces) {
        int offset = at(index);
        if (takesEdits()) {
            peer.insert(offset, pieces);
        }
    }

    /** Deletes the character at an index. */
    public final void delete(CharSequence index) {
        delete(index, section.indexOf(indices.after(at(index))));
    }

    /** Deletes a range. The final newline stays. */
    public final void delete(CharSequence from, CharSequence to) {
        Range range = new Range(at(from), at(to));
        if (takesEdits()) {
            peer.delete(range.start(), range.end());
        }
    }

    /**
     * Deletes the ranges between pairs of indices, in any order, as one step of undo. A last index without a partner
     * stands for one character.
     */
    public final void delete(CharSequence from, CharSequence to, CharSequence nextFrom, CharSequence... more) {
        List<Range> ranges = ranges(from, to, nextFrom, more);
        if (takesEdits()) {
            peer.delete(ranges);
        }
    }

    /** Deletes all text. */
    public final void clear() {
        delete("1.0", "end");
    }

    /** Replaces a range as one edit. The new characters take the tags that lie on both sides of them. */
    public final void replace(CharSequence from, CharSequence to, String chars) {
        Range range = new Range(at(from), at(to));
        if (takesEdits()) {
            peer.replace(range.start(), range.end(), chars);
        }
    }

    /** Replaces a range by pieces of text, each with its own tags, as one edit. */
    public final void replace(CharSequence from, CharSequence to, List<TaggedText> pieces) {
        Range range = new Range(at(from), at(to));
        if (takesEdits()) {
            peer.replace(range.start(), range.end(), pieces);
        }
    }

    /** Lists what a range holds of these kinds, or of all kinds if none is given. */
    public final List<DumpEntry> dump(CharSequence from, CharSequence to, Kind... kinds) {
        return Dump.of(peer, at(from), at(to), Set.copyOf(List.of(kinds.length == 0 ? Kind.values() : kinds)));
    }

    /** Lists what one index holds of these kinds, or of all kinds if none is given. */
    public final List<DumpEntry> dump(CharSequence index, Kind... kinds) {
        return dump(index, section.indexOf(indices.after(at(index))), kinds);
    }

    /** Finds the nearest match, going round the whole text. */
    public final Optional<TextRange> search(String pattern, CharSequence from, SearchFlag... flags) {
        return find(pattern, from, OptionalInt.empty(), flags, false).stream().findFirst();
    }

    /** Finds the nearest match that starts between two indices. */
    public final Optional<TextRange> search(String pattern, CharSequence from, CharSequence stop, SearchFlag... flags) {
        return find(pattern, from, OptionalInt.of(at(stop)), flags, false).stream()
                .findFirst();
    }

    /** Finds all matches, in the order of a search round the whole text. */
    public final List<TextRange> searchAll(String pattern, CharSequence from, SearchFlag... flags) {
        return find(pattern, from, OptionalInt.empty(), flags, true);
    }

    /** Finds all matches that start between two indices. */
    public final List<TextRange> searchAll(String pattern, CharSequence from, CharSequence stop, SearchFlag... flags) {
        return find(pattern, from, OptionalInt.of(at(stop)), flags, true);
    }

    /**
     * Replaces all matches that start between two indices, as one step of undo, and returns their number. The
     * replacement is taken as it stands. Hidden text and embedded things that a match passes over stay.
     */
    public final int replaceAll(
            String pattern, String replacement, CharSequence from, CharSequence stop, SearchFlag... flags) {
        return replacing(pattern, replacement, from, stop, flags).now();
    }

    /**
     * Does what {@link #replaceAll} does a little in each frame, and returns the started task. Until that ends, the
     * text is read-only to the user, and {@code :replacing}. Cancelling keeps what has been replaced. Another such
     * call, {@link #setText} or {@link #editUndo} cancels it too.
     */
    public final Task<Integer> replaceAllAsync(
            String pattern, String replacement, CharSequence from, CharSequence stop, SearchFlag... flags) {
        return busy.during(replacing(pattern, replacement, from, stop, flags).start());
    }

    /** Selects all text, as the user would. */
    public final void selectAll() {
        actions().selectAll();
    }

    /** Deselects everything. */
    public final void selectionClear() {
        actions().selectNone();
    }

    /** Returns whether anything is selected. */
    public final boolean selectionPresent() {
        return hasSelection();
    }

    /** Moves the selection to the clipboard, as the user would. */
    public final void cut() {
        actions().cut();
    }

    /** Enters the clipboard's text, as the user would. */
    public final void paste() {
        actions().paste();
    }

    /** Undoes as the user would: unlike {@link #editUndo}, not in a read-only text. */
    public final void undo() {
        actions().undo();
    }

    /** Redoes as the user would: unlike {@link #editRedo}, not in a read-only text. */
    public final void redo() {
        actions().redo();
    }

    /** Returns whether {@link #undo} has an edit to take back. */
    public final boolean canUndo() {
        return parts.actions().canUndo();
    }

    /** Returns whether {@link #redo} has an edit to make again. */
    public final boolean canRedo() {
        return parts.actions().canRedo();
    }

    /** Undoes the last group of edits, and returns whether there was one. */
    public final boolean editUndo() {
        return takesEdits() && actions().undoGroup();
    }

    /** Redoes the last undone group of edits, and returns whether there was one. */
    public final boolean editRedo() {
        return takesEdits() && actions().redoGroup();
    }

    /** Returns whether there is a group of edits to undo. */
    public final boolean editCanUndo() {
        return document.history().canUndo();
    }

    /** Returns whether there is a group of edits to redo. */
    public final boolean editCanRedo() {
        return document.history().canRedo();
    }

    /** Ends the present group of edits. */
    public final void editSeparator() {
        changing().document().history().separate();
    }

    /** Runs edits that are to be undone as one. */
    public final void editGroup(Runnable edits) {
        changing().document().history().group(edits);
    }

    /** Forgets all that could be undone or redone. */
    public final void editReset() {
        changing().document().history().reset();
        document.settle();
    }

    /** Sets the {@linkplain #modifiedProperty modified} flag, as a program does when it has saved the text. */
    public final void editModified(boolean modified) {
        changing().document().history().setModified(modified);
        document.settle();
    }

    /** Moves a mark, or makes one with right gravity. */
    public final void markSet(String mark, CharSequence index) {
        changing().marks().set(mark, at(index));
    }

    /** Removes marks; {@code insert} and {@code current} stay. */
    public final void markUnset(String... marks) {
        List.of(marks).forEach(changing().marks()::unset);
    }

    /** Returns a mark's gravity. */
    public final Gravity markGravity(String mark) {
        return peer.marks().gravity(mark);
    }

    /** Sets a mark's gravity. */
    public final void markGravity(String mark, Gravity gravity) {
        changing().marks().setGravity(mark, gravity);
    }

    /** Sets a mark's gravity to {@code "left"} or {@code "right"}. */
    public final void markGravity(String mark, String gravity) {
        markGravity(mark, Keywords.match("gravity", gravity, Gravity.class));
    }

    /** Returns the names of all marks. */
    public final List<String> markNames() {
        return peer.marks().names();
    }

    /** Returns the first mark at or after an index; if that is a mark's name, the mark after it. */
    public final Optional<String> markNext(CharSequence index) {
        return peer.marks().next(index.toString(), at(index));
    }

    /** Returns the last mark before an index; if that is a mark's name, the mark before it. */
    public final Optional<String> markPrevious(CharSequence index) {
        return peer.marks().previous(index.toString(), at(index));
    }

    /** Returns the options of a tag, which is defined with the highest priority if it is new. */
    public final TextTag tag(String tag) {
        return tags.define(tag);
    }

    /** Tags the ranges between pairs of indices. A last index without a partner stands for one character. */
    public final void tagAdd(String tag, CharSequence... fromAndTo) {
        List<Range> ranges = indices.ranges(fromAndTo);
        changing().tags().add(peer.tags().define(tag), ranges);
    }

    /** Untags the ranges between pairs of indices. A last index without a partner stands for one character. */
    public final void tagRemove(String tag, CharSequence... fromAndTo) {
        List<Range> ranges = indices.ranges(fromAndTo);
        changing().tags().remove(peer.tags().define(tag), ranges);
    }

    /** Forgets tags with their ranges, options and bindings; {@code sel} stays. */
    public final void tagDelete(String... tagNames) {
        List.of(tagNames).forEach(tags::delete);
    }

    /** Sets a tag's options from pairs of a switch and a value; the empty string unsets one. */
    public final void tagConfigure(String tag, @Nullable Object... switchesAndValues) {
        tags.configure(tag, switchesAndValues);
    }

    /** Describes one of a tag's options. */
    public final OptionInfo tagConfigure(String tag, String option) {
        return tags.describe(tag, option);
    }

    /** Describes all of a tag's options. */
    public final List<OptionInfo> tagConfigure(String tag) {
        return tag(tag).configure().stream()
                .map(option -> tags.describe(tag, option.name()))
                .toList();
    }

    /** Returns a tag's option in Tk's form. */
    public final String tagCget(String tag, String option) {
        return tags.cget(tag, option);
    }

    /** Gives a tag the highest priority. */
    public final void tagRaise(String tag) {
        changing().tags().move(peer.tags().require(tag), null, true);
    }

    /** Gives a tag the priority just above another's. */
    public final void tagRaise(String tag, String above) {
        changing().tags().move(peer.tags().require(tag), peer.tags().require(above), true);
    }

    /** Gives a tag the lowest priority. */
    public final void tagLower(String tag) {
        changing().tags().move(peer.tags().require(tag), null, false);
    }

    /** Gives a tag the priority just below another's. */
    public final void tagLower(String tag, String below) {
        changing().tags().move(peer.tags().require(tag), peer.tags().require(below), false);
    }

    /** Returns all tags, from the lowest priority to the highest. */
    public final List<String> tagNames() {
        return peer.tags().all().stream().map(Tag::name).toList();
    }

    /** Returns a character's tags, from the lowest priority to the highest. */
    public final List<String> tagNames(CharSequence index) {
        return peer.tags().at(at(index)).stream().map(Tag::name).toList();
    }

    /** Returns a tag's ranges, in order. */
    public final List<TextRange> tagRanges(String tag) {
        return indicesOf(peer.tags().find(tag).map(peer.tags()::rangesOf).orElse(List.of()));
    }

    /** Returns a tag's first range that starts at or after an index. */
    public final Optional<TextRange> tagNextrange(String tag, CharSequence from) {
        return tagNextrange(tag, from, "end");
    }

    /** Returns a tag's first range that starts at or after one index and before another. */
    public final Optional<TextRange> tagNextrange(String tag, CharSequence from, CharSequence limit) {
        return peer.tags()
                .find(tag)
                .flatMap(found -> peer.tags().next(found, at(from), at(limit)))
                .map(section::indicesOf);
    }

    /** Returns a tag's last range that starts before an index. */
    public final Optional<TextRange> tagPrevrange(String tag, CharSequence from) {
        return tagPrevrange(tag, from, "1.0");
    }

    /** Returns a tag's last range that starts before one index and at or after another. */
    public final Optional<TextRange> tagPrevrange(String tag, CharSequence from, CharSequence limit) {
        return peer.tags()
                .find(tag)
                .flatMap(found -> peer.tags().previous(found, at(from), at(limit)))
                .map(section::indicesOf);
    }

    /**
     * Has an event on a tag's characters call a handler, in place of the one before; null removes the binding. The
     * sequence is Tk's: {@code <Enter>}, {@code <Leave>}, {@code <Double-1>}, {@code <Control-Key-a>}. Tags are served
     * from the lowest priority up, then the widget; consuming the event stops that.
     */
    public final void tagBind(String tag, String sequence, @Nullable EventHandler<? super InputEvent> handler) {
        // Checked first, so that a bad sequence does not even define the tag.
        TagBindings.check(sequence);
        checkThread();
        tag(tag).bindings.bind(sequence, handler);
    }

    /** Returns the handler that a tag has for a sequence. */
    public final Optional<EventHandler<? super InputEvent>> tagBind(String tag, String sequence) {
        TagBindings.check(sequence);
        return tag(tag).bindings.handlerOf(sequence);
    }

    /** Returns the sequences that a tag has handlers for. */
    public final List<String> tagBind(String tag) {
        return tag(tag).bindings.sequences();
    }

    /** Embeds a node. Its options are {@code -align}, {@code -padx}, {@code -pady} and {@code -stretch}. */
    public final void windowCreate(CharSequence index, Node window, @Nullable Object... switchesAndValues) {
        embeds.createWindow(at(index), with("-window", window, switchesAndValues));
    }

    /** Embeds a node that is made when its place first comes into view, once for each peer. */
    public final void windowCreate(
            CharSequence index, Supplier<? extends Node> create, @Nullable Object... switchesAndValues) {
        embeds.createWindow(at(index), with("-create", create, switchesAndValues));
    }

    /** Embeds a window from its options alone, which include {@code -window} and {@code -create}. */
    public final void windowCreate(CharSequence index, @Nullable Object... switchesAndValues) {
        embeds.createWindow(at(index), switchesAndValues);
    }

    /** Sets options of the window at an index, and describes them all. */
    public final List<OptionInfo> windowConfigure(CharSequence index, @Nullable Object... switchesAndValues) {
        return embeds.configure(index, Kind.WINDOW, switchesAndValues);
    }

    /** Describes one option of the window at an index. */
    public final OptionInfo windowConfigure(CharSequence index, String option) {
        return embeds.optionsAt(index, Kind.WINDOW).describe(option);
    }

    /** Returns an option of the window at an index, in Tk's form. */
    public final String windowCget(CharSequence index, String option) {
        return embeds.optionsAt(index, Kind.WINDOW).cget(option);
    }

    /** Returns the embedded nodes that exist so far, in order. */
    public final List<Node> windowNames() {
        return embeds.nodes();
    }

    /**
     * Embeds an image and returns its name, which is an index. Its options are {@code -align}, {@code -name},
     * {@code -padx} and {@code -pady}.
     */
    public final String imageCreate(CharSequence index, Image image, @Nullable Object... switchesAndValues) {
        return embeds.createImage(at(index), with("-image", image, switchesAndValues));
    }

    /** Embeds an image from its options alone, which include {@code -image}, and returns its name. */
    public final String imageCreate(CharSequence index, @Nullable Object... switchesAndValues) {
        return embeds.createImage(at(index), switchesAndValues);
    }

    /** Sets options of the image at an index, and describes them all. */
    public final List<OptionInfo> imageConfigure(CharSequence index, @Nullable Object... switchesAndValues) {
        return embeds.configure(index, Kind.IMAGE, switchesAndValues);
    }

    /** Describes one option of the image at an index. */
    public final OptionInfo imageConfigure(CharSequence index, String option) {
        return embeds.optionsAt(index, Kind.IMAGE).describe(option);
    }

    /** Returns an option of the image at an index, in Tk's form. */
    public final String imageCget(CharSequence index, String option) {
        return embeds.optionsAt(index, Kind.IMAGE).cget(option);
    }

    /** Returns the names of the embedded images, in order. */
    public final List<String> imageNames() {
        return embeds.imageNames();
    }

    /** Returns the visible part of a character's box, in this control's coordinates. */
    public final Optional<Bounds> bbox(CharSequence index) {
        return geometry.bbox(at(index));
    }

    /** Returns the area of a character's display line, if that is in view. */
    public final Optional<DisplayLineInfo> dlineinfo(CharSequence index) {
        return geometry.dlineinfo(at(index));
    }

    /** Scrolls a character into view: to the edge if it is near, and to the middle if it is far. */
    public final void see(CharSequence index) {
        scroller.see(at(index));
    }

    /** Scrolls a character's display line to the top. */
    public final void yview(CharSequence index) {
        scroller.scroll(view -> view.showAtTop(at(index)));
    }

    /** Scrolls so that this many lines lie above the view. */
    public final void yview(int lines) {
        yview(new TextIndex(Numbers.clamp(lines + 1L, 1, Integer.MAX_VALUE), 0));
    }

    /** Does what {@link #see} does, but only up and down. */
    public final void yviewPickplace(CharSequence index) {
        scroller.seeRow(at(index));
    }

    /**
     * Measures every line and finishes the highlighter's colours now. From then on the vertical view goes by real
     * heights even for plain wrapped lines, which are otherwise estimated.
     */
    public final void sync() {
        checkThread();
        parts.frames().finish();
    }

    /** Does what {@link #sync()} does a little in each frame, and then has the event loop run some code, once. */
    public final void sync(Runnable whenDone) {
        checkThread();
        parts.frames().finishThen(whenDone);
    }

    /** Returns whether later frames have lines left to measure or to colour. */
    public final boolean pendingsync() {
        return parts.frames().isPending();
    }

    /** Starts a scan at a point. */
    public final void scanMark(double x, double y) {
        scroller.scanMark(Numbers.finite("x", x), Numbers.finite("y", y));
    }

    /** Drags the text ten times as far as the point has moved since {@link #scanMark}. */
    public final void scanDragto(double x, double y) {
        scroller.scroll(view -> view.scanDragto(Numbers.finite("x", x), Numbers.finite("y", y)));
    }

    /** Returns {@code tabs} in Tk's form, which Scene Builder's Inspector can edit. */
    public final String getTabStops() {
        return cget("-tabs");
    }

    /** Sets {@code tabs} from Tk's form, such as {@code 2c 4c right}. */
    public final void setTabStops(String value) {
        Design.guard(this, "tabStops", () -> setTabs(TabStops.valueOf(value)));
    }

    @Override
    protected Skin<?> createDefaultSkin() {
        return new TkTextSkin(this);
    }

    private int at(CharSequence index) {
        return indices.resolve(index);
    }

    private List<Range> ranges(CharSequence from, CharSequence to, CharSequence nextFrom, CharSequence[] more) {
        return indices.ranges(
                Stream.concat(Stream.of(from, to, nextFrom), Stream.of(more)).toArray(CharSequence[]::new));
    }

    private boolean takesEdits() {
        checkThread();
        return getState() != State.DISABLED && isChangeable();
    }

    /** Returns the peer, for a change that this thread must be allowed to make. */
    private TextPeer changing() {
        checkThread();
        return peer;
    }

    private List<TextRange> find(String pattern, CharSequence from, OptionalInt stop, SearchFlag[] flags, boolean all) {
        return indicesOf(Search.find(peer, pattern, Set.copyOf(List.of(flags)), at(from), stop, all));
    }

    private ReplaceAll replacing(
            String pattern, String replacement, CharSequence from, CharSequence stop, SearchFlag[] flags) {
        Range range = new Range(at(from), at(stop));
        return new ReplaceAll(
                new Replacer(changing(), pattern, replacement, Set.copyOf(List.of(flags)), range), this::takesEdits);
    }

    private List<TextRange> indicesOf(List<Range> ranges) {
        return ranges.stream().map(section::indicesOf).toList();
    }

    private static Object[] with(String option, Object value, @Nullable Object[] others) {
        return Stream.concat(Stream.of(option, value), Arrays.stream(others)).toArray();
    }
}
