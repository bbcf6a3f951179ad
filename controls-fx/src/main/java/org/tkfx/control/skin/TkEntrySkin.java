package org.tkfx.control.skin;

import javafx.scene.paint.Paint;
import org.jspecify.annotations.Nullable;
import org.tkfx.control.TkEntry;

/** The default skin of {@link TkEntry}. */
public final class TkEntrySkin extends EntrySkinBase<TkEntry> {
    /** Creates a skin for an entry. */
    public TkEntrySkin(TkEntry entry) {
        super(entry);
    }

    @Override
    @Nullable
    Paint normalBackground() {
        return control.getBackgroundColor();
    }

    @Override
    protected double computeBaselineOffset(double top, double right, double bottom, double left) {
        return top + frameWidth() + host.metrics().ascent();
    }
}
