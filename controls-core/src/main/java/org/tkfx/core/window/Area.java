package org.tkfx.core.window;

import java.util.Comparator;
import java.util.List;
import org.tkfx.core.parse.Numbers;

/** A rectangle of the desktop: a monitor's usable part, or a window's frame. */
public record Area(int x, int y, int width, int height) {
    private static final int GRIP_WIDTH = 60;
    private static final int GRIP_HEIGHT = 16;

    /**
     * Returns this frame if the user can take hold of its title bar. Otherwise returns it moved onto the nearest
     * monitor, and shrunk if it is larger than that.
     */
    public Area reachableOn(List<Area> monitors) {
        if (monitors.stream().anyMatch(this::hasGripOn)) {
            return this;
        }
        return monitors.stream()
                .map(this::movedInto)
                .min(Comparator.comparingDouble(moved -> Math.hypot((double) moved.x - x, (double) moved.y - y)))
                .orElse(this);
    }

    private boolean hasGripOn(Area monitor) {
        long shared = Math.min((long) x + width, monitor.x + monitor.width) - Math.max(x, monitor.x);
        return shared >= Math.min(GRIP_WIDTH, width) && y >= monitor.y && y <= monitor.y + monitor.height - GRIP_HEIGHT;
    }

    private Area movedInto(Area monitor) {
        int w = Math.min(width, monitor.width);
        int h = Math.min(height, monitor.height);
        return new Area(
                Numbers.clamp(x, monitor.x, monitor.x + monitor.width - w),
                Numbers.clamp(y, monitor.y, monitor.y + monitor.height - h),
                w,
                h);
    }
}
