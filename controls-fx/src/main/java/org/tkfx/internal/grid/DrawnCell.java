package org.tkfx.internal.grid;

import javafx.geometry.Bounds;
import org.tkfx.internal.item.ItemCell;

/**
 * A cell or a span as one frame shows it. The boxes are in the viewport.
 *
 * @param room the part of it that is in view
 * @param inner where its item goes, which may reach under a margin or out of the view
 * @param cut whether any of it lies under a margin
 */
public record DrawnCell(ItemCell item, Bounds room, Bounds inner, boolean cut) {}
