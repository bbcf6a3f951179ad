package org.tkfx.internal.window;

import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;

/** Finds the optional module that speaks to the window system. */
public final class WindowSystems {
    private static final List<WindowSystem> PROVIDERS =
            ServiceLoader.load(WindowSystem.class, WindowSystems.class.getClassLoader()).stream()
                    .map(ServiceLoader.Provider::get)
                    .toList();

    private WindowSystems() {}

    /** Returns the module, if it is there and JavaFX runs on its window system. */
    public static Optional<WindowSystem> find() {
        return PROVIDERS.stream().filter(WindowSystem::isInUse).findFirst();
    }
}
