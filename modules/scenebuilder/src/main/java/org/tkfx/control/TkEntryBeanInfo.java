package org.tkfx.control;

import org.tkfx.scenebuilder.WidgetBeanInfo;

/** What Scene Builder learns of {@link TkEntry}. The JDK finds it by its name and package. */
public final class TkEntryBeanInfo extends WidgetBeanInfo {
    /** Creates the description. */
    public TkEntryBeanInfo() {
        super(TkEntry.class);
    }
}
