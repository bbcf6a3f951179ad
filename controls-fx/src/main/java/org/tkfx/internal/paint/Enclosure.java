package org.tkfx.internal.paint;

import java.util.OptionalDouble;
import javafx.geometry.Insets;
import javafx.scene.Parent;
import org.tkfx.internal.Access;

/**
 * Lets a control's frame reach around the scrollbars beside it. The pane of the bars says how far, and the skin answers
 * where they then belong. The control keeps its size, so a skin that knows nothing of this still works.
 */
public final class Enclosure {
    /** How the pane and the skin get it. */
    public static final Access<Enclosure> ACCESS = new Access<>();

    private final Parent control;
    private Insets reach = Insets.EMPTY;
    private OptionalDouble rim = OptionalDouble.empty();

    /** Creates the enclosure of a control, with no bars in it. */
    public Enclosure(Parent control) {
        this.control = control;
    }

    /** Returns the room that the bars take on each side of the control. */
    public Insets reach() {
        return reach;
    }

    /** Sets that room, for the control's next layout. */
    public void setReach(Insets bars) {
        if (!bars.equals(reach)) {
            reach = bars;
            rim = OptionalDouble.empty();
            control.requestLayout();
        }
    }

    /** Returns how far inside the frame's outer edge the bars lie, if it goes around them. */
    public OptionalDouble rim() {
        return rim;
    }

    /** Takes that from the skin. */
    public void setRim(OptionalDouble width) {
        rim = width;
    }
}
