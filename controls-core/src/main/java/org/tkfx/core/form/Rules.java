package org.tkfx.core.form;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.tkfx.core.TkException;
import org.tkfx.core.parse.TclList;

/** Reads a form's rules: for each child its id and then options, on a line of its own or between semicolons. */
public final class Rules {
    private static final Pattern SEPARATOR = Pattern.compile("\\R|;");

    private Rules() {}

    /** Returns the constraints by id. A later rule for the same child adds to an earlier one. */
    public static Map<String, Constraints> parse(String text) {
        Map<String, Constraints> rules = new LinkedHashMap<>();
        for (String line : SEPARATOR.split(text, -1)) {
            List<String> words = TclList.split(line);
            int start = 0;
            while (start < words.size()) {
                int end = endOfRule(words, start);
                add(words.subList(start, end), rules);
                start = end;
            }
        }
        return rules;
    }

    /** XML turns an attribute's line breaks into spaces, so an id in the place of an option also starts a rule. */
    private static int endOfRule(List<String> words, int start) {
        for (int i = start + 3; i + 1 < words.size(); i += 2) {
            if (Tie.isId(words.get(i)) && words.get(i + 1).matches("-\\p{Alpha}+")) {
                return i;
            }
        }
        return words.size();
    }

    private static void add(List<String> rule, Map<String, Constraints> rules) {
        String id = rule.get(0);
        if (!Tie.isId(id)) {
            throw TkException.bad("rule", TclList.join(rule), "a child's id, then its options");
        }
        try {
            rules.merge(id, FormOptions.parse(rule.subList(1, rule.size())), (earlier, later) -> later.over(earlier));
        } catch (TkException e) {
            throw new TkException("in the rule for \"" + id + "\": " + e.getMessage(), e);
        }
    }
}
