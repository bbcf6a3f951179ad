package org.tkfx.internal.option;

/** Gives the values of options: those that an object has, or those that it is about to get. */
public interface OptionSource {
    /** Returns the value of an option that always has one. */
    <T> T get(Option<T, ?> option);
}
