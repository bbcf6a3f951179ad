package org.tkfx.scenebuilder;

import java.beans.Expression;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An object or a class of Scene Builder's, reached by reflection. Only what is public is used.
 *
 * @param object the object; null is a result like any other, but nothing can be called on it
 */
record Foreign(@Nullable Object object) {
    private static final String PACKAGE = "com.oracle.javafx.scenebuilder.";

    /** Says that this Scene Builder is not built as expected. */
    static final class MisfitException extends RuntimeException {
        private static final long serialVersionUID = 1L;

        MisfitException(String what, Throwable cause) {
            super(what, cause);
        }
    }

    /** Returns a class, by its name within Scene Builder's package. */
    static Foreign type(String name) {
        try {
            return new Foreign(Class.forName(PACKAGE + name));
        } catch (ClassNotFoundException e) {
            throw new MisfitException("no class " + name, e);
        }
    }

    /** Returns whether there is a class of that name. */
    static boolean exists(String name) {
        return Foreign.class.getResource("/" + (PACKAGE + name).replace('.', '/') + ".class") != null;
    }

    /** Calls the constructor of this class that fits the arguments. */
    Foreign create(@Nullable Object... arguments) {
        return call("new", arguments);
    }

    /** Calls the method that fits the arguments: a static one, if this is a class. */
    Foreign call(String method, @Nullable Object... arguments) {
        @Nullable Object[] plain = arguments.clone();
        for (int i = 0; i < plain.length; i++) {
            plain[i] = plain[i] instanceof Foreign foreign ? foreign.object : plain[i];
        }
        try {
            return new Foreign(new Expression(object, method, plain).getValue());
        } catch (Exception e) {
            throw new MisfitException("cannot call " + method + " on " + object, e);
        }
    }

    /** Returns whether this is an instance of one of Scene Builder's classes. */
    boolean is(String typeName) {
        return type(typeName).<Class<?>>as().isInstance(object);
    }

    /** Returns what Scene Builder has built from this element of a document, or null if there is no element. */
    @Nullable
    Object built() {
        return object == null ? null : call("getSceneGraphObject").object;
    }

    /** Returns the elements of this collection as they are now. */
    List<Foreign> elements() {
        return this.<Collection<?>>as().stream().map(Foreign::new).toList();
    }

    /** Returns the object as a class that both sides know. */
    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals", "NullAway"}) // A wrong guess is a misfit.
    <T> T as() {
        return (T) object;
    }
}
