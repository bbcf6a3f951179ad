package org.tkfx.control;

import org.tkfx.scenebuilder.WidgetBeanInfo;

/** What Scene Builder learns of {@link TixTable}. The JDK finds it by its name and package. */
public final class TixTableBeanInfo extends WidgetBeanInfo {
    /** Creates the description. */
    public TixTableBeanInfo() {
        super(TixTable.class);
    }
}
