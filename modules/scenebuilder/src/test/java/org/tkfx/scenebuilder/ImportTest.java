package org.tkfx.scenebuilder;

import static org.assertj.core.api.Assertions.assertThat;

import java.beans.IntrospectionException;
import java.beans.Introspector;
import java.beans.PropertyDescriptor;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.application.Application;
import javafx.event.EventHandler;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Control;
import javafx.scene.image.Image;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import javafx.scene.paint.Paint;
import javafx.scene.text.Font;
import javafx.util.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;
import org.tkfx.testing.Picture;

/**
 * Uses the jar as Scene Builder does: in a class loader of its own, and building each class from FXML off the FX
 * thread.
 */
@FxTest
class ImportTest {
    private static final List<String> WIDGETS = Stream.of(
                    "control.EntryField",
                    "control.HListbox",
                    "control.TList",
                    "control.TixGrid",
                    "control.TixTable",
                    "control.TkEntry",
                    "control.TkListbox",
                    "control.TkScrollbar",
                    "control.TkText",
                    "layout.FormPane",
                    "layout.Scrolled")
            .map(name -> "org.tkfx." + name)
            .toList();
    private static final Set<Class<?>> EDITED = Set.of(
            boolean.class,
            int.class,
            double.class,
            String.class,
            Paint.class,
            Font.class,
            Image.class,
            Duration.class,
            EventHandler.class);

    /** The options that hold a program's own objects, with the property that the Inspector has in the place of each. */
    private static final Map<String, String> STAND_INS = Map.of("items", "itemLines", "tabs", "tabStops");

    private static final ClassLoader LIBRARY = ImportedJar.load();

    static List<String> widgets() {
        return WIDGETS;
    }

    @Test
    void exactlyTheWidgetsAndPanesAreOffered() throws IOException {
        List<String> entries;
        try (JarFile jar = new JarFile(ImportedJar.PATH.toFile())) {
            entries = jar.stream()
                    .filter(entry -> !entry.isDirectory())
                    .map(JarEntry::getName)
                    .toList();
        }
        assertThat(entries)
                .contains("org/tkfx/css/tkfx.css")
                .allMatch(name -> name.startsWith("org/tkfx/") || name.startsWith("META-INF/"));
        assertThat(entries.stream()
                        .filter(name -> name.matches("[\\w/]+\\.class"))
                        .map(name -> name.replace(".class", "").replace('/', '.'))
                        .filter(ImportTest::isOffered))
                .containsExactlyInAnyOrderElementsOf(WIDGETS);
    }

    @ParameterizedTest
    @MethodSource("widgets")
    void aDroppedWidgetShowsAndLeavesTheHostAlone(String name) {
        Button host = new Button("Host");
        Fx.show(host).requestFocus();
        Picture before = Picture.of(host);
        Region widget = (Region) build(name, "", "");
        ((Pane) host.getParent()).getChildren().add(new Group(widget));
        Fx.layout();

        assertThat(Math.min(widget.getWidth(), widget.getHeight())).isGreaterThan(10);
        assertThat(Math.max(widget.getWidth(), widget.getHeight())).isBetween(50.0, 800.0);
        if (widget instanceof Control) {
            assertThat(Picture.of(widget).count(Color.WHITE))
                    .isLessThan((long) (widget.getWidth() * widget.getHeight()));
        }
        assertThat(Picture.of(host)).isEqualTo(before);
        assertThat(host.getScene().getStylesheets()).isEmpty();
        assertThat(Application.getUserAgentStylesheet()).isNull();
    }

    @ParameterizedTest
    @MethodSource("widgets")
    void theInspectorEditsEveryOption(String name) throws ReflectiveOperationException, IntrospectionException {
        Object widget = build(name, "", "");
        Map<String, PropertyDescriptor> beans = propertiesOf(widget);
        List<String> options = new ArrayList<>();
        if (widget instanceof Control) {
            for (Object option :
                    (List<?>) widget.getClass().getMethod("configure").invoke(widget)) {
                options.add((String) option.getClass().getMethod("property").invoke(option));
            }
        } else {
            beans.values().stream()
                    .filter(bean -> bean.getWriteMethod() != null
                            && bean.getWriteMethod().getDeclaringClass() == widget.getClass())
                    .forEach(bean -> options.add(bean.getName()));
        }
        assertThat(options).isNotEmpty();
        // The Inspector has an editor of its own for a node's cursor.
        assertThat(options.stream()
                        .filter(option -> !option.equals("cursor"))
                        .map(option -> STAND_INS.getOrDefault(option, option))
                        .filter(option -> !isEdited(beans.get(option))))
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource("widgets")
    void whatTheInspectorShowsCanBeSavedAndLoaded(String name)
            throws ReflectiveOperationException, IntrospectionException {
        Object widget = build(name, "", "");
        List<String> saved = new ArrayList<>();
        for (PropertyDescriptor bean : propertiesOf(widget).values()) {
            if (isEdited(bean) && bean.getWriteMethod().getDeclaringClass().getClassLoader() == LIBRARY) {
                Object value = bean.getReadMethod().invoke(widget);
                if (value instanceof String
                        || value instanceof Number
                        || value instanceof Boolean
                        || value instanceof Enum<?>) {
                    String written = value instanceof Enum<?> constant ? constant.name() : value.toString();
                    assertThat(bean.getReadMethod().invoke(build(name, bean.getName() + "='" + written + "'", "")))
                            .as(bean.getName())
                            .isEqualTo(value);
                    saved.add(bean.getName());
                }
            }
        }
        assertThat(saved).isNotEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"TkListbox", "HListbox", "TList"})
    void itemsThatWereTypedAreLoaded(String name) throws ReflectiveOperationException {
        Object list = build(
                "org.tkfx.control." + name,
                "",
                "<texts><java.lang.String fx:value='one'/><java.lang.String fx:value='two'/></texts>");
        assertThat(list.getClass().getMethod("getItems").invoke(list)).hasToString("[one, two]");
    }

    private static boolean isEdited(PropertyDescriptor bean) {
        return bean != null
                && bean.getWriteMethod() != null
                && bean.getReadMethod() != null
                && (bean.getPropertyType().isEnum()
                        || EDITED.contains(bean.getPropertyType())
                        || bean.getReadMethod()
                                .getGenericReturnType()
                                .getTypeName()
                                .endsWith("ObservableList<java.lang.String>"));
    }

    private static Map<String, PropertyDescriptor> propertiesOf(Object bean) throws IntrospectionException {
        return Stream.of(Introspector.getBeanInfo(bean.getClass()).getPropertyDescriptors())
                .collect(Collectors.toMap(PropertyDescriptor::getName, each -> each));
    }

    private static boolean isOffered(String name) {
        try {
            Class<?> type = LIBRARY.loadClass(name);
            return Node.class.isAssignableFrom(type)
                    && Modifier.isPublic(type.getModifiers())
                    && !Modifier.isAbstract(type.getModifiers())
                    && build(name, "", "") != null;
        } catch (ClassNotFoundException e) {
            throw new AssertionError(e);
        }
    }

    /** Returns null if the loader cannot build the element. */
    private static Object build(String name, String attributes, String content) {
        String element = "<%1$s %2$s>%3$s</%1$s>".formatted(name, attributes, content);
        return Fx.offThread(() -> {
            try {
                return ImportedJar.open(LIBRARY, element);
            } catch (UncheckedIOException e) {
                return null;
            }
        });
    }
}
