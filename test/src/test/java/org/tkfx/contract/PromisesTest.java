package org.tkfx.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.tkfx.control.TList;
import org.tkfx.control.TixGrid;
import org.tkfx.control.TkControl;
import org.tkfx.testing.FxTest;

/**
 * Holds the library to {@code test/promises.txt}, the listing of all that programs may rely on. {@code test/promise}
 * adds what is new to it, and never takes a line out.
 */
@FxTest
class PromisesTest {
    private static final Path LISTING = Path.of(System.getProperty("tkfx.root"), "test/promises.txt");

    @Test
    void everyPromiseIsKept() throws IOException {
        Set<String> kept = facts(JavaPromises::keptBy);

        assertThat(Files.readAllLines(LISTING).stream().filter(line -> !kept.contains(line)))
                .as("promises that no longer hold; programs rely on them")
                .isEmpty();
    }

    @Test
    void everythingOnOfferIsListed() throws IOException {
        Set<String> offered = facts(JavaPromises::declaredBy);
        if (Boolean.getBoolean("tkfx.promise")) {
            Set<String> lines = new TreeSet<>(Files.readAllLines(LISTING));
            lines.addAll(offered);
            Files.writeString(LISTING, String.join("\n", lines) + "\n");
        }

        offered.removeAll(Set.copyOf(Files.readAllLines(LISTING)));

        assertThat(offered).as("new in the API; hide it, or run test/promise").isEmpty();
    }

    @Test
    void aMemberMayMoveUpOrBeOpenedButNotGoOrBeClosed() {
        assertThat(broken(Before.class, Opened.class)).isEmpty();
        assertThat(broken(Before.class, Closed.class))
                .containsExactlyInAnyOrder(
                        "extensible", "concrete", "public name(): String, overridable", "protected size(int...): int");
    }

    @Test
    void aClassMayBePutBetweenAnotherAndItsParentIfTheTypeArgumentsStay() {
        assertThat(broken(OfStrings.class, StillOfStrings.class)).isEmpty();
        assertThat(broken(OfStrings.class, OfNumbers.class)).containsExactly("extends PromisesTest$Holder<String>");
    }

    private static List<String> broken(Class<?> released, Class<?> changed) {
        UnaryOperator<String> fact = line -> line.substring(line.indexOf(": ") + 2);
        List<String> kept = JavaPromises.keptBy(changed).map(fact).toList();
        return JavaPromises.declaredBy(released)
                .map(fact)
                .filter(line -> !kept.contains(line))
                .toList();
    }

    private static Set<String> facts(Function<Class<?>, Stream<String>> ofClass) {
        List<Class<?>> classes = Library.promisedClasses();
        Set<String> facts = new TreeSet<>();
        classes.stream().flatMap(JavaPromises::withNested).flatMap(ofClass).forEach(facts::add);
        classes.stream().flatMap(SwitchPromises::of).forEach(facts::add);
        SwitchPromises.ofMethods().forEach(facts::add);
        StylePromises.all().forEach(facts::add);
        Library.controls().forEach(type -> addActions(type.getSimpleName(), Library.create(type), facts));
        addActions("TixGrid.editor", new TixGrid().getEditor(), facts);
        addActions("EditableList.editor", new TList().getEditor(), facts);
        return facts;
    }

    private static void addActions(String name, TkControl control, Set<String> facts) {
        control.keyBindings().actions().forEach(action -> facts.add("action " + name + ": " + action));
    }

    public static class Before {
        public String name() {
            return "";
        }

        protected final int size(int... parts) {
            return parts.length;
        }
    }

    public static class Base {
        public String name() {
            return "";
        }
    }

    public static class Opened extends Base {
        public int size(int... parts) {
            return parts.length;
        }
    }

    public abstract static class Closed extends Base {
        @Override
        public final String name() {
            return "";
        }

        protected abstract int size(int[] parts);
    }

    public static class Holder<T> {}

    public static class Between<E> extends Holder<E> {}

    public static class OfStrings extends Holder<String> {}

    public static class StillOfStrings extends Between<String> {}

    public static class OfNumbers extends Between<Number> {}
}
