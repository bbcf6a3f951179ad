package org.tkfx.control.skin;

import org.tkfx.control.TkEntry;

/** The default skin of {@link TkEntry}. */
public class TkEntrySkin extends EntrySkinBase<TkEntry> {
    /** Creates a skin for an entry. */
    public TkEntrySkin(TkEntry entry) {
        super(entry);
    }

    @Override
    protected double computeBaselineOffset(double top, double right, double bottom, double left) {
        return top + frameWidth() + lineTop(innerHeight()) + host.metrics().ascent();
    }
}
