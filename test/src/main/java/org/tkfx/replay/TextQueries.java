package org.tkfx.replay;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.tkfx.control.TkText;
import org.tkfx.core.parse.Keywords;
import org.tkfx.core.value.CountUnit;
import org.tkfx.core.value.DumpEntry.Kind;
import org.tkfx.core.value.SearchFlag;
import org.tkfx.core.value.TextIndex;
import org.tkfx.core.value.TextRange;

/** The text commands that start with switches: {@code get}, {@code search}, {@code count} and {@code dump}. */
final class TextQueries {
    private static final List<String> SEARCH_SWITCHES = List.of(
            "--",
            "-all",
            "-backwards",
            "-count",
            "-elide",
            "-exact",
            "-forwards",
            "-hidden",
            "-nocase",
            "-nolinestop",
            "-overlap",
            "-regexp",
            "-strictlimits");
    private static final List<String> DUMP_SWITCHES = List.of("-all", "-image", "-mark", "-tag", "-text", "-window");

    private final TkText text;

    TextQueries(TkText text) {
        this.text = text;
    }

    void addTo(Commands commands) {
        commands.ask("get _ ...", this::get)
                .ask("search _ _ ...", this::search)
                .ask("count _ _ ...", this::count)
                .ask("dump _ ...", this::dump);
    }

    private Object get(Args args) {
        boolean shownOnly = args.size() > 1 && args.get(0).length() > 1 && "-displaychars".startsWith(args.get(0));
        int first = shownOnly ? 1 : 0;
        List<String> indices =
                args.from(args.size() > first + 1 && args.get(first).equals("--") ? first + 1 : first);
        if (shownOnly) {
            return shownRanges(indices);
        }
        return switch (indices.size()) {
            case 1 -> text.get(indices.get(0));
            case 2 -> text.get(indices.get(0), indices.get(1));
            default ->
                text.get(
                        indices.get(0),
                        indices.get(1),
                        indices.get(2),
                        indices.subList(3, indices.size()).toArray(String[]::new));
        };
    }

    private Object shownRanges(List<String> indices) {
        List<String> texts = new ArrayList<>();
        for (int i = 0; i < indices.size(); i += 2) {
            String end = i + 1 < indices.size() ? indices.get(i + 1) : text.index(indices.get(i)) + " + 1 indices";
            if (text.compare(indices.get(i), "<", end)) {
                texts.add(text.getDisplayChars(indices.get(i), end));
            }
        }
        return indices.size() > 2 ? texts : String.join("", texts);
    }

    private List<TextIndex> search(Args args) {
        Deque<String> words = new ArrayDeque<>(args.words());
        Set<SearchFlag> flags = EnumSet.noneOf(SearchFlag.class);
        boolean all = false;
        String option = "";
        while (!option.equals("--") && words.size() > 2 && words.peek().startsWith("-")) {
            option = Keywords.match("switch", words.pop(), SEARCH_SWITCHES);
            switch (option) {
                case "-all" -> all = true;
                case "-backwards" -> flags.add(SearchFlag.BACKWARDS);
                case "-forwards" -> flags.remove(SearchFlag.BACKWARDS);
                case "-regexp" -> flags.add(SearchFlag.REGEXP);
                case "-exact" -> flags.remove(SearchFlag.REGEXP);
                case "-nocase" -> flags.add(SearchFlag.NOCASE);
                case "-elide", "-hidden" -> flags.add(SearchFlag.ELIDE);
                case "-overlap" -> flags.add(SearchFlag.OVERLAP);
                case "-strictlimits" -> flags.add(SearchFlag.STRICTLIMITS);
                case "-nolinestop" -> flags.add(SearchFlag.NOLINESTOP);
                case "-count" -> words.pop();
                default -> {}
            }
        }
        return matches(new Args(List.copyOf(words)), flags.toArray(SearchFlag[]::new), all).stream()
                .map(TextRange::start)
                .toList();
    }

    private List<TextRange> matches(Args args, SearchFlag[] flags, boolean all) {
        if (args.size() > 2) {
            return all
                    ? text.searchAll(args.get(0), args.get(1), args.get(2), flags)
                    : text.search(args.get(0), args.get(1), args.get(2), flags).stream()
                            .toList();
        }
        return all
                ? text.searchAll(args.get(0), args.get(1), flags)
                : text.search(args.get(0), args.get(1), flags).stream().toList();
    }

    private List<Integer> count(Args args) {
        int first = args.size() - 2;
        Map<String, CountUnit> units = new TreeMap<>();
        for (CountUnit unit : CountUnit.values()) {
            units.put("-" + unit.name().toLowerCase(Locale.ROOT).replace("_", ""), unit);
        }
        List<String> asked = args.words().subList(0, first).stream()
                .filter(word -> !word.equals("-update"))
                .toList();
        return (asked.isEmpty() ? List.of("-indices") : asked)
                .stream()
                        .map(word -> units.get(Keywords.match("switch", word, units.keySet())))
                        .map(unit -> text.count(unit, args.get(first), args.get(first + 1)))
                        .toList();
    }

    private List<String> dump(Args args) {
        List<Kind> kinds = new ArrayList<>();
        int at = 0;
        while (at < args.size() - 1 && args.get(at).startsWith("-")) {
            kinds.addAll(
                    switch (Keywords.match("switch", args.get(at++), DUMP_SWITCHES)) {
                        case "-image" -> List.of(Kind.IMAGE);
                        case "-mark" -> List.of(Kind.MARK);
                        case "-tag" -> List.of(Kind.TAG_ON, Kind.TAG_OFF);
                        case "-text" -> List.of(Kind.TEXT);
                        case "-window" -> List.of(Kind.WINDOW);
                        default -> List.of(Kind.values());
                    });
        }
        String to = args.get(at + 1, text.index(args.get(at)) + " + 1 indices");
        return text.dump(args.get(at), to, kinds.toArray(Kind[]::new)).stream()
                .flatMap(entry -> Stream.of(
                        entry.kind().name().toLowerCase(Locale.ROOT).replace("_", ""),
                        entry.value(),
                        entry.index().toString()))
                .toList();
    }
}
