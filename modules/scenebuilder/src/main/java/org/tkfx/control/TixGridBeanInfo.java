package org.tkfx.control;

import org.tkfx.scenebuilder.WidgetBeanInfo;

/** What Scene Builder learns of {@link TixGrid}. The JDK finds it by its name and package. */
public final class TixGridBeanInfo extends WidgetBeanInfo {
    /** Creates the description. */
    public TixGridBeanInfo() {
        super(TixGrid.class);
    }
}
