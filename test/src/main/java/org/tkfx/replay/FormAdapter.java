package org.tkfx.replay;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.scene.Node;
import org.tkfx.core.TkException;
import org.tkfx.layout.FormPane;

/** The commands of {@code tixForm}. The master is left out of them; {@code -in} calls it {@code .w}. */
final class FormAdapter {
    private final FormPane master = new FormPane();
    private final Map<String, FormPane> children = new HashMap<>();

    private FormAdapter() {
        master.setId(".w");
    }

    static Commands open() {
        return new FormAdapter().commands();
    }

    private Commands commands() {
        return new Commands()
                .act("child _ _ _", this::add)
                .act(
                        "configure _ ...",
                        args -> masterOf(args).form(child(args), args.from(1).toArray(String[]::new)))
                .act("forget _", args -> masterOf(args).formForget(child(args)))
                .ask("check", args -> master.formCheck())
                .ask("check _", args -> child(args).formCheck())
                .ask("grid", args -> master.formGrid())
                .ask("grid _", args -> child(args).formGrid())
                .act("grid _ _", args -> master.formGrid(args.integer(0), args.integer(1)))
                .act("grid _ _ _", args -> child(args).formGrid(args.integer(1), args.integer(2)))
                .ask("info _", args -> pairs(masterOf(args).formInfo(child(args))))
                .ask("info _ _", args -> masterOf(args).formInfo(child(args), args.get(1)))
                .ask("slaves", args -> ids(master.formSlaves()))
                .ask("slaves _", args -> ids(child(args).formSlaves()))
                .ask("reqsize", args -> List.of(master.prefWidth(-1), master.prefHeight(-1)))
                .act("resize _ _", this::resize)
                .ask("geometry _", args -> masterOf(args).formGeometry(child(args)));
    }

    /** Each child is a form too, so that {@code -in} has somewhere to move its siblings. */
    private void add(Args args) {
        FormPane child = new FormPane();
        child.setId(args.get(0));
        child.setMinSize(0, 0);
        child.setPrefSize(args.number(1), args.number(2));
        children.put(args.get(0), child);
        master.form(child);
    }

    private void resize(Args args) {
        master.resize(args.number(0), args.number(1));
        master.layout();
    }

    private FormPane child(Args args) {
        FormPane child = args.get(0).equals(master.getId()) ? master : children.get(args.get(0));
        if (child == null) {
            throw TkException.bad("window", args.get(0), "the name of a child");
        }
        return child;
    }

    private FormPane masterOf(Args args) {
        return child(args).getParent() instanceof FormPane pane ? pane : master;
    }

    private static List<String> pairs(Map<String, String> options) {
        return options.entrySet().stream()
                .flatMap(option -> Stream.of(option.getKey(), option.getValue()))
                .toList();
    }

    private static List<String> ids(List<Node> nodes) {
        return nodes.stream().map(Node::getId).toList();
    }
}
