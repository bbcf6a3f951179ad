package org.tkfx.bench;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.text.Text;

/** The least that work can be. A load is a plain copy of a widget's input, and a jump changes one short Text. */
final class Copies implements Subject.Scrolling {
    private final Text label = new Text();
    private final IntFunction<Supplier<Object>> copier;

    private Copies(IntFunction<Supplier<Object>> copier) {
        this.copier = copier;
    }

    static Copies ofText() {
        return new Copies(size -> {
            String content = Content.text(size, Content::line);
            return () -> content.getBytes(ISO_8859_1);
        });
    }

    static Copies ofList() {
        return new Copies(size -> {
            List<String> lines = Content.lines(size);
            return () -> new ArrayList<>(lines);
        });
    }

    static Copies ofGrid() {
        return new Copies(size -> {
            String[][] cells = Content.cells(size, Content.GRID_COLUMNS);
            return () -> Stream.of(cells).map(String[]::clone).toList();
        });
    }

    @Override
    public Node node() {
        return label;
    }

    @Override
    public Runnable loading(int size) {
        Supplier<Object> copy = copier.apply(size);
        return () -> {
            label.setUserData(copy.get());
            jump(1);
        };
    }

    @Override
    public void jump(int index) {
        label.setText(Content.mark(index));
    }
}
