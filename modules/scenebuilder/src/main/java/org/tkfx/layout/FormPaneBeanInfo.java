package org.tkfx.layout;

import org.tkfx.scenebuilder.WidgetBeanInfo;

/** What Scene Builder learns of {@link FormPane}. The JDK finds it by its name and package. */
public final class FormPaneBeanInfo extends WidgetBeanInfo {
    /** Creates the description. */
    public FormPaneBeanInfo() {
        super(FormPane.class);
    }
}
