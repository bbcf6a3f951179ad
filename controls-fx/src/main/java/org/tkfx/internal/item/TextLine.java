package org.tkfx.internal.item;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tkfx.core.chars.Graphemes;
import org.tkfx.internal.font.FontMetrics;

/** One line of an item's text, and where in that text it starts. */
public record TextLine(String text, int start) {
    private static final String ELLIPSIS = "…";
    private static final Pattern LINE_BREAK = Pattern.compile("\r\n|[\r\n]");

    /** Breaks text at its line ends and, if {@code wrapLength} is positive, between words to fit that width. */
    public static List<TextLine> of(String text, FontMetrics metrics, double wrapLength) {
        return of(text, metrics, wrapLength, false);
    }

    /**
     * With {@code atJoints}, a word that is too long breaks where a file's name would: at a dot, dash or underscore.
     */
    static List<TextLine> of(String text, FontMetrics metrics, double wrapLength, boolean atJoints) {
        boolean hasBreaks = hasBreaks(text);
        if (wrapLength <= 0 && !hasBreaks) {
            return List.of(new TextLine(FontMetrics.oneLine(text), 0));
        }
        List<TextLine> lines = new ArrayList<>();
        Matcher breaks = LINE_BREAK.matcher(text);
        int start = 0;
        while (hasBreaks && breaks.find()) {
            wrap(
                    new TextLine(FontMetrics.oneLine(text.substring(start, breaks.start())), start),
                    metrics,
                    wrapLength,
                    atJoints,
                    lines);
            start = breaks.end();
        }
        wrap(new TextLine(FontMetrics.oneLine(text.substring(start)), start), metrics, wrapLength, atJoints, lines);
        return lines;
    }

    /** Returns whether a text has a line end. */
    public static boolean hasBreaks(String text) {
        return text.indexOf('\n') >= 0 || text.indexOf('\r') >= 0;
    }

    /** Breaks text at its line ends. */
    public static List<String> split(String text) {
        return List.of(LINE_BREAK.split(text, -1));
    }

    /** Returns as much of a line as fits some room together with an ellipsis, and that. */
    static String shortened(String text, FontMetrics metrics, double room) {
        double left = room - metrics.width(ELLIPSIS);
        return left < 0 ? "" : text.substring(0, fitting(text, 0, metrics, left)) + ELLIPSIS;
    }

    /** Returns this line of a text as the last to be shown: filled up from the rest of its paragraph, and cut short. */
    TextLine asLastOf(String whole, FontMetrics metrics, double wrapLength) {
        String rest = FontMetrics.oneLine(LINE_BREAK.split(whole.substring(start), 2)[0]);
        return new TextLine(shortened(rest, metrics, wrapLength > 0 ? wrapLength : Double.MAX_VALUE), start);
    }

    /** Returns where the longest run from {@code from} ends that is no wider than {@code room}, in whole graphemes. */
    static int fitting(String text, int from, FontMetrics metrics, double room) {
        int end = from;
        double width = 0;
        while (end < text.length()) {
            boolean alone = FontMetrics.isSimple(text.charAt(end))
                    && (end + 1 == text.length() || FontMetrics.isSimple(text.charAt(end + 1)));
            int next = alone ? end + 1 : Graphemes.next(text, end);
            width += alone ? metrics.advance(text.charAt(end)) : metrics.width(text.substring(end, next));
            if (width > room) {
                break;
            }
            end = next;
        }
        return end;
    }

    private static void wrap(
            TextLine paragraph, FontMetrics metrics, double wrapLength, boolean atJoints, List<TextLine> lines) {
        String text = paragraph.text;
        int from = 0;
        do {
            int end = wrapLength > 0 ? fitting(text, from, metrics, wrapLength) : text.length();
            if (end < text.length()) {
                int space = text.substring(from, end + 1).lastIndexOf(' ');
                end = space > 0
                        ? from + space
                        : Math.max(atJoints ? lastJoint(text, from, end) : end, Graphemes.next(text, from));
            }
            lines.add(new TextLine(text.substring(from, end), paragraph.start + from));
            from = end < text.length() && text.charAt(end) == ' ' ? end + 1 : end;
        } while (from < text.length());
    }

    /** Returns the last joint in the second half of a run, or else its end. */
    private static int lastJoint(String text, int from, int end) {
        for (int at = end; at > (from + end) / 2; at--) {
            if (text.charAt(at) == '.' || text.charAt(at - 1) == '-' || text.charAt(at - 1) == '_') {
                return Graphemes.floor(text, at);
            }
        }
        return end;
    }
}
