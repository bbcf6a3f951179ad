package org.tkfx.layout;

import org.tkfx.scenebuilder.WidgetBeanInfo;

/** What Scene Builder learns of {@link Scrolled}. The JDK finds it by its name and package. */
public final class ScrolledBeanInfo extends WidgetBeanInfo {
    /** Creates the description. */
    public ScrolledBeanInfo() {
        super(Scrolled.class);
    }
}
