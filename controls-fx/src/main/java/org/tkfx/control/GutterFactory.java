package org.tkfx.control;

import javafx.scene.Node;
import org.jspecify.annotations.Nullable;

/**
 * Gives the node that stands beside a line of a {@link TkText}, such as a breakpoint.
 *
 * <pre>{@code
 * text.setGutterFactory((line, recycled) ->
 *         !breakpoints.contains(line) ? null : recycled != null ? recycled : new Circle(4, Color.CRIMSON));
 * }</pre>
 *
 * <p>It is asked about each line in view whenever the text is drawn, so it should be quick and must change nothing in
 * the text. {@link TkText#refreshGutter} has it asked when only the program's own data has changed.
 */
@FunctionalInterface
public interface GutterFactory {
    /**
     * Returns the node for a line, or null for none.
     *
     * @param line the line, counted from 1 as in an index
     * @param recycled a node that this factory has made and that is free for this line, or null
     */
    @Nullable
    Node nodeFor(int line, @Nullable Node recycled);
}
