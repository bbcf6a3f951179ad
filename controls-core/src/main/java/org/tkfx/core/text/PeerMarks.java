package org.tkfx.core.text;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.TkException;
import org.tkfx.core.value.Gravity;

/** The marks that one peer sees. */
public final class PeerMarks {
    private final TextDocument document;
    private final Section section;
    private final Marks marks;
    private final Owner viewer;
    private final Mark insert;
    private final Mark current;

    PeerMarks(TextDocument document, Section section, Owner viewer) {
        this.document = document;
        this.section = section;
        this.viewer = viewer;
        marks = document.marks;
        current = marks.create("current", viewer, 0);
        insert = marks.create("insert", viewer, 0);
    }

    /** Returns where the {@code insert} mark is. */
    public int caret() {
        return section.clampCaret(insert.offset());
    }

    /** Moves the {@code insert} mark, which never passes the final newline. */
    public void setCaret(int offset) {
        placeCaret(offset);
        document.settle();
    }

    /** Moves the {@code current} mark. Nothing is drawn there, so nobody is told. */
    public void setCurrent(int offset) {
        marks.move(current, offset, current.gravity);
    }

    /** Returns where a mark is, if the section has one of that name. */
    public OptionalInt offsetOf(String name) {
        Mark mark = find(name);
        if (mark == null || (mark.owner == Owner.ALL && !isInSection(mark))) {
            return OptionalInt.empty();
        }
        return OptionalInt.of(mark == insert ? caret() : section.clamp(mark.offset()));
    }

    /** Moves a mark, or makes one with right gravity. */
    public void set(String name, int offset) {
        Mark mark = find(name);
        if (mark == null) {
            marks.create(name, Owner.ALL, offset);
        } else if (mark == insert) {
            placeCaret(offset);
        } else {
            marks.move(mark, offset, mark.gravity);
        }
        document.settle();
    }

    /** Removes a mark, unless it is {@code insert} or {@code current} or there is none. */
    public void unset(String name) {
        Mark mark = marks.find(name);
        if (mark != null) {
            marks.remove(mark);
        }
    }

    /** Returns a mark's gravity. */
    public Gravity gravity(String name) {
        return require(name).gravity;
    }

    /** Sets a mark's gravity. */
    public void setGravity(String name, Gravity gravity) {
        Mark mark = require(name);
        marks.move(mark, mark.offset(), requireNonNull(gravity));
    }

    /** Returns the names of all marks. */
    public List<String> names() {
        return Stream.concat(Stream.of(insert.name, current.name), marks.names().stream())
                .toList();
    }

    /** Returns the mark after the one that {@code index} names, or else the first at or after its offset. */
    public Optional<String> next(String index, int offset) {
        Mark named = find(index);
        return seen(named == null ? marks.atOrAfter(offset) : marks.after(named), marks::after)
                .findFirst()
                .filter(this::isInSection)
                .map(mark -> mark.name);
    }

    /** Returns the mark before the one that {@code index} names, or else the last before its offset. */
    public Optional<String> previous(String index, int offset) {
        Mark named = find(index);
        return seen(named == null ? marks.before(offset) : marks.before(named), marks::before)
                .findFirst()
                .filter(this::isInSection)
                .map(mark -> mark.name);
    }

    /** Returns the marks from an offset on, in order. */
    Stream<Mark> from(int offset) {
        return seen(marks.atOrAfter(offset), marks::after);
    }

    List<Mark> own() {
        return List.of(insert, current);
    }

    void placeCaret(int offset) {
        marks.move(insert, section.clampCaret(offset), insert.gravity);
    }

    private Stream<Mark> seen(@Nullable Mark first, Function<Mark, @Nullable Mark> step) {
        return Stream.iterate(Optional.ofNullable(first), Optional::isPresent, mark -> mark.map(step))
                .map(Optional::orElseThrow)
                .filter(mark -> mark.owner.shows(viewer));
    }

    private boolean isInSection(Mark mark) {
        return section.clamp(mark.offset()) == mark.offset();
    }

    private @Nullable Mark find(String name) {
        return switch (name) {
            case "insert" -> insert;
            case "current" -> current;
            default -> marks.find(name);
        };
    }

    private Mark require(String name) {
        Mark mark = find(name);
        if (mark == null) {
            throw TkException.bad("mark", name, "the name of a mark that is set");
        }
        return mark;
    }
}
