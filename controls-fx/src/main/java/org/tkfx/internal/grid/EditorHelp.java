package org.tkfx.internal.grid;

import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;

/** What an edit has besides the entry: a list of choices, a calendar, or the program's node in the entry's place. */
interface EditorHelp {
    /** Is no help. */
    EditorHelp NONE = new EditorHelp() {};

    /** The editor's side. */
    interface Session {
        /** Returns the entry's text. */
        String text();

        /** Replaces it. */
        void load(String text);

        /** Applies the edit. */
        void apply();

        /** Returns where the cell is on the screen, if it is. */
        @Nullable
        Bounds onScreen();

        /** Does what a key does in the entry, if it is one that ends the edit. Returns whether it is. */
        boolean leaveBy(KeyEvent key);
    }

    /** Returns the node that has the keys in place of the entry, if any. Its text is plain. */
    default @Nullable Node node() {
        return null;
    }

    /** Shows what there is to choose from. */
    default void dropDown() {}

    /** Hears that the user has changed the entry's text. */
    default void typed() {}

    /** Acts on Up or Down, and returns whether it has. */
    default boolean step(int sign) {
        return false;
    }

    /** Makes the entry's text final, since the user has pressed a key that applies it. */
    default void complete() {}

    /** Puts away what hangs below the cell, since that has moved. */
    default void fold() {}

    /** Ends with the edit. */
    default void close() {
        fold();
    }
}
