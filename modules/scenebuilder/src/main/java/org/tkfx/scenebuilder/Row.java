package org.tkfx.scenebuilder;

import java.util.List;

/**
 * One row of the Inspector.
 *
 * @param name the property's name
 * @param group the heading that it stands under
 * @param choices the constants that the widget accepts, if the property is an enum, or a boolean that may be unset
 */
record Row(String name, Group group, List<String> choices) {
    /** A heading within one of the Inspector's three sections. */
    enum Group {
        MAIN("Properties", "Main"),
        BEHAVIOUR("Properties", "Behaviour"),
        APPEARANCE("Properties", "Appearance"),
        CONSTRAINTS("Layout", "Form Pane Constraints"),
        HANDLERS("Code", "Main");

        final String section;
        final String heading;

        Group(String section, String heading) {
            this.section = section;
            this.heading = heading;
        }
    }
}
