package org.tkfx.core.text;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tkfx.core.TkException;
import org.tkfx.core.chars.Graphemes;
import org.tkfx.core.chars.Words;
import org.tkfx.core.parse.Keywords;
import org.tkfx.core.parse.Numbers;
import org.tkfx.core.value.TextIndex;

/** Reads Tk's index expressions: a base, then modifiers from left to right. */
public final class Indices {
    private static final String NUMBER = "(-?\\d++)";
    private static final Pattern LINE_CHAR = Pattern.compile(NUMBER + "\\.(?:" + NUMBER + "|end)");
    private static final Pattern POINT = Pattern.compile("@(-?\\d++(?:\\.\\d++)?),(-?\\d++(?:\\.\\d++)?)");
    private static final Pattern TAG_EDGE = Pattern.compile("(.*)\\.(first|last)", Pattern.DOTALL);
    private static final Pattern NAME = Pattern.compile("[^\\s+-]++");
    private static final Pattern STEP = Pattern.compile("\\s*+([-+])\\s*+([-+]?\\d++)");
    private static final Pattern WORD = Pattern.compile("\\s*+([a-z]++)");
    private static final List<String> UNITS = List.of("chars", "indices", "lines");
    private static final List<String> EDGES = List.of("linestart", "lineend", "wordstart", "wordend");
    private static final List<String> SCOPES = List.of("display", "any");
    private static final int MOST_DIGITS = 11;

    /** So many characters are read sooner than the end of their line is looked up. */
    private static final int NEAR_COLUMNS = 40;

    private final TextPeer peer;
    private final TextDocument document;
    private final Section section;
    private final DisplayLines display;

    /** Reads indices of a peer's text. */
    public Indices(TextPeer peer, DisplayLines display) {
        this.peer = peer;
        this.document = peer.document();
        this.section = peer.section();
        this.display = display;
    }

    /** Returns the offset that an index stands for. */
    public int resolve(CharSequence index) {
        if (index instanceof TextIndex typed) {
            return offsetOf(typed.line(), typed.column());
        }
        String text = index.toString();
        if (text.equals("end")) {
            return section.end();
        }
        // Programs pass a bare line.char by the thousand, so it is spared the patterns.
        int dot = text.indexOf('.');
        return isDigits(text, 0, dot) && isDigits(text, dot + 1, text.length())
                ? offsetOf(Long.parseLong(text, 0, dot, 10), Long.parseLong(text, dot + 1, text.length(), 10))
                : new Expression(text).evaluate();
    }

    /** Returns the offset of the character after the one at an offset. */
    public int after(int offset) {
        return new Counting(peer, false, false).step(offset, 1);
    }

    /** Returns the ranges between pairs of indices. A last index without a partner stands for one character. */
    public List<Range> ranges(CharSequence... indices) {
        List<Range> ranges = new ArrayList<>();
        for (int i = 0; i < indices.length; i += 2) {
            int start = resolve(indices[i]);
            ranges.add(new Range(start, i + 1 < indices.length ? resolve(indices[i + 1]) : after(start)));
        }
        return ranges;
    }

    /** Compares two indices by one of Tk's six operators. */
    public boolean compare(CharSequence first, String operator, CharSequence second) {
        int order = Integer.compare(resolve(first), resolve(second));
        return switch (operator) {
            case "<" -> order < 0;
            case "<=" -> order <= 0;
            case "==" -> order == 0;
            case ">=" -> order >= 0;
            case ">" -> order > 0;
            case "!=" -> order != 0;
            default -> throw TkException.bad("comparison operator", operator, "<, <=, ==, >=, > or !=");
        };
    }

    private int offsetOf(long line, long column) {
        if (line < 1 || line > section.lines()) {
            return line < 1 ? section.start() : section.end();
        }
        Rope rope = document.rope();
        int inDocument = (int) line + section.linesAbove();
        int start = rope.startOfLine(inDocument - 1);
        CharSequence chars = document.chars();
        int offset = start;
        if (column > NEAR_COLUMNS) {
            offset = (int) Math.min(start + column, rope.startOfLine(inDocument) - 1);
        } else {
            while (offset - start < column && chars.charAt(offset) != '\n') {
                offset++;
            }
        }
        return Graphemes.codePointFloor(chars, offset);
    }

    private static boolean isDigits(String text, int from, int to) {
        int at = from;
        while (at < to && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
            at++;
        }
        return at == to && from < to && to - from <= MOST_DIGITS;
    }

    /** Reads a count, where any that is too large for a text is as good as another. */
    private static long number(String digits) {
        return digits.length() <= MOST_DIGITS ? Long.parseLong(digits) : (int) Double.parseDouble(digits);
    }

    private final class Expression {
        private final String text;
        private final Matcher matcher;
        private int at;

        Expression(String text) {
            this.text = text;
            matcher = LINE_CHAR.matcher(text);
        }

        int evaluate() {
            try {
                int offset = section.clamp(base());
                int end = text.stripTrailing().length();
                while (at < end) {
                    offset = section.clamp(take(STEP) ? step(offset) : edge(offset));
                }
                return offset;
            } catch (TkException unreadable) {
                // Tried last, since windows are searched one by one.
                return section.clamp(document.embeds().offsetOf(text).orElseThrow(() -> unreadable));
            }
        }

        private int base() {
            if (take(LINE_CHAR)) {
                String column = matcher.group(2);
                int offset = offsetOf(number(matcher.group(1)), column == null ? Integer.MAX_VALUE : number(column));
                if (atSeparator()) {
                    return offset;
                }
                at = 0;
            }
            if (take(POINT)) {
                return display.offsetAt(Double.parseDouble(matcher.group(1)), Double.parseDouble(matcher.group(2)));
            }
            // A name that holds a space or a sign can only be the whole index.
            OptionalInt whole = peer.marks().offsetOf(text);

            if (whole.isPresent()) {
                at = text.length();
                return whole.getAsInt();
            }
            return namedBase();
        }

        private int namedBase() {
            String name = take(NAME) ? matcher.group() : "";
            OptionalInt found = name.equals("end")
                    ? OptionalInt.of(section.end())
                    : peer.marks().offsetOf(name);
            if (found.isEmpty()) {
                found = tagEdge();
            }
            if (found.isEmpty()) {
                at = name.length();
                found = document.embeds().offsetOf(name);
            }
            if (found.isEmpty() && !name.isEmpty() && "end".startsWith(name)) {
                return section.end();
            }
            return found.orElseThrow(
                    () -> bad("line.char, @x,y, end, a mark, tag.first, tag.last, a window's id or an image's name,"
                            + " then any modifiers"));
        }

        private OptionalInt tagEdge() {
            at = 0;
            if (!take(TAG_EDGE) || peer.tags().find(matcher.group(1)).isEmpty()) {
                return OptionalInt.empty();
            }
            Range extent = peer.tags()
                    .extentOf(peer.tags().require(matcher.group(1)))
                    .orElseThrow(() -> bad("of a tag that some character has"));
            return OptionalInt.of(matcher.group(2).equals("first") ? extent.start() : extent.end());
        }

        private int step(int offset) {
            long count = number(matcher.group(2)) * (matcher.group(1).equals("-") ? -1 : 1);
            String scope = scope();
            String unit = keyword(UNITS);
            boolean visibleOnly = scope.equals("display");
            if (!unit.equals("lines")) {
                // A bare "chars" counts embedded things too, as the manual has it.
                return new Counting(peer, visibleOnly, unit.equals("chars") && !scope.isEmpty()).step(offset, count);
            }
            if (visibleOnly) {
                return display.displayLinesFrom(offset, Numbers.clamp(count, -Integer.MAX_VALUE, Integer.MAX_VALUE));
            }
            TextIndex index = section.indexOf(offset);
            return offsetOf(Math.max(1, index.line() + count), index.column());
        }

        private int edge(int offset) {
            boolean visibleOnly = scope().equals("display");
            String edge = keyword(EDGES);
            if (offset == section.end()) {
                return offset;
            }
            return switch (edge) {
                case "linestart" ->
                    visibleOnly
                            ? display.displayLineStart(offset)
                            : document.rope().lineStart(offset);
                case "lineend" ->
                    visibleOnly
                            ? display.displayLineEnd(offset)
                            : document.rope().lineEnd(offset);
                case "wordstart" ->
                    visibleOnly ? new Motions(peer).shownWordStart(offset) : Words.start(document.chars(), offset);
                default -> visibleOnly ? new Motions(peer).shownWordEnd(offset) : Words.end(document.chars(), offset);
            };
        }

        /** Reads {@code display} or {@code any} if one is next. Spelled out, it needs no space after it. */
        private String scope() {
            int start = at;
            String word = take(WORD) ? matcher.group(1) : "";
            for (String scope : SCOPES) {
                if (!word.isEmpty() && (scope.startsWith(word) || word.startsWith(scope))) {
                    at -= Math.max(0, word.length() - scope.length());
                    return scope;
                }
            }
            at = start;
            return "";
        }

        private String keyword(List<String> choices) {
            return Keywords.find(take(WORD) ? matcher.group(1) : "", choices)
                    .orElseThrow(() -> bad("a base, then modifiers: + or - a count of " + Keywords.either(UNITS) + "; "
                            + Keywords.either(EDGES)));
        }

        private boolean atSeparator() {
            return at == text.length()
                    || " \t\n+-".indexOf(text.charAt(at)) >= 0
                    || Stream.of("line", "word", "display", "any").anyMatch(modifier -> text.startsWith(modifier, at));
        }

        private boolean take(Pattern pattern) {
            if (matcher.pattern() != pattern) {
                matcher.usePattern(pattern);
            }
            boolean found = matcher.region(at, text.length()).lookingAt();
            at = found ? matcher.end() : at;
            return found;
        }

        private TkException bad(String allowed) {
            return TkException.bad("text index", text, allowed);
        }
    }
}
