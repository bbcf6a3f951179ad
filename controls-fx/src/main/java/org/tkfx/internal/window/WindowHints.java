package org.tkfx.internal.window;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javafx.geometry.Point2D;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.value.Aspect;
import org.tkfx.core.value.FocusModel;
import org.tkfx.core.value.Requester;

/** What a program has said about a window that JavaFX cannot pass on. Null leaves a hint as the toolkit has it. */
public final class WindowHints {
    public @Nullable String client;
    public @Nullable List<String> command;
    public @Nullable String iconName;
    public @Nullable Point2D iconPosition;
    public @Nullable Stage iconWindow;
    public boolean servesAsIcon;
    public List<Stage> colormapWindows = List.of();
    public @Nullable Stage leader;
    public @Nullable Stage master;
    public FocusModel focusModel = FocusModel.PASSIVE;
    public boolean overrideRedirect;
    public @Nullable Requester positionFrom;
    public @Nullable Requester sizeFrom;
    public @Nullable Aspect aspect;
    public @Nullable SizeHints sizes;

    public final Map<String, Runnable> protocols = new LinkedHashMap<>();
}
