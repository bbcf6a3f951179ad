package org.tkfx.internal.entry;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.DoubleSupplier;
import javafx.scene.Parent;

/** A group of entry fields whose labels all take the room of the widest. It keeps none of them alive. */
public final class LabelColumn {
    private final Set<Member> members = newSet();
    /** Those whose labels may need other room than when they were last measured. */
    private Set<Member> stale = newSet();

    private double widest;
    /** How many members there were when the widest was found. */
    private int counted;

    /** One field's place in a column; at first it has one to itself. */
    public static final class Member {
        private final Parent field;
        private LabelColumn column = new LabelColumn();
        private DoubleSupplier ownWidth = () -> 0;
        private double measured;
        private double agreedWidth;

        /** Creates the member for a field, which must keep it. */
        public Member(Parent field) {
            this.field = field;
            column.members.add(this);
        }

        /** Moves the field to another column. */
        public void join(LabelColumn other) {
            column.members.remove(this);
            column.stale.remove(this);
            if (measured >= column.widest) {
                column.members.forEach(member -> member.field.requestLayout());
            }
            column = other;
            column.members.add(this);
            column.counted = -1;
            outdate();
            field.requestLayout();
        }

        /** Sets how the room is found that this field's label needs beside the entry, its margin included. */
        public void measureWith(DoubleSupplier width) {
            ownWidth = width;
            outdate();
        }

        /** Hears that the label may need other room. */
        public void outdate() {
            column.stale.add(this);
        }

        /** Returns the room that every label of the column gets. */
        public double width() {
            outdate();
            return column.width();
        }
    }

    /** Every field asks several times in its layout, so only those are measured that may have changed. */
    private double width() {
        boolean changed = counted != members.size();
        List<Member> due = List.copyOf(stale);
        stale = newSet();
        for (Member member : due) {
            double before = member.measured;
            member.measured = member.ownWidth.getAsDouble();
            changed |= member.measured != before;
        }
        if (changed) {
            counted = members.size();
            widest = members.stream()
                    .mapToDouble(member -> member.measured)
                    .max()
                    .orElse(0);
            for (Member member : members) {
                if (member.agreedWidth != widest) {
                    member.agreedWidth = widest;
                    member.field.requestLayout();
                }
            }
        }
        return widest;
    }

    private static Set<Member> newSet() {
        return Collections.newSetFromMap(new WeakHashMap<>(2));
    }
}
