package org.tkfx.control;

import org.tkfx.scenebuilder.WidgetBeanInfo;

/** What Scene Builder learns of {@link TkListbox}. The JDK finds it by its name and package. */
public final class TkListboxBeanInfo extends WidgetBeanInfo {
    /** Creates the description. */
    public TkListboxBeanInfo() {
        super(TkListbox.class);
    }
}
