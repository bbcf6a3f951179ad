package org.tkfx.internal;

import javafx.geometry.Insets;
import javafx.scene.control.Control;
import org.tkfx.internal.font.FontLines;
import org.tkfx.internal.font.FontMetrics;

/** What the parts of any view, and its skin, may ask of their control. Each family extends it. */
public interface ViewHost {
    /** How a skin gets it. */
    Access<ViewHost> ACCESS = new Access<>();

    /** Returns the control, to listen to its events and fire others. */
    Control control();

    /** Returns the area in which the content shows. */
    Surface surface();

    /** Returns the measures of the control's font. */
    FontMetrics metrics();

    /** Returns the lines that the control's font has under and through its text. */
    FontLines fontLines();

    /** Returns the room that the control's own options keep between the frame and the content. */
    Insets contentPadding();

    /** Returns whether the control is disabled, in Tk's way or in JavaFX's. */
    boolean isInert();

    /** Claims the application's shared selection, if the control exports its own. */
    void exportSelection();
}
