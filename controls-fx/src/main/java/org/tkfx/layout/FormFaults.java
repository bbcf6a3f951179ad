package org.tkfx.layout;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.scene.Node;
import org.tkfx.core.TkException;
import org.tkfx.internal.design.Design;

/** Reports each fault of a form once, for as long as it lasts, in the way that Tk raises a background error. */
final class FormFaults {
    private final Set<String> idsSeen = new HashSet<>();
    private Set<String> reported = Set.of();

    /** Reports the faults that are new. */
    void report(Node form, FormLayout layout, Set<String> ruleIds) {
        Set<String> faults = layout.faults().collect(Collectors.toCollection(LinkedHashSet::new));
        idsSeen.retainAll(ruleIds);
        for (String id : ruleIds) {
            // A rule may outlive its child, but one that never had a child is a slip of the pen.
            if (layout.children().indexOf(id) >= 0) {
                idsSeen.add(id);
            } else if (!idsSeen.contains(id)) {
                faults.add("the rules name \"" + id + "\", which is not a child of the form");
            }
        }
        if (Design.isOn()) {
            // Duplicate and Paste copy a child's id, and rename only its fx:id.
            layout.children()
                    .ambiguousIds()
                    .forEach(id ->
                            faults.add("several children have the id \"" + id + "\"; attachments go to the first"));
        }
        Set<String> known = reported;
        reported = faults;
        for (String fault : faults) {
            if (!known.contains(fault)) {
                Design.report(form, new TkException(fault));
            }
        }
    }
}
