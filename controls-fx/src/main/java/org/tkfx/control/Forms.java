package org.tkfx.control;

import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.scene.Node;
import org.tkfx.internal.Threads;
import org.tkfx.internal.entry.FormBranch;

/**
 * Judges all entries under a node together.
 *
 * <pre>{@code
 * save.disableProperty().bind(Forms.validProperty(form).not());
 * save.setOnAction(event -> {
 *     if (!Forms.focusFirstInvalid(form)) {
 *         store(invoice);
 *     }
 * });
 * }</pre>
 *
 * <p>Entries in a tab or a pane that is shut count. Those that are disabled or invisible do not.
 */
public final class Forms {
    private Forms() {}

    /**
     * Returns whether every entry in or under a node is valid. It follows each keystroke, and entries that come and go.
     * The node keeps the property alive. It is true while there is no entry, and has no Tk switch or CSS name.
     */
    public static ReadOnlyBooleanProperty validProperty(Node form) {
        Threads.check(form);
        return FormBranch.of(form).validProperty();
    }

    /**
     * {@linkplain FieldBase#validate() Validates} and commits every entry, so that each fault shows. A key that saves,
     * or goes to another record, leaves the focus where it is, and so has committed nothing.
     *
     * @return whether all are valid
     */
    public static boolean commit(Node form) {
        Threads.check(form);
        FormBranch.of(form)
                .entries()
                .toList()
                .forEach(branch -> ((FieldBase) branch.entry().control()).validate());
        // Asked afterwards, since one entry's value can be another's limit.
        return validProperty(form).get();
    }

    /**
     * {@linkplain #commit Commits} every entry, and gives the first invalid one the focus, with its tab or pane opened
     * and scrolled to.
     *
     * @return whether there was an invalid entry
     */
    public static boolean focusFirstInvalid(Node form) {
        boolean valid = commit(form);
        FormBranch.of(form)
                .entries()
                .filter(branch -> branch.entry().status().blocksForm().get())
                .findFirst()
                .ifPresent(FormBranch::focus);
        return !valid;
    }
}
