package org.tkfx.internal.list;

import javafx.geometry.Bounds;
import javafx.scene.AccessibleAttribute;
import org.jspecify.annotations.Nullable;
import org.tkfx.internal.item.StandIns;

/** What a list's items answer to a screen reader, be they cells or stand-ins. */
public final class ListSpeech implements StandIns.Subject<Integer> {
    private final ListKind kind;
    private final ListActions actions;
    private final ItemTips tips;

    ListSpeech(ListKind kind, ListActions actions, ItemTips tips) {
        this.kind = kind;
        this.actions = actions;
        this.tips = tips;
    }

    @Override
    public @Nullable Object attribute(Integer index, AccessibleAttribute attribute) {
        return switch (attribute) {
            case INDEX -> index;
            case TEXT -> kind.spokenText(index);
            case HELP -> tips.ownTip(index);
            case SELECTED -> actions.isSelected(index);
            default -> null;
        };
    }

    @Override
    public Bounds bounds(Integer index) {
        return kind.layout().cell(index);
    }

    @Override
    public void choose(Integer index) {
        actions.jumpTo(index);
    }
}
