package org.tkfx.replay;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.event.EventHandler;
import javafx.scene.Node;
import javafx.scene.image.WritableImage;
import javafx.scene.input.InputEvent;
import javafx.scene.layout.Region;
import org.tkfx.control.TkText;
import org.tkfx.core.parse.Numbers;
import org.tkfx.core.parse.TclList;
import org.tkfx.core.value.TaggedText;

/**
 * The commands of a text. A window's path, such as {@code .w.b}, stands for a small node with that id, and an image's
 * name for a small image. A binding's script is kept but not run.
 */
final class TextAdapter {
    private static final int EMBEDDED_SIZE = 10;

    private final TkText text;

    /** A script that a binding holds. */
    private record Script(String source) implements EventHandler<InputEvent> {
        @Override
        public void handle(InputEvent event) {}
    }

    private TextAdapter(TkText text) {
        this.text = text;
    }

    static Commands open(List<String> options) {
        TkText text = new TkText();
        TextAdapter adapter = new TextAdapter(text);
        Commands commands = ControlCommands.open(text, options);
        adapter.addContent(commands);
        adapter.addHistory(commands);
        adapter.addMarks(commands);
        adapter.addTags(commands);
        adapter.addEmbedded(commands);
        adapter.addView(commands);
        new TextQueries(text).addTo(commands);
        return commands;
    }

    private void addContent(Commands commands) {
        commands.ask("index _", args -> text.index(args.get(0)))
                .ask("compare _ _ _", args -> text.compare(args.get(0), args.get(1), args.get(2)))
                .act("insert _ _", args -> text.insert(args.get(0), args.get(1)))
                .act("insert _ _ _ ...", args -> text.insert(args.get(0), pieces(args.from(1))))
                .act("delete _", args -> text.delete(args.get(0)))
                .act("delete _ _", args -> text.delete(args.get(0), args.get(1)))
                .act(
                        "delete _ _ _ ...",
                        args -> text.delete(args.get(0), args.get(1), args.get(2), array(args.from(3))))
                .act("replace _ _ _", args -> text.replace(args.get(0), args.get(1), args.get(2)))
                .act("replace _ _ _ _ ...", args -> text.replace(args.get(0), args.get(1), pieces(args.from(2))))
                .ask("debug", args -> TkText.debug())
                .act("debug _", args -> TkText.debug(Numbers.parseBoolean(args.get(0))))
                .ask(
                        "peer names",
                        args -> text.peerNames().stream().map(Node::getId).toList())
                .ask("peer create _ ...", args -> {
                    TkText peer = text.peerCreate();
                    peer.setId(args.get(0));
                    // A document holds its peers weakly.
                    text.getProperties().put(peer.getId(), peer);
                    peer.configure(args.from(1).toArray());
                    return peer.getId();
                });
    }

    private void addHistory(Commands commands) {
        commands.ask("edit undo", args -> text.editUndo())
                .ask("edit redo", args -> text.editRedo())
                .ask("edit canundo", args -> text.editCanUndo())
                .ask("edit canredo", args -> text.editCanRedo())
                .act("edit separator", args -> text.editSeparator())
                .act("edit reset", args -> text.editReset())
                .ask("edit modified", args -> text.isModified())
                .act("edit modified _", args -> text.editModified(Numbers.parseBoolean(args.get(0))));
    }

    private void addMarks(Commands commands) {
        commands.act("mark set _ _", args -> text.markSet(args.get(0), args.get(1)))
                .act("mark unset ...", args -> text.markUnset(array(args.words())))
                .ask("mark gravity _", args -> text.markGravity(args.get(0)))
                .act("mark gravity _ _", args -> text.markGravity(args.get(0), args.get(1)))
                .ask("mark names", args -> text.markNames())
                .ask("mark next _", args -> text.markNext(args.get(0)))
                .ask("mark previous _", args -> text.markPrevious(args.get(0)));
    }

    private void addTags(Commands commands) {
        commands.act("tag add _ _ ...", args -> text.tagAdd(args.get(0), array(args.from(1))))
                .act("tag remove _ _ ...", args -> text.tagRemove(args.get(0), array(args.from(1))))
                .act("tag delete _ ...", args -> text.tagDelete(array(args.words())))
                .ask("tag cget _ _", args -> text.tagCget(args.get(0), args.get(1)))
                .ask("tag configure _", args -> text.tag(args.get(0)).configure())
                .ask("tag configure _ _", args -> text.tag(args.get(0)).configure(args.get(1)))
                .act(
                        "tag configure _ _ _ ...",
                        args -> text.tagConfigure(args.get(0), args.from(1).toArray()))
                .act("tag raise _", args -> text.tagRaise(args.get(0)))
                .act("tag raise _ _", args -> text.tagRaise(args.get(0), args.get(1)))
                .act("tag lower _", args -> text.tagLower(args.get(0)))
                .act("tag lower _ _", args -> text.tagLower(args.get(0), args.get(1)))
                .ask("tag names", args -> text.tagNames())
                .ask("tag names _", args -> text.tagNames(args.get(0)))
                .ask(
                        "tag ranges _",
                        args -> text.tagRanges(args.get(0)).stream()
                                .flatMap(range -> Stream.of(range.start(), range.end()))
                                .toList())
                .ask("tag nextrange _ _ ...", args -> text.tagNextrange(args.get(0), args.get(1), args.get(2, "end")))
                .ask("tag prevrange _ _ ...", args -> text.tagPrevrange(args.get(0), args.get(1), args.get(2, "1.0")))
                .ask("tag bind _", args -> text.tagBind(args.get(0)))
                .ask(
                        "tag bind _ _",
                        args -> text.tagBind(args.get(0), args.get(1)).map(handler -> ((Script) handler).source()))
                .act(
                        "tag bind _ _ _",
                        args -> text.tagBind(
                                args.get(0), args.get(1), args.get(2).isEmpty() ? null : new Script(args.get(2))));
    }

    private void addEmbedded(Commands commands) {
        commands.act("window create _ ...", args -> text.windowCreate(args.get(0), embeddedOptions(args.from(1))))
                .ask("window cget _ _", args -> text.windowCget(args.get(0), args.get(1)))
                .ask("window configure _", args -> text.windowConfigure(args.get(0)))
                .act(
                        "window configure _ _ _ ...",
                        args -> text.windowConfigure(args.get(0), embeddedOptions(args.from(1))))
                .ask(
                        "window names",
                        args -> text.windowNames().stream().map(Node::getId).toList())
                .ask("image create _ ...", args -> text.imageCreate(args.get(0), embeddedOptions(named(args.from(1)))))
                .ask("image cget _ _", args -> text.imageCget(args.get(0), args.get(1)))
                .ask("image configure _", args -> text.imageConfigure(args.get(0)))
                .act(
                        "image configure _ _ _ ...",
                        args -> text.imageConfigure(args.get(0), embeddedOptions(args.from(1))))
                .ask("image names", args -> text.imageNames());
    }

    private void addView(Commands commands) {
        commands.ask("bbox _", args -> text.bbox(args.get(0)))
                .ask("dlineinfo _", args -> text.dlineinfo(args.get(0)))
                .act("see _", args -> text.see(args.get(0)))
                .act("sync", args -> text.sync())
                .act("sync -command _", args -> text.sync(() -> {}))
                .ask("pendingsync", args -> text.pendingsync())
                .act("yview -pickplace _", args -> text.yviewPickplace(args.get(0)))
                .act(
                        "yview _",
                        args -> Numbers.findInt(args.get(0))
                                .ifPresentOrElse(text::yview, () -> text.yview(args.get(0))))
                .act("scan mark _ _", args -> text.scanMark(args.number(0), args.number(1)))
                .act("scan dragto _ _", args -> text.scanDragto(args.number(0), args.number(1)));
    }

    private static List<TaggedText> pieces(List<String> words) {
        List<TaggedText> pieces = new ArrayList<>();
        for (int i = 0; i < words.size(); i += 2) {
            pieces.add(new TaggedText(words.get(i), TclList.split(i + 1 < words.size() ? words.get(i + 1) : "")));
        }
        return pieces;
    }

    /** Gives an image the name that it has in Tk, unless the options name it. */
    private static List<String> named(List<String> options) {
        int image = options.indexOf("-image");
        return image < 0 || image + 1 == options.size()
                ? options
                : Stream.concat(Stream.of("-name", options.get(image + 1)), options.stream())
                        .toList();
    }

    private static Object[] embeddedOptions(List<String> words) {
        Object[] options = words.toArray();
        for (int i = 1; i < options.length; i += 2) {
            String value = words.get(i);
            options[i] = switch (value.isEmpty() ? "" : words.get(i - 1)) {
                case "-window" -> window(value);
                case "-create" -> (Supplier<Node>) () -> window(value);
                case "-image" -> new WritableImage(EMBEDDED_SIZE, EMBEDDED_SIZE);
                default -> value;
            };
        }
        return options;
    }

    private static Node window(String path) {
        Region window = new Region();
        window.setId(path);
        window.setPrefSize(EMBEDDED_SIZE, EMBEDDED_SIZE);
        return window;
    }

    private static String[] array(List<String> words) {
        return words.toArray(String[]::new);
    }
}
