package org.tkfx.samples.files;

/** How a file ends its lines. */
public final class LineEnds {
    /** A line feed after every line. */
    public static final LineEnds LF = new LineEnds("\n", "");

    private final String usual;

    /** The whole file if it mixes line ends, and otherwise empty. */
    private final String mixed;

    private LineEnds(String usual, String mixed) {
        this.usual = usual;
        this.mixed = mixed;
    }

    static LineEnds of(String raw) {
        int pairs = count(raw, "\r\n");
        int returns = count(raw, "\r") - pairs;
        int feeds = count(raw, "\n") - pairs;
        int most = Math.max(feeds, Math.max(pairs, returns));
        return new LineEnds(
                most == feeds ? "\n" : most == pairs ? "\r\n" : "\r", most == feeds + pairs + returns ? "" : raw);
    }

    /** Returns the text with a line feed for every line end. */
    static String normalize(String raw) {
        return raw.replace("\r\n", "\n").replace('\r', '\n');
    }

    /** Puts the line ends back. In a mixed file, the lines before the first change and after the last keep theirs. */
    String restore(String text) {
        String original = normalize(mixed);
        int shorter = Math.min(original.length(), text.length());
        int head = 0;
        while (head < shorter && original.charAt(head) == text.charAt(head)) {
            head++;
        }
        int tail = 0;
        while (head + tail < shorter
                && original.charAt(original.length() - 1 - tail) == text.charAt(text.length() - 1 - tail)) {
            tail++;
        }
        String changed = text.substring(head, text.length() - tail).replace("\n", usual);
        return join(
                join(mixed.substring(0, rawOffset(head)), changed),
                mixed.substring(rawOffset(original.length() - tail)));
    }

    @Override
    public String toString() {
        return usual.replace("\r", "CR").replace("\n", "LF") + (mixed.isEmpty() ? "" : " (mixed)");
    }

    private int rawOffset(int normalized) {
        int raw = 0;
        for (int i = 0; i < normalized; i++) {
            raw += mixed.startsWith("\r\n", raw) ? 2 : 1;
        }
        return raw;
    }

    /** Keeps a lone CR and a lone LF that meet from becoming one line end. */
    private static String join(String left, String right) {
        return left.endsWith("\r") && right.startsWith("\n") ? left + "\n" + right : left.concat(right);
    }

    private static int count(String text, String part) {
        int count = 0;
        for (int at = text.indexOf(part); at >= 0; at = text.indexOf(part, at + 1)) {
            count++;
        }
        return count;
    }
}
