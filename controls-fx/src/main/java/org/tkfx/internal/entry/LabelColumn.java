package org.tkfx.internal.entry;

import java.util.Collections;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.DoubleSupplier;
import javafx.scene.Parent;

/** A group of entry fields whose labels all take the room of the widest. It keeps none of them alive. */
public final class LabelColumn {
    private final Set<Member> members = Collections.newSetFromMap(new WeakHashMap<>());

    /** One field's place in a column; at first it has one to itself. */
    public static final class Member {
        private final Parent field;
        private LabelColumn column = new LabelColumn();
        private DoubleSupplier ownWidth = () -> 0;
        private double agreedWidth;

        /** Creates the member for a field, which must keep it. */
        public Member(Parent field) {
            this.field = field;
            column.members.add(this);
        }

        /** Moves the field to another column. */
        public void join(LabelColumn other) {
            column.members.remove(this);
            column.members.forEach(member -> member.field.requestLayout());
            column = other;
            column.members.add(this);
            field.requestLayout();
        }

        /** Sets how the room is found that this field's label needs beside the entry, its margin included. */
        public void measureWith(DoubleSupplier width) {
            ownWidth = width;
        }

        /** Returns the room that every label of the column gets. */
        public double width() {
            double widest = column.members.stream()
                    .mapToDouble(member -> member.ownWidth.getAsDouble())
                    .max()
                    .orElse(0);
            for (Member member : column.members) {
                if (member.agreedWidth != widest) {
                    member.agreedWidth = widest;
                    member.field.requestLayout();
                }
            }
            return widest;
        }
    }
}
