package org.tkfx.internal.text;

import java.util.List;
import java.util.Optional;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import org.tkfx.core.text.Tag;
import org.tkfx.internal.text.layout.Styles;

/** What the program has said of a text's tags: their looks and their bindings. */
public interface TagOptions extends Styles {
    /** Forgets the styles that were worked out, since an option that they depend on has changed. */
    void forgetStyles();

    /** Returns a tag's bindings, if it has any options at all. */
    Optional<TagBindings> bindingsOf(Tag tag);

    /** Returns the empty nodes through which stylesheets reach the declared tags. */
    ObservableList<Node> nodes();

    /** Returns the like nodes of the tags that a highlighter names. */
    ObservableList<Node> highlighterNodes();

    /** Lets stylesheets reach a tag that a highlighter has named, at once. */
    void declareForHighlighter(Tag tag);

    /** Returns the tooltip of a character with these tags, or the empty string. */
    String tooltipOf(List<Tag> rising);
}
