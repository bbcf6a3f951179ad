package org.tkfx.samples.editor;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javafx.application.Platform;
import org.tkfx.control.TkText;
import org.tkfx.core.value.TextIndex;
import org.tkfx.event.TextChangeEvent;
import org.tkfx.event.ViewEvent;

/** Tags the words, numbers, strings and comments of C-like code. It looks only at the lines in view. */
final class Highlighter {
    private static final List<String> TAGS = List.of("comment", "string", "number", "keyword");

    /** Each group is named after its tag. */
    private static final Pattern TOKEN = Pattern.compile("""
            (?<comment> //.* | /\\*.*?(?:\\*/|$) | ^\\s*[*\\#](?:[\\s/].*|$) )
            | (?<string> "(?:[^"\\\\]++|\\\\.)*+" | '(?:[^'\\\\]|\\\\.)' )
            | \\b(?<number> \\d[\\w.]*+ )
            | \\b(?<keyword> boolean|break|case|catch|class|double|else|enum|extends|false|final|for|if
                |import|int|interface|new|null|package|private|public|record|return|static|switch|this|throw|true
                |try|void|while )\\b
            """, Pattern.COMMENTS);

    private static final int MOST_COLUMNS = 1000;

    private final TkText view;
    private boolean due;

    private Highlighter(TkText view) {
        this.view = view;
    }

    static void install(TkText view) {
        Highlighter highlighter = new Highlighter(view);
        view.addEventHandler(ViewEvent.Y_SCROLL, event -> highlighter.schedule());
        view.addEventHandler(TextChangeEvent.TEXT_CHANGED, event -> highlighter.schedule());
    }

    /** Many edits in a row are highlighted once. */
    private void schedule() {
        if (!due) {
            due = true;
            Platform.runLater(this::highlight);
        }
    }

    private void highlight() {
        due = false;
        int firstLine = view.index("@0,0").line();
        int lastLine = view.index("@0," + (int) view.getHeight()).line();
        TAGS.forEach(tag -> view.tagRemove(tag, new TextIndex(firstLine, 0), new TextIndex(lastLine + 1, 0)));
        for (int line = firstLine; line <= lastLine; line++) {
            Matcher token = TOKEN.matcher(view.get(new TextIndex(line, 0), new TextIndex(line, MOST_COLUMNS)));
            while (token.find()) {
                String tag = TAGS.stream()
                        .filter(name -> token.group(name) != null)
                        .findFirst()
                        .orElseThrow();
                view.tagAdd(tag, new TextIndex(line, token.start()), new TextIndex(line, token.end()));
            }
        }
    }
}
