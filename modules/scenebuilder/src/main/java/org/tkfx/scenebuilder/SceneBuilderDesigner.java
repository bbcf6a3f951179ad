package org.tkfx.scenebuilder;

import java.util.concurrent.atomic.AtomicBoolean;
import javafx.application.Platform;
import javafx.scene.Node;
import org.tkfx.internal.design.Designer;

/** Where the widgets enter this module. Scene Builder creates one of each when it scans the jar. */
public final class SceneBuilderDesigner implements Designer {
    private final AtomicBoolean started = new AtomicBoolean();
    private final Messages messages = new Messages();

    /** Creates the one designer of a class loader. */
    public SceneBuilderDesigner() {}

    @Override
    public void created(Node widget) {
        if (!started.getAndSet(true)) {
            Platform.runLater(Installation::start);
        }
        messages.showThoseOfParts(widget);
    }

    @Override
    public void show(Object owner, String message) {
        messages.show(owner, message);
    }
}
