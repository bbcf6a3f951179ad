package org.tkfx.control;

import java.util.List;
import javafx.css.CssMetaData;
import javafx.css.Styleable;
import javafx.scene.Group;

/** An empty node that stands for a declared tag in the scene graph, since stylesheets reach only nodes. */
final class TagNode extends Group {
    final TextTag tag;

    TagNode(TextTag tag) {
        this.tag = tag;
        getStyleClass().addAll("tag", tag.getName());
        styleProperty().bind(tag.styleProperty());
    }

    @Override
    public List<CssMetaData<? extends Styleable, ?>> getCssMetaData() {
        return TextTag.OPTIONS.cssMetaData();
    }
}
