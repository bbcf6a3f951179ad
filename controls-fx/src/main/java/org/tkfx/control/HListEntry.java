package org.tkfx.control;

import java.util.List;
import javafx.scene.image.Image;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.value.Anchor;
import org.tkfx.core.value.ItemType;
import org.tkfx.internal.option.Option;
import org.tkfx.internal.option.OptionTable;
import org.tkfx.internal.option.OptionTypes;

/** An entry of an {@link HListbox}: a display item that can also be hidden and have an indicator. */
public class HListEntry extends DisplayItem {
    static final OptionTable OPTIONS = DisplayItem.OPTIONS.extend(HListEntry.class);
    static final Option<Boolean, ?> HIDDEN = OPTIONS.add("hidden", OptionTypes.BOOLEAN, false)
            .doc("Whether it is left out of the view; it keeps its index.");
    static final Option<Image, ?> INDICATOR_IMAGE =
            OPTIONS.add("indicatorImage", OptionTypes.IMAGE, null).doc("The image before it that can be clicked.");
    static final Option<Object, ?> SORT = OPTIONS.add("sort", OptionTypes.object("anything", Object.class), null)
            .doc("The program's own key for sorting.");
    static final Option<Anchor, ?> IMAGE_SIDE =
            OPTIONS.redeclare(ItemStyle.TEXT_ANCHOR, Anchor.W).doc("The side of the text on which the image lies.");

    static {
        OPTIONS.add("indicatorItemType", OptionTypes.choice(List.of(ItemType.IMAGE)), ItemType.IMAGE)
                .doc("What an indicator is.");
    }

    /** Creates an empty entry. */
    public HListEntry() {}

    /** Creates an entry with text. */
    public HListEntry(String text) {
        super(text);
    }

    /** Creates an entry with text and an image. */
    public HListEntry(String text, Image image) {
        super(text, image);
    }

    @Override
    final OptionTable table() {
        return OPTIONS;
    }

    @Override
    final Anchor textSide() {
        Anchor imageSide = settings().find(IMAGE_SIDE);
        return imageSide == null ? super.textSide() : imageSide.opposite();
    }

    /**
     * Returns whether the entry is left out of the view, while it keeps its index.
     * <p>Default: {@code false}. Tk: {@code -hidden}. No CSS name.
     */
    public final boolean isHidden() {
        return settings().get(HIDDEN);
    }

    public final void setHidden(boolean value) {
        set(HIDDEN, value);
    }

    /**
     * Returns the image before the entry, which shows if the list has indicators.
     * <p>Default: {@code null}. Tk: {@code -indicatorimage}. No CSS name.
     */
    public final @Nullable Image getIndicatorImage() {
        return settings().find(INDICATOR_IMAGE);
    }

    public final void setIndicatorImage(@Nullable Image value) {
        set(INDICATOR_IMAGE, value);
    }

    /** Returns the program's own key for sorting. <p>Default: {@code null}. Tk: {@code -sort}. No CSS name. */
    public final @Nullable Object getSort() {
        return settings().find(SORT);
    }

    public final void setSort(@Nullable Object value) {
        set(SORT, value);
    }

    /**
     * Returns the side of the text on which the image lies.
     * <p>Default: {@code W}. Tk: {@code -textanchor}. No CSS name.
     */
    public final Anchor getTextAnchor() {
        return settings().get(IMAGE_SIDE);
    }

    public final void setTextAnchor(Anchor value) {
        set(IMAGE_SIDE, value);
    }
}
