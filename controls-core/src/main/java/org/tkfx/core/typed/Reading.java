package org.tkfx.core.typed;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a text has turned out to mean.
 *
 * @param value what it stands for, even if that is out of range; null if nothing
 * @param complaint why the value cannot be taken; null if it can
 */
public record Reading(@Nullable Object value, @Nullable Complaint complaint) {
    /** Returns the reading of a good text. */
    public static Reading of(@Nullable Object value) {
        return new Reading(value, null);
    }

    /** Returns the reading of a text that stands for nothing. */
    public static Reading refused(Complaint.Kind kind, String... details) {
        return new Reading(null, new Complaint(kind, List.of(details)));
    }

    /** Returns whether the value can be taken. */
    public boolean isGood() {
        return complaint == null;
    }
}
