package org.tkfx.control;

import org.tkfx.scenebuilder.WidgetBeanInfo;

/** What Scene Builder learns of {@link HListbox}. The JDK finds it by its name and package. */
public final class HListboxBeanInfo extends WidgetBeanInfo {
    /** Creates the description. */
    public HListboxBeanInfo() {
        super(HListbox.class);
    }
}
