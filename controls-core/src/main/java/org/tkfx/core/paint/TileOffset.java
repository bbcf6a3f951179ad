package org.tkfx.core.paint;

import org.tkfx.core.parse.Distances;
import org.tkfx.core.parse.Keywords;
import org.tkfx.core.value.Anchor;

/**
 * Where a repeated background starts: at an anchor of its widget or, if {@code inScene}, of the scene, plus x and y.
 */
public record TileOffset(Anchor anchor, double x, double y, boolean inScene) {
    /** Reads {@code x,y}, {@code #x,y} or an anchor. */
    public static TileOffset parse(String text) {
        boolean inScene = text.startsWith("#");
        String[] parts = text.substring(inScene ? 1 : 0).split(",", -1);
        if (parts.length == 2) {
            return new TileOffset(Anchor.NW, Distances.parse(parts[0]), Distances.parse(parts[1]), inScene);
        }
        return new TileOffset(Keywords.match("offset, which is not x,y,", text, Anchor.class), 0, 0, false);
    }
}
