package org.tkfx.scenebuilder;

import org.tkfx.layout.FormPane;

/** Carries the open documents over to a new copy of TkFX. */
final class OpenDocuments {
    private OpenDocuments() {}

    /**
     * A document knows {@code FormPane.left} by the class that it was opened with. After a scan, the Inspector would
     * show no value for it, and moving the child would drop it.
     */
    static void renewConstraints(Foreign app) {
        for (Foreign window : app.call("getDocumentWindowControllers").elements()) {
            Foreign document = window.call("getEditorController").call("getFxomDocument");
            Foreign root = document.object() == null ? document : document.call("getFxomRoot");
            if (root.object() != null) {
                root.call("collectPropertiesT").elements().forEach(property -> renew(document, property));
            }
        }
    }

    private static void renew(Foreign document, Foreign property) {
        Foreign name = property.call("getName");
        if (name.call("getResidenceClass").object() instanceof Class<?> pane
                && pane != FormPane.class
                && pane.getName().equals(FormPane.class.getName())) {
            Foreign child = property.call("getParentInstance");
            Foreign renewed = Foreign.type("kit.fxom.FXOMPropertyT")
                    .create(
                            document,
                            Inspector.constraintName(name.call("getName").as()),
                            property.call("getValue"));
            property.call("removeFromParentInstance");
            renewed.call("addToParentInstance", -1, child);
        }
    }
}
