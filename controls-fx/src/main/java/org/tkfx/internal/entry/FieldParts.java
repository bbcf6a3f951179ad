package org.tkfx.internal.entry;

import java.util.function.Supplier;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import org.tkfx.internal.Access;
import org.tkfx.internal.font.FontLines;

/**
 * What an entry field's skin and its form need beyond the entry's parts.
 *
 * @param column the field's place among those whose labels line up
 * @param labelLines gives the lines of the label's font
 * @param childSite the nodes beside the entry
 */
public record FieldParts(LabelColumn.Member column, Supplier<FontLines> labelLines, ObservableList<Node> childSite) {
    /** How a skin gets it. */
    public static final Access<FieldParts> ACCESS = new Access<>();
}
