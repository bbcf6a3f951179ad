package org.tkfx.control;

import org.tkfx.scenebuilder.WidgetBeanInfo;

/** What Scene Builder learns of {@link TkText}. The JDK finds it by its name and package. */
public final class TkTextBeanInfo extends WidgetBeanInfo {
    /** Creates the description. */
    public TkTextBeanInfo() {
        super(TkText.class);
    }
}
