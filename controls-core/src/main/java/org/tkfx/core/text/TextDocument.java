package org.tkfx.core.text;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.TkException;

/** What peers share: the characters with their marks, tags, embedded things and history. It ends with a newline. */
public final class TextDocument {
    /** The most characters that a document holds, not counting its final newline. */
    public static final int LONGEST = 1_000_000_000;

    /** An edit holds a state of the text until it is reported, which is too much for a large operation. */
    private static final int MOST_STATES_HELD = 10_000;

    private static volatile boolean debugging;

    final Marks marks = new Marks();
    final TagTable tags = new TagTable();
    final TagRanges ranges = new TagRanges();

    /** The one that is at work, if any is. */
    @Nullable
    Replacer replacer;

    private final Embeds embeds = new Embeds();
    private final History history = new History();
    private final List<Member> members = new CopyOnWriteArrayList<>();
    private final int longest;
    private List<Change> unreported = new ArrayList<>();
    private List<Change> beingReported = List.of();
    private boolean reporting;
    private boolean unsettled;
    private boolean highlighting;
    private Rope rope = Rope.of("\n");
    private CharSequence chars = rope.chars();

    /** A peer, which the document must not keep alive, and what to clear away once it is gone. */
    private record Member(WeakReference<TextPeer> peer, Tag selection, List<Mark> marks) {}

    /** Makes an empty document. */
    public TextDocument() {
        this(LONGEST);
    }

    TextDocument(int longest) {
        this.longest = longest;
    }

    /** Returns whether every document checks itself after each change. */
    public static boolean isDebugging() {
        return debugging;
    }

    /** Sets whether every document checks itself after each change. */
    public static void setDebugging(boolean on) {
        debugging = on;
    }

    /** Returns the characters as they are now. */
    public Rope rope() {
        return rope;
    }

    /** Returns the characters as they are now, for reading one by one. */
    public CharSequence chars() {
        return chars;
    }

    /** Returns the offset of {@code end}, after the final newline. */
    public int length() {
        return rope.length();
    }

    /** Returns the embedded things. */
    public Embeds embeds() {
        return embeds;
    }

    /** Returns the undo history. */
    public History history() {
        return history;
    }

    /** Returns whether a {@link Replacer} is at work. */
    public boolean isBeingReplaced() {
        return replacer != null;
    }

    /** Returns the characters of a range, without its embedded things. */
    public String text(int from, int to) {
        return from < to ? Content.cut(rope, from, to, embeds.within(from, to)).text() : "";
    }

    /** Notes that a tag's options changed, and whether it now hides its text, shows it, or (null) does not say. */
    public void restyle(Tag tag, @Nullable Boolean elide) {
        if (tag.elide != null || elide != null) {
            forgetHidden(0, length());
        }
        tags.setElide(tag, elide);
        tell(observer -> observer.restyled(tag));
        settle();
    }

    /** Sets what shows in place of the text that a tag hides: nothing if it is empty. The caller restyles the tag. */
    public void setPlaceholder(Tag tag, String placeholder) {
        tags.setPlaceholder(tag, placeholder);
    }

    /** Notes that an embedded thing's options changed. */
    public void reconfigure(Embed embed) {
        embeds.offsetOf(embed).ifPresent(offset -> tell(observer -> observer.reconfigured(offset)));
        settle();
    }

    /** Returns the observers of the peers that are still alive. */
    public List<TextObserver> observers() {
        List<TextObserver> observers = new ArrayList<>(members.size());
        tell(observers::add);
        return observers;
    }

    /** Throws IllegalStateException if the trees disagree with themselves or with each other. */
    public void check() {
        rope.check();
        Invariant.require(chars.charAt(length() - 1) == '\n', "the final newline is missing");
        marks.check(
                length(),
                members.stream().mapToInt(member -> member.marks().size()).sum());
        ranges.check(length(), tags.all());
        embeds.check(chars);
    }

    /** Ends an operation: tells every peer. If a peer changes the document in answer, all hear of that afterwards. */
    public void settle() {
        if (debugging) {
            check();
        }
        unsettled = true;
        if (reporting) {
            return;
        }
        reporting = true;
        try {
            while (unsettled) {
                unsettled = false;
                List<Change> edits = unreported;
                unreported = new ArrayList<>();
                beingReported = edits;
                tell(observer -> observer.settled(edits));
            }
        } finally {
            beingReported = List.of();
            reporting = false;
        }
    }

    /** Makes several changes as one operation, so that no handler runs between them and moves what the next is for. */
    public void atomically(Runnable changes) {
        boolean outer = reporting;
        reporting = true;
        try {
            changes.run();
        } finally {
            reporting = outer;
            settle();
        }
    }

    /** Returns the edits of which the peers are being told. A change that is made now is an answer to them. */
    public List<Change> beingReported() {
        return beingReported;
    }

    /** Throws unless this thread may change what every peer shows, and may do so now. */
    public void checkThread() {
        tell(TextObserver::checkThread);
        if (highlighting) {
            throw new TkException("a highlighter may not change the text that it is colouring");
        }
    }

    void join(TextPeer peer, Tag selection, List<Mark> ownMarks) {
        members.add(new Member(new WeakReference<>(peer), selection, ownMarks));
        members.stream().filter(member -> member.peer().get() == null).forEach(this::dismiss);
    }

    /** Throws unless the text would still be within the limit after growing by so much. */
    void requireRoom(long growth) {
        long wanted = length() - 1 + growth;
        if (wanted > longest) {
            throw TkException.bad("text length", wanted, "at most " + longest + " characters");
        }
    }

    /** Replaces a range before the final newline, as a new step of the history. */
    void edit(int from, int to, Content content) {
        if (from < to || content.length() > 0) {
            Tagging removedTags = tagsToKeep(from, to);
            history.record(apply(from, to, content, false), removedTags, !beingReported.isEmpty());
        }
    }

    /** Returns the tags of a range that is about to go, if the history keeps those. */
    @Nullable
    Tagging tagsToKeep(int from, int to) {
        return history.keepsTags() ? new Tagging(this, from, to) : null;
    }

    /** Says whether a highlighter is running. It is called in the middle of a layout, which a change would break. */
    void setHighlighting(boolean running) {
        highlighting = running;
    }

    boolean isHighlighting() {
        return highlighting;
    }

    Edit apply(int from, int to, Content content, boolean loads) {
        tell(observer -> observer.editing(from, content.length()));
        Rope after = rope.replace(from, to, content.chars());
        Edit edit = new Edit(rope, after, from, to, embeds.within(from, to), content, loads);
        rope = after;
        chars = after.chars();
        if (from < to) {
            marks.deleted(from, to);
            ranges.deleted(from, to);
            embeds.deleted(from, to);
        }
        if (content.length() > 0) {
            marks.inserted(from, content.length());
            ranges.inserted(from, content.length());
            embeds.inserted(from, content.length());
            content.embeds().forEach(placed -> embeds.put(placed.embed(), from + placed.offset()));
        }
        forEachPeer(peer -> {
            peer.section().edited(edit);
            peer.elision().edited(edit);
        });
        if (replacer != null) {
            replacer.follow(edit);
        }
        unreported.add(unreported.size() < MOST_STATES_HELD ? edit : CopiedChange.of(edit));
        tell(observer -> observer.edited(edit));
        return edit;
    }

    void tag(Tag tag, int from, int to) {
        if (from < to && ranges.add(tag, from, to)) {
            retagged(tag, new Range(from, to));
        }
    }

    void untag(Tag tag, int from, int to) {
        Range changed = from < to ? ranges.remove(tag, from, to) : null;
        if (changed != null) {
            retagged(tag, changed);
        }
    }

    private void retagged(Tag tag, Range range) {
        if (tag.elide != null) {
            forgetHidden(range.start(), range.end());
        }
        tell(observer -> observer.retagged(tag, range.start(), range.end()));
    }

    private void forgetHidden(int from, int to) {
        forEachPeer(peer -> peer.elision().forget(from, to));
    }

    private void tell(Consumer<TextObserver> news) {
        forEachPeer(peer -> {
            if (peer.observer != null) {
                news.accept(peer.observer);
            }
        });
    }

    private void forEachPeer(Consumer<TextPeer> action) {
        for (Member member : members) {
            TextPeer peer = member.peer().get();
            if (peer != null) {
                action.accept(peer);
            }
        }
    }

    private void dismiss(Member member) {
        members.remove(member);
        member.marks().forEach(marks::remove);
        ranges.remove(member.selection(), 0, length());
        tags.remove(member.selection());
    }
}
