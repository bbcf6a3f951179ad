package org.tkfx.control;

import java.util.Optional;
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
     * The node keeps the property alive.
     */
    public static ReadOnlyBooleanProperty validProperty(Node form) {
        Threads.check(form);
        return FormBranch.of(form).validProperty();
    }

    /**
     * {@linkplain EntryBase#validate() Validates} and commits every entry, so that each fault shows. Then gives the
     * first invalid one the focus, with its tab or pane opened and scrolled to. Call it before saving: a mnemonic or an
     * accelerator leaves the focus where it is, and so commits nothing.
     *
     * @return whether there was an invalid entry
     */
    public static boolean focusFirstInvalid(Node form) {
        Threads.check(form);
        FormBranch root = FormBranch.of(form);
        root.entries().toList().forEach(branch -> ((EntryBase) branch.entry().control()).validate());
        // Looked for afterwards, since one entry's value can be another's limit.
        Optional<FormBranch> first = root.entries()
                .filter(branch -> branch.entry().status().blocksForm().get())
                .findFirst();
        first.ifPresent(FormBranch::focus);
        return first.isPresent();
    }
}
