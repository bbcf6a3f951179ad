package org.tkfx.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tkfx.control.EntryField;
import org.tkfx.control.TixGrid;
import org.tkfx.control.TkControl;
import org.tkfx.control.TkEntry;
import org.tkfx.control.TkListbox;
import org.tkfx.control.TkText;
import org.tkfx.core.TkException;
import org.tkfx.core.value.Aspect;
import org.tkfx.core.value.Resizable;
import org.tkfx.core.value.SearchFlag;
import org.tkfx.core.value.Size;
import org.tkfx.core.value.WindowGrid;
import org.tkfx.core.window.Geometry;
import org.tkfx.layout.Attachment;
import org.tkfx.layout.FormPane;
import org.tkfx.testing.FxTest;

/** Any string gives a value or a TkException. The strings are seeded mixes of the pieces that the parsers know. */
@FxTest
class ParserFuzzTest {
    private static final List<String> PIECES = List.of((" |  |\n|\t|\0|+|-|--|.|,|@|#|%|&|=|x|{|}|\"|\\|<|>|(|)|[|*|;|:"
                    + "|0|1|7|-1|1.0|0x|1e9|1e999|NaN|Infinity|2147483647"
                    + "|2147483648|99999999999999999999|٣|😀|\uD83D"
                    + "|c|i|m|p|char|chars|lines|display|end|insert|sel.first|active|linestart|wordend"
                    + "|max|auto|none|left|-left|-top|-fill|-padx|-leftspring|both|a|b|a,b|-baseline|-centerx"
                    + "|bold|Courier|red|Control-|Shift-|Shortcut+|Key-|Button-|Double-|F2|Prior")
            .split("\\|"));

    static Stream<Named<Supplier<Consumer<String>>>> parsers() {
        Map<String, Supplier<Consumer<String>>> parsers = new TreeMap<>();
        parsers.put("text index", () -> new TkText("one two\nthree")::index);
        parsers.put("entry index", () -> new TkEntry("one two")::index);
        parsers.put("list index", () -> new TkListbox<String>()::index);
        parsers.put("grid index", () -> text -> new TixGrid().index(text, text));
        parsers.put("pattern", () -> text -> new TkText("one two\nthree").search(text, "1.0", SearchFlag.REGEXP));
        parsers.put("geometry", () -> Geometry::parse);
        parsers.put("attachment", () -> Attachment::valueOf);
        parsers.put("alignment", () -> text -> FormPane.setBaseline(new FormPane(), text));
        parsers.put("rules", () -> new FormPane()::setRules);
        parsers.put("key", () -> new TkEntry().keyBindings()::actionFor);
        parsers.put("event sequence", () -> text -> new TkText().tagBind("tag", text, event -> {}));
        parsers.put(
                "window values",
                () -> text -> Stream.<Consumer<String>>of(
                                Aspect::valueOf, Size::valueOf, WindowGrid::valueOf, Resizable::valueOf)
                        .forEach(parser -> attempt(parser, text)));
        parsers.put("option values", () -> {
            List<TkControl> controls = List.of(new TkText(), new TixGrid(), new TkListbox<String>(), new EntryField());
            return text -> controls.forEach(control -> control.configure()
                    .forEach(option -> attempt(value -> control.configure(option.name(), value), text)));
        });
        return parsers.entrySet().stream().map(parser -> Named.of(parser.getKey(), parser.getValue()));
    }

    @ParameterizedTest
    @MethodSource("parsers")
    void anyStringGivesAValueOrAClearError(Supplier<Consumer<String>> maker) {
        Consumer<String> parser = maker.get();
        Random random = new Random(8);
        for (int i = 0; i < 1500; i++) {
            String text = random.ints(random.nextInt(7), 0, PIECES.size())
                    .mapToObj(PIECES::get)
                    .collect(Collectors.joining(random.nextBoolean() ? "" : " "));
            // A long repeat finds the recursion that overflows the stack.
            attempt(parser, i % 100 == 0 ? text.repeat(2000) : text);
        }
    }

    private static void attempt(Consumer<String> parser, String text) {
        try {
            parser.accept(text);
        } catch (TkException refused) {
            assertThat(refused).message().isNotBlank();
        } catch (RuntimeException | StackOverflowError fault) {
            throw new AssertionError("for \"" + text.substring(0, Math.min(80, text.length())) + "\"", fault);
        }
    }
}
