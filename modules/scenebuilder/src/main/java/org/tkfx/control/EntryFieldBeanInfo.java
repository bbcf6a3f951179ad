package org.tkfx.control;

import org.tkfx.scenebuilder.WidgetBeanInfo;

/** What Scene Builder learns of {@link EntryField}. The JDK finds it by its name and package. */
public final class EntryFieldBeanInfo extends WidgetBeanInfo {
    /** Creates the description. */
    public EntryFieldBeanInfo() {
        super(EntryField.class);
    }
}
