package org.tkfx.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.layout.Pane;
import javafx.scene.text.Font;
import javafx.scene.text.Text;
import org.fxmisc.richtext.InlineCssTextArea;
import org.fxmisc.richtext.util.UndoUtils;
import org.jspecify.annotations.Nullable;
import org.tkfx.control.TkText;
import org.tkfx.core.value.Highlighter;
import org.tkfx.core.value.TextIndex;
import org.tkfx.core.value.Wrap;

/** The texts under measurement, all in one font and with no undo. */
final class Texts {
    private static final String FONT = "-fx-font: 13px Monospaced;";

    private Texts() {}

    static class Ours implements Subject.Editor {
        private static final List<String> COLOURS = List.of("navy", "maroon", "teal", "purple");

        final TkText text = new TkText();
        private final IntFunction<String> line;
        private final int tagsALine;

        Ours(Wrap wrap, IntFunction<String> line, int tagsALine) {
            this.line = line;
            this.tagsALine = tagsALine;
            text.setStyle(FONT);
            text.setWrap(wrap);
            text.setUndo(false);
            text.tagConfigure("red", "-foreground", "red");
            COLOURS.forEach(colour -> text.tagConfigure(colour, "-foreground", colour));
        }

        @Override
        public Node node() {
            return text;
        }

        @Override
        public Runnable loading(int size) {
            String content = Content.text(size, line);
            return () -> {
                text.setText(content);
                for (int i = 0; i < size * tagsALine; i++) {
                    int word = i % tagsALine;
                    text.tagAdd(COLOURS.get(word), at(i / tagsALine, 8 + 12 * word), at(i / tagsALine, 13 + 12 * word));
                }
                jump(0);
            };
        }

        @Override
        public void jump(int index) {
            text.yview(at(index, 0));
        }

        @Override
        public String line(int index) {
            return line.apply(index);
        }

        @Override
        public void append(String more) {
            text.insert("end", more);
        }

        @Override
        public void colour(int index, int from, int to) {
            text.tagAdd("red", at(index, from), at(index, to));
        }

        @Override
        public void placeCaret(int index, int column) {
            text.markSet("insert", at(index, column));
            text.see("insert");
        }

        private static TextIndex at(int index, int column) {
            return new TextIndex(index + 1, column);
        }
    }

    /** Java source, with or without a highlighter. No colouring is left over to run into a timing. */
    static final class Source extends Ours {
        Source(@Nullable Highlighter highlighter) {
            super(Wrap.NONE, Content::javaLine, 0);
            text.setHighlighter(highlighter);
        }

        @Override
        public Runnable loading(int size) {
            Runnable load = super.loading(size);
            return () -> {
                load.run();
                // At the end, the text holds the state of every line.
                jump(size - 1);
                text.sync();
                jump(0);
                text.sync();
            };
        }

        @Override
        public void placeCaret(int index, int column) {
            super.placeCaret(index, column);
            text.sync();
        }

        @Override
        public boolean isColoured(Window window) {
            return text.getHighlighter() == null
                    || window.shows(run ->
                            run.getText().equals("return") && !run.getFill().equals(text.getForeground()));
        }
    }

    static final class Rich implements Subject.Editor {
        private final InlineCssTextArea area = new InlineCssTextArea();

        Rich() {
            area.setStyle(FONT);
            area.setUndoManager(UndoUtils.noOpUndoManager());
        }

        @Override
        public Node node() {
            return area;
        }

        @Override
        public Runnable loading(int size) {
            String content = Content.text(size, Content::line);
            return () -> {
                area.replaceText(content);
                area.moveTo(0);
                jump(0);
            };
        }

        @Override
        public void jump(int index) {
            area.showParagraphAtTop(index);
        }

        @Override
        public void append(String more) {
            area.appendText(more);
        }

        @Override
        public void colour(int index, int from, int to) {
            area.setStyle(index, from, to, "-fx-fill: red;");
        }

        @Override
        public void placeCaret(int index, int column) {
            area.moveTo(index, column);
            area.requestFollowCaret();
        }
    }

    /** The floor: one Text node for each visible line, on a white ground, and no model at all. */
    static final class Bare implements Subject.Scrolling {
        private final Pane pane = new Pane();
        private final List<Text> rows = new ArrayList<>();

        Bare() {
            Font font = Font.font("Monospaced", 13);
            Text probe = new Text("x");
            probe.setFont(font);
            double height = Math.ceil(probe.getLayoutBounds().getHeight());
            for (double y = 0; y < Window.HEIGHT; y += height) {
                Text row = new Text(2, y + Math.round(probe.getBaselineOffset()), "");
                row.setFont(font);
                row.setManaged(false);
                rows.add(row);
            }
            pane.setStyle("-fx-background-color: white;");
            pane.getChildren().addAll(rows);
        }

        @Override
        public Node node() {
            return pane;
        }

        @Override
        public Runnable loading(int size) {
            return jumping(0);
        }

        @Override
        public void jump(int index) {
            jumping(index).run();
        }

        @Override
        public Runnable jumping(int index) {
            List<String> lines = IntStream.range(index, index + rows.size())
                    .mapToObj(Content::line)
                    .toList();
            return () ->
                    IntStream.range(0, rows.size()).forEach(i -> rows.get(i).setText(lines.get(i)));
        }
    }
}
