package org.tkfx.control;

import org.tkfx.scenebuilder.WidgetBeanInfo;

/** What Scene Builder learns of {@link TList}. The JDK finds it by its name and package. */
public final class TListBeanInfo extends WidgetBeanInfo {
    /** Creates the description. */
    public TListBeanInfo() {
        super(TList.class);
    }
}
