package org.tkfx.internal.list;

import java.util.List;
import javafx.geometry.Bounds;
import javafx.scene.AccessibleAction;
import javafx.scene.AccessibleAttribute;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.list.ListState;
import org.tkfx.internal.input.EditMenu;
import org.tkfx.internal.item.StandIns;

/** What a screen reader hears of a list's items, be they cells or stand-ins, and what it can do to them. */
public final class ListSpeech implements StandIns.Subject<Integer> {
    private final ListHost host;
    private final ListKind kind;
    private final ListActions actions;
    private final ItemTips tips;

    ListSpeech(ListHost host, ListKind kind, ListActions actions, ItemTips tips) {
        this.host = host;
        this.kind = kind;
        this.actions = actions;
        this.tips = tips;
    }

    @Override
    public boolean exists(Integer index) {
        return index >= 0 && index < actions.size();
    }

    @Override
    public @Nullable Object attribute(Integer index, AccessibleAttribute attribute) {
        return switch (attribute) {
            case INDEX -> index;
            case TEXT -> kind.spokenText(index);
            case HELP -> tips.ownTip(index);
            case SELECTED -> actions.isSelected(index);
            case DISABLED -> !actions.isChoosable(index);
            default -> null;
        };
    }

    @Override
    public Bounds bounds(Integer index) {
        return kind.layout().cell(index);
    }

    @Override
    public void perform(Integer index, AccessibleAction action, Object... parameters) {
        if (action == AccessibleAction.REQUEST_FOCUS || action == AccessibleAction.FIRE) {
            actions.jumpTo(index);
        } else if (action == AccessibleAction.SHOW_MENU && actions.isChoosable(index)) {
            actions.moveCursor(index, () -> {
                if (!actions.isSelected(index)) {
                    actions.gestures().selectOnly(index);
                }
            });
            EditMenu.request(host.control(), host.surface().toControl(bounds(actions.cursor())));
        }
    }

    /** Returns the selected items that a reader is told of. */
    public List<Integer> toldSelection() {
        List<Integer> selected = actions.content().state().selection().asList();
        return List.copyOf(selected.subList(0, Math.min(selected.size(), StandIns.MOST_SELECTED_TOLD)));
    }

    /** Scrolls to an item. */
    public void show(int index) {
        if (exists(index)) {
            actions.reveal(index);
        }
    }

    /**
     * Selects these items, as the user would. To add or remove one, a reader passes back all that it was told of, and
     * then the rest of a longer selection stays.
     */
    public void select(List<Integer> wanted) {
        List<Integer> chosen = wanted.stream().filter(actions::isChoosable).toList();
        if (!actions.isUsable() || (chosen.isEmpty() && !wanted.isEmpty())) {
            return;
        }
        ListState state = actions.content().state();
        List<Integer> told = toldSelection();
        int lead = chosen.isEmpty() ? actions.cursor() : chosen.get(chosen.size() - 1);
        boolean many = host.selectMode().allowsMany();
        actions.browse(lead, () -> {
            if (many && StandIns.isAmendment(told, chosen)) {
                told.forEach(index -> state.set(index, index, false));
            } else {
                state.clear();
            }
            chosen.stream().filter(index -> many || index == lead).forEach(index -> state.set(index, index, true));
            if (!chosen.isEmpty()) {
                actions.setMarks(lead, ListState.Mark.ACTIVE, ListState.Mark.ANCHOR, ListState.Mark.LEAD);
                actions.gestures().setEnd(lead);
            }
        });
    }
}
