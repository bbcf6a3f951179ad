package org.tkfx.internal.text.layout;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;

/** The measurements of a long unwrapped row. They survive edits, so that only the edited stretch is measured again. */
final class WideRow {
    /** About how many characters a segment has. */
    static final int SEGMENT = 1024;

    final Style.Geometry lineOptions;
    private List<Segment> segments = new ArrayList<>();

    WideRow(Style.Geometry lineOptions, Segment first) {
        this.lineOptions = lineOptions;
        segments.add(first);
    }

    int start() {
        return segments.get(0).start;
    }

    boolean isRightToLeft() {
        return segments.get(0).rightToLeft;
    }

    /** Notes that a range has changed and grown by so much. Returns false if the row's start has not survived. */
    boolean changed(int from, int to, int growth) {
        if (from < start() && to >= start()) {
            return false;
        }
        List<Segment> kept = new ArrayList<>(segments.size());
        Segment touched = null;
        for (Segment segment : segments) {
            if (segment.start > to) {
                segment.shift(growth);
            } else if (segment.end >= from) {
                int end = Math.max(segment.end, to) + growth;
                boolean first = touched == null;
                touched = requireNonNullElse(touched, segment);
                touched.stale = true;
                touched.end = end;
                if (!first) {
                    continue;
                }
            }
            kept.add(segment);
        }
        segments = kept;
        return true;
    }

    void dropChunks() {
        segments.forEach(segment -> segment.chunks = null);
    }

    /** Measures what is stale or missing, and returns all segments. */
    List<Segment> refresh(TextLayout layout) {
        List<Segment> fresh = new ArrayList<>(segments.size() + 1);
        Segment upcoming = new Segment(start(), segments.get(0).x, 0, isRightToLeft());
        int next = 0;
        while (fresh.isEmpty() || !fresh.get(fresh.size() - 1).endsRow) {
            while (next < segments.size() && (segments.get(next).stale || segments.get(next).start < upcoming.start)) {
                next++;
            }
            Segment known = next < segments.size() ? segments.get(next) : null;
            Segment segment = upcoming;
            if (known != null && known.start == upcoming.start && moveTo(known, upcoming)) {
                segment = known;
            } else {
                int resume =
                        known == null ? Integer.MAX_VALUE : known.start == upcoming.start ? known.end : known.start;
                Typesetter.fill(
                        layout,
                        lineOptions,
                        upcoming,
                        resume - upcoming.start < 2 * SEGMENT ? resume : layout.cut(upcoming.start));
                upcoming.chunks = null;
            }
            fresh.add(segment);
            upcoming = new Segment(segment.end, segment.right, segment.firstTab + segment.tabs, isRightToLeft());
        }
        segments = fresh;
        return fresh;
    }

    /** Moves a measured segment to where the one before it ends. Returns false if its tabs would change width. */
    private boolean moveTo(Segment segment, Segment upcoming) {
        double distance = upcoming.x - segment.x;
        boolean tabsKeep = lineOptions.tabs().isEven()
                ? Math.abs(Math.IEEEremainder(distance, lineOptions.tabs().spacing())) < Typesetter.SLACK
                : Math.abs(distance) < Typesetter.SLACK && segment.firstTab == upcoming.firstTab;
        if (segment.tabs > 0 && !tabsKeep) {
            return false;
        }
        segment.chunks = distance == 0 ? segment.chunks : null;
        segment.x = upcoming.x;
        segment.right += distance;
        segment.firstTab = upcoming.firstTab;
        return true;
    }
}
