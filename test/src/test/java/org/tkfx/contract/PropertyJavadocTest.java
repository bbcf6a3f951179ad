package org.tkfx.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javafx.beans.property.Property;
import javafx.beans.property.ReadOnlyProperty;
import javafx.css.StyleableProperty;
import javafx.scene.layout.Region;
import javafx.stage.Stage;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tkfx.layout.FormPane;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;
import org.tkfx.window.Wm;

/**
 * Each property's Javadoc ends with its default, its Tk switch and its CSS name. With {@code -Dtkfx.rewrite} this
 * writes them from the declarations. Only the default of a property that is no option is written by hand.
 */
@FxTest
class PropertyJavadocTest {
    private static final List<Class<?>> CLASSES = Fx.call(Library::promisedClasses);
    private static final Pattern FACTS = Pattern.compile("(?s)\\s*<p>(?:Default|Initially): (.*)");
    private static final String COMMENT = "(?m)^    /\\*\\*((?:[^*]|\\*(?!/))*+)\\*/\n(?=(?:    @.*\n)*    \\w.* %s)";
    private static final Map<String, String> SET_BY_THE_DESKTOP =
            Map.of("geometry", "the content's preferred size", "maxsize", "the screen's size");
    private static final String MARGIN = "     * ";
    private static final int WIDTH = 120;

    static Stream<Class<?>> classesWithProperties() {
        return CLASSES.stream().filter(type -> !accessorsOf(type).isEmpty());
    }

    @ParameterizedTest
    @MethodSource("classesWithProperties")
    void theFactsAreCurrent(Class<?> type) throws IOException, ReflectiveOperationException {
        Path file = Library.sourceOf(type);
        String source = Files.readString(file);
        List<String> stale = new ArrayList<>();
        for (Method accessor : accessorsOf(type)) {
            String call =
                    isAttached(accessor) ? "s" + accessor.getName().substring(1) + "(" : accessor.getName() + "()";
            Matcher comment =
                    Pattern.compile(COMMENT.formatted(Pattern.quote(call))).matcher(source);
            assertThat(comment.find()).as("%s has Javadoc", accessor).isTrue();
            String current = withFacts(accessor, comment.group(1));
            if (!current.equals(comment.group())) {
                stale.add(accessor.getName() + " should have\n" + current);
                source = source.substring(0, comment.start()) + current + source.substring(comment.end());
            }
        }
        if (System.getProperty("tkfx.rewrite") == null) {
            assertThat(stale).as("%s; rewrite it with -Dtkfx.rewrite", file).isEmpty();
        } else if (!stale.isEmpty()) {
            Files.writeString(file, source);
        }
    }

    /** Returns the methods that read a property of any kind. An override inherits its Javadoc, and is left out. */
    private static List<Method> accessorsOf(Class<?> type) {
        return Arrays.stream(type.getDeclaredMethods())
                .filter(method -> Modifier.isPublic(method.getModifiers()))
                .filter(method -> isProperty(method) || isGetterOfPlainOption(method) || isAttached(method))
                .filter(method -> Stream.concat(
                                Arrays.stream(type.getInterfaces()), Stream.ofNullable(type.getSuperclass()))
                        .noneMatch(parent -> has(parent, method.getName())))
                .toList();
    }

    private static boolean isProperty(Method method) {
        return ReadOnlyProperty.class.isAssignableFrom(method.getReturnType())
                && method.getParameterCount() == 0
                && method.getName().endsWith("Property");
    }

    /** Returns whether this reads one of FXML's static properties, whose facts stand at its first setter. */
    private static boolean isAttached(Method method) {
        return Modifier.isStatic(method.getModifiers())
                && method.getName().startsWith("get")
                && has(method.getDeclaringClass(), "s" + method.getName().substring(1))
                && List.of(FormPane.class, Wm.class).contains(method.getDeclaringClass());
    }

    private static boolean isGetterOfPlainOption(Method method) {
        return method.getName().matches("(get|is)\\p{Lu}.*")
                && !has(method.getDeclaringClass(), nameOf(method) + "Property")
                && PropertyFacts.optionsOf(method.getDeclaringClass()).stream()
                        .anyMatch(option -> option.name().equals(nameOf(method)));
    }

    private static boolean has(Class<?> type, String method) {
        return Arrays.stream(type.getMethods()).map(Method::getName).anyMatch(method::equals);
    }

    private static String nameOf(Method accessor) {
        String name = accessor.getName().replaceFirst(isProperty(accessor) ? "Property$" : "^(get|is)", "");
        return Character.toLowerCase(name.charAt(0)) + name.substring(1);
    }

    private static String withFacts(Method accessor, String comment) throws ReflectiveOperationException {
        String text = comment.replaceAll("\n *\\* ?", "\n").strip();
        Matcher old = FACTS.matcher(text);
        String written = old.find() ? old.group(1).replace('\n', ' ').split("\\.($| No Tk| Tk:)", -1)[0] : "";
        String paragraph = isAttached(accessor) ? factsOfAttached(accessor) : factsOf(accessor, written);

        String prose = old.replaceFirst("");
        String oneLine = "    /** " + prose + " " + paragraph + " */";
        if (oneLine.length() <= WIDTH && !prose.contains("\n")) {
            return oneLine + "\n";
        }
        StringBuilder result = new StringBuilder("    /**\n");
        Stream.concat(prose.lines(), wrap(paragraph))
                .forEach(line -> result.append((MARGIN + line).stripTrailing()).append('\n'));
        return result + "     */\n";
    }

    private static String factsOf(Method accessor, String writtenDefault) throws ReflectiveOperationException {
        PropertyFacts facts = new PropertyFacts(accessor.getDeclaringClass(), nameOf(accessor));
        if (facts.declaredDefault().isPresent()) {
            return "<p>Default: %s. %s".formatted(facts.declaredDefault().orElseThrow(), facts.names());
        }
        assertThat(writtenDefault)
                .as("%s is no option: end its Javadoc with \"<p>Default: ...\"", accessor)
                .isNotBlank();
        ReadOnlyProperty<?> property = ofNewObject(accessor);
        if (property != null) {
            PropertyFacts.literal(property.getValue())
                    .ifPresent(value -> assertThat(writtenDefault)
                            .as("the default of %s", accessor)
                            .startsWith(value));
        }
        String label = Property.class.isAssignableFrom(accessor.getReturnType()) ? "Default" : "Initially";
        String names = property instanceof StyleableProperty<?> styled
                ? "No Tk switch. CSS: {@code %s}."
                        .formatted(styled.getCssMetaData().getProperty())
                : facts.names();
        return "<p>%s: %s. %s".formatted(label, writtenDefault, names);
    }

    /** Returns null for a class that only programs extend. */
    private static ReadOnlyProperty<?> ofNewObject(Method accessor) throws ReflectiveOperationException {
        for (Class<?> type : CLASSES) {
            if (accessor.getDeclaringClass().isAssignableFrom(type) && !Modifier.isAbstract(type.getModifiers())) {
                return (ReadOnlyProperty<?>) accessor.invoke(Library.create(type));
            }
        }
        return null;
    }

    private static String factsOfAttached(Method getter) throws ReflectiveOperationException {
        String name = nameOf(getter).toLowerCase(Locale.ROOT);
        boolean ofWindow = getter.getDeclaringClass() == Wm.class;
        String initial = ofWindow && SET_BY_THE_DESKTOP.containsKey(name)
                ? SET_BY_THE_DESKTOP.get(name)
                : PropertyFacts.literal(getter.invoke(null, ofWindow ? new Stage() : new Region()))
                        .orElseThrow();
        String tk = ofWindow ? "wm " + name.replace("wm", "") : "-" + name;
        return "<p>Default: %s. Tk: {@code %s}. No CSS name.".formatted(initial, tk);
    }

    /** Breaks at spaces, but never inside a code span or after a label. */
    private static Stream<String> wrap(String paragraph) {
        List<String> lines = new ArrayList<>();
        String line = "";
        for (String word : paragraph.split("(?<!:) (?![^{]*})", -1)) {
            if (MARGIN.length() + line.length() + 1 + word.length() > WIDTH) {
                lines.add(line);
                line = "";
            }
            line = (line + " " + word).strip();
        }
        lines.add(line);
        return lines.stream();
    }
}
