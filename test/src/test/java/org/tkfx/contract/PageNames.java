package org.tkfx.contract;

import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyProperty;
import javafx.css.CssMetaData;
import javafx.css.Styleable;
import org.tkfx.control.Configurable;
import org.tkfx.control.DisplayItem;
import org.tkfx.control.KeyBindings;
import org.tkfx.control.KeyMap;
import org.tkfx.control.TextTag;
import org.tkfx.control.TkControl;
import org.tkfx.control.TkText;
import org.tkfx.core.TkException;
import org.tkfx.testing.Fx;

/**
 * Looks up the names in a page's code spans. A column's heading says what kind of name it holds, and the last line
 * that starts with "For" says which classes must have it. Only the column "Tk" is free.
 */
final class PageNames {
    private static final Pattern CODE = Pattern.compile("`([^`]+)`");
    private static final List<Class<?>> CLASSES = Library.exportedClasses();

    private final List<String> faults = new ArrayList<>();
    private final Map<Class<?>, Object> instances = new HashMap<>();
    private List<Class<?>> owners = List.of();

    private PageNames() {}

    static List<String> missingFrom(List<String> page) {
        PageNames names = new PageNames();
        List<String> headings = List.of();
        for (String line : page) {
            if (!line.startsWith("|")) {
                headings = List.of();
                names.checkProse(line);
            } else if (headings.isEmpty()) {
                headings = cells(line);
            } else {
                names.checkRow(headings, cells(line));
            }
        }
        return names.faults;
    }

    private void checkProse(String line) {
        if (line.startsWith("For ")) {
            owners = codes(line).stream()
                    .<Class<?>>map(name -> classNamed(name).orElseThrow(() -> new AssertionError("no class " + name)))
                    .toList();
        } else {
            require(line, "the library", PageNames::isAnywhere);
        }
    }

    private void checkRow(List<String> headings, List<String> row) {
        for (int i = 0; i < headings.size(); i++) {
            String cell = row.get(i);
            switch (headings.get(i)) {
                case "Tk", "Option", "Keys", "Call" -> {} // The last three are checked with the next column.
                case "Property" -> owners.forEach(owner -> checkOption(owner, row.get(0), cell));
                case "CSS" -> owners.forEach(owner -> checkCss(owner, row.get(1), cell));
                case "Action" -> owners.forEach(owner -> checkKeys(owner, row.get(0), cell));
                case "Switches" -> codes(row.get(0)).forEach(call -> checkSwitches(call, cell));
                case "Java" -> owners.forEach(owner -> require(cell, owner, name -> has(owner, name)));
                case "FXML" -> require(cell, "FXML", PageNames::isStaticProperty);
                default -> require(cell, "the library", PageNames::isAnywhere);
            }
        }
    }

    private void checkSwitches(String call, String switches) {
        require(switches, call, name -> CallSwitches.takes(call, name));
    }

    private void checkOption(Class<?> owner, String switches, String property) {
        boolean plainBean = DisplayItem.class.isAssignableFrom(owner);
        require(property, owner, name -> has(owner, setter(name)) && (plainBean || has(owner, name + "Property")));
        Configurable widget = (Configurable) instance(owner);
        require(
                switches,
                owner,
                name -> codes(property).contains(widget.configure(name).property()));
    }

    @SuppressWarnings("unchecked")
    private void checkCss(Class<?> owner, String property, String css) {
        require(css, owner, name -> {
            Object bean = instance(owner);
            Styleable node = bean instanceof TextTag ? tagNode() : (Styleable) bean;
            return node.getCssMetaData().stream()
                    .filter(data -> data.getProperty().equals(name))
                    .map(data -> ((CssMetaData<Styleable, ?>) data).getStyleableProperty(node))
                    .anyMatch(styled -> styled instanceof ReadOnlyProperty<?> named
                            && codes(property).contains(named.getName()));
        });
    }

    private Styleable tagNode() {
        return (Styleable) instances.computeIfAbsent(Styleable.class, key -> {
            TkText text = new TkText();
            text.getTags().add(new TextTag("sample"));
            Fx.show(text);
            return text.lookup(".tag.sample");
        });
    }

    private void checkKeys(Class<?> owner, String keys, String actions) {
        TkControl control = (TkControl) instance(owner);
        control.setKeyMap(KeyMap.TK);
        KeyBindings bindings = control.keyBindings();
        require(actions, owner, bindings.actions()::contains);
        List<String> groups = List.of(keys.split(";", -1));
        List<String> names = codes(actions);
        for (int i = 0; i < names.size(); i++) {
            String action = names.get(i);
            require(
                    groups.get(i),
                    owner + " for " + action,
                    key -> bindings.actionFor(key).equals(Optional.of(action)));
        }
    }

    private void require(String text, Object where, Predicate<String> exists) {
        for (String name : codes(text)) {
            try {
                if (!exists.test(name)) {
                    faults.add(name + " is not as the page says in " + where);
                }
            } catch (TkException refusal) {
                faults.add(where + ": " + refusal.getMessage());
            }
        }
    }

    private Object instance(Class<?> type) {
        return instances.computeIfAbsent(type, Library::create);
    }

    /** A name in a sentence may be any class's; of an attribute, only the name is looked up. */
    private static boolean isAnywhere(String code) {
        String name = code.replaceAll("=.*", "");
        return CLASSES.stream().anyMatch(type -> has(type, name) || has(type, name + "Property"));
    }

    private static boolean has(Class<?> owner, String name) {
        String[] parts = name.split("\\.", 2);
        if (parts.length == 2) {
            return classNamed(parts[0]).filter(type -> has(type, parts[1])).isPresent();
        }
        return classNamed(name).isPresent()
                || Stream.<Member>concat(Arrays.stream(owner.getMethods()), Arrays.stream(owner.getFields()))
                        .anyMatch(member -> member.getName().equals(name));
    }

    private static boolean isStaticProperty(String name) {
        String[] parts = name.split("\\.", 2);
        return classNamed(parts[0]).stream()
                .flatMap(type -> Arrays.stream(type.getMethods()))
                .anyMatch(method -> Modifier.isStatic(method.getModifiers())
                        && method.getName().equals(setter(parts[1])));
    }

    private static Optional<Class<?>> classNamed(String name) {
        return CLASSES.stream()
                .filter(type -> type.getSimpleName().equals(name))
                .findFirst();
    }

    private static String setter(String property) {
        return "set" + Character.toUpperCase(property.charAt(0)) + property.substring(1);
    }

    private static List<String> cells(String row) {
        return Arrays.stream(row.substring(1).split("\\|")).map(String::strip).toList();
    }

    private static List<String> codes(String text) {
        return CODE.matcher(text).results().map(match -> match.group(1)).toList();
    }
}
