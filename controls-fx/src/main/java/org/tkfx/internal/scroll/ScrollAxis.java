package org.tkfx.internal.scroll;

import java.util.function.BiConsumer;
import java.util.function.DoubleConsumer;
import javafx.beans.property.ReadOnlyObjectProperty;
import org.tkfx.core.value.ScrollUnit;
import org.tkfx.core.value.ViewFractions;

/** A widget's view along one axis, as a scrollbar drives it. */
public record ScrollAxis(
        ReadOnlyObjectProperty<ViewFractions> view, DoubleConsumer moveTo, BiConsumer<Integer, ScrollUnit> scroll) {}
