package org.tkfx.control;

import org.tkfx.scenebuilder.WidgetBeanInfo;

/** What Scene Builder learns of {@link TkScrollbar}. The JDK finds it by its name and package. */
public final class TkScrollbarBeanInfo extends WidgetBeanInfo {
    /** Creates the description. */
    public TkScrollbarBeanInfo() {
        super(TkScrollbar.class);
    }
}
