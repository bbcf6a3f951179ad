package org.tkfx.controlsfx;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.InvalidationListener;
import javafx.beans.Observable;
import javafx.beans.WeakInvalidationListener;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.Property;
import javafx.beans.value.ObservableValue;
import javafx.event.EventHandler;
import javafx.scene.Node;
import javafx.util.StringConverter;
import org.controlsfx.control.PropertySheet;
import org.jspecify.annotations.Nullable;
import org.tkfx.control.TkControl;
import org.tkfx.core.TkException;
import org.tkfx.internal.option.Option;
import org.tkfx.internal.option.OptionTable;

/** One option of a widget, as a row of a property sheet. */
record OptionItem(TkControl widget, Option<?, ?> option, Property<?> property, Class<?> type)
        implements PropertySheet.Item {
    /** What cannot be typed. */
    private static final List<Class<?>> OBJECTS = List.of(EventHandler.class, Observable.class, StringConverter.class);

    static List<OptionItem> allOf(TkControl widget) {
        return widget.configure().stream()
                // These take a property to bind, and bear the name of the one that they bind.
                .filter(option -> !option.name().endsWith("variable"))
                .map(option -> of(widget, tableOf(widget).find(option.name())))
                .filter(item -> OBJECTS.stream().noneMatch(kind -> kind.isAssignableFrom(item.type)))
                .sorted(Comparator.comparing(OptionItem::getName))
                .toList();
    }

    private static OptionItem of(TkControl widget, Option<?, ?> option) {
        String name = option.name();
        String capitalised = Character.toUpperCase(name.charAt(0)) + name.substring(1);
        // A program's own subclass may not be public.
        Class<?> owner = libraryClassOf(widget);
        try {
            Property<?> property =
                    (Property<?>) owner.getMethod(name + "Property").invoke(widget);
            return new OptionItem(
                    widget,
                    option,
                    property,
                    owner.getMethod((property instanceof BooleanProperty ? "is" : "get") + capitalised)
                            .getReturnType());
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("the option " + name + " has no property", e);
        }
    }

    private static Class<?> libraryClassOf(TkControl widget) {
        return Stream.<Class<?>>iterate(widget.getClass(), Class::getSuperclass)
                .filter(type -> type.getPackage().equals(TkControl.class.getPackage()))
                .findFirst()
                .orElseThrow();
    }

    private static OptionTable tableOf(TkControl widget) {
        return OptionTable.of(libraryClassOf(widget)).orElseThrow();
    }

    /** Returns its place among the options that matter most for this kind of widget, or else -1. */
    int lead() {
        return tableOf(widget).leading().indexOf(option);
    }

    /** Returns those of the enum's constants that this kind of widget takes. */
    List<Object> choices() {
        try {
            TkControl trial =
                    (TkControl) libraryClassOf(widget).getConstructor().newInstance();
            return Stream.<Object>of(type.getEnumConstants())
                    .filter(choice -> takes(trial, choice))
                    .toList();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    String text() {
        return widget.cget(tkSwitch());
    }

    @Override
    public Class<?> getType() {
        return type;
    }

    @Override
    public String getCategory() {
        return OptionGroup.of(this).title();
    }

    @Override
    public String getName() {
        return option.name();
    }

    @Override
    public String getDescription() {
        return tkSwitch();
    }

    @Override
    public @Nullable Object getValue() {
        return property.getValue();
    }

    /** The sheet hands every value back when it opens. Setting it would take the option away from the stylesheet. */
    @Override
    public void setValue(@Nullable Object value) {
        if (!Objects.equals(value, getValue())) {
            widget.configure(tkSwitch(), value);
        }
    }

    @Override
    public Optional<ObservableValue<?>> getObservableValue() {
        return Optional.of(property);
    }

    @Override
    public boolean isEditable() {
        return !property.isBound();
    }

    /** Runs code at each change of the value, for as long as a node lives. The widget does not keep the node. */
    void follow(Node keeper, Runnable code) {
        InvalidationListener follower = changed -> {
            // Until it is read, a property tells of no further change.
            property.getValue();
            code.run();
        };
        keeper.getProperties().put(OptionItem.class, follower);
        property.addListener(new WeakInvalidationListener(follower));
    }

    private String tkSwitch() {
        return option.switches().get(0);
    }

    private boolean takes(TkControl trial, Object choice) {
        try {
            trial.configure(tkSwitch(), choice);
            return true;
        } catch (TkException refused) {
            return false;
        }
    }
}
