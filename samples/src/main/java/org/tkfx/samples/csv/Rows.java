package org.tkfx.samples.csv;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a table in the order in which they are saved, and which of them a filter leaves. An index counts the
 * shown rows from 0, and a place counts all. Every index past the last stands for a blank row that is yet to be made.
 */
final class Rows {
    /** With more characters than this, a pass over the table may take longer than a few frames. */
    private static final int MOST_AT_ONCE = 100_000;

    private final List<Row> byId = new ArrayList<>();

    /** The id in each of {@link #count} places. Walking ids is far quicker than walking rows that were sorted. */
    private int[] ids;

    private int count;

    /** The place after the last row that is not spare, where the file ends. */
    private int end;

    private @Nullable BitSet hiddenIds;
    private int headings;

    /** The places of the shown rows before {@link #allShownFrom}. */
    private int[] shownPlaces = {};

    private int allShownFrom;
    private int width;
    private long characters;
    private long changes;

    Rows(CsvTable table) {
        for (int id = 0; id < table.size(); id++) {
            byId.add(new Row(id, Row.Origin.FILE, table.values(id)));
            width = Math.max(width, table.values(id).size());
        }
        count = table.size();
        end = count;
        ids = IntStream.range(0, count).toArray();
        characters = table.length();
    }

    /** Returns a number that differs after any change, by which work on a snapshot is seen to be out of date. */
    long changes() {
        return changes;
    }

    boolean isLarge() {
        return characters + count > MOST_AT_ONCE;
    }

    boolean isFiltered() {
        return hiddenIds != null;
    }

    int width() {
        return width;
    }

    /** Returns the number of indices that have a row, spare ones included. */
    int size() {
        return shownPlaces.length + count - allShownFrom;
    }

    /** Returns how many rows of the file there are below the header. */
    int bodyCount() {
        return Math.max(0, end - headings);
    }

    /** Returns how many of those are shown. */
    int shownBodyCount() {
        int found = Arrays.binarySearch(shownPlaces, end);
        int shown = (found >= 0 ? found : -found - 1) + Math.max(0, end - allShownFrom);
        return Math.max(0, shown - headings);
    }

    Row get(int index) {
        return index < size() ? byId.get(idAt(index)) : new Row(idAt(index), Row.Origin.REACHED, List.of());
    }

    /** Returns the id that a row has, or will get. */
    int idAt(int index) {
        return index < size() ? ids[placeOf(index)] : byId.size() + index - size();
    }

    /** Returns the index of a row, or -1 if it is not shown. */
    int indexOf(int id) {
        for (int index = 0; index < size(); index++) {
            if (ids[placeOf(index)] == id) {
                return index;
            }
        }
        return -1;
    }

    /** Returns whether an index has a row that is saved. */
    boolean isInFile(int index) {
        return placeOf(index) < end;
    }

    /** Returns the file's rows as they are now, hidden ones included. */
    List<Row> snapshot() {
        return new RowList(byId, Arrays.copyOf(ids, end));
    }

    /** Returns those of them that are below the header. */
    List<Row> bodySnapshot() {
        return snapshot().subList(end - bodyCount(), end);
    }

    /** Returns the shown ones below the header. */
    List<Row> shownBodySnapshot() {
        int[] shown = new int[shownBodyCount()];
        Arrays.setAll(shown, index -> ids[placeOf(headings + index)]);
        return new RowList(byId, shown);
    }

    void set(int index, int column, String text) {
        reach(index);
        byId.set(idAt(index), get(index).with(column, text));
        width = Math.max(width, column);
        characters += text.length();
        end = Math.max(end, placeOf(index) + 1);
        dropSpareEnd();
        changes++;
    }

    /** Makes the rows up to an index, if it lies past the last. */
    void reach(int index) {
        while (size() <= index) {
            add(count, Row.Origin.REACHED);
        }
    }

    /** Puts a blank row right before another. */
    void insert(int index) {
        reach(index);
        int place = placeOf(index);
        add(place, Row.Origin.INSERTED);
        end = Math.max(end, place) + 1;
        arrange();
    }

    /** Removes a row that {@link #isInFile}. */
    void remove(int index) {
        int place = placeOf(index);
        count--;
        end--;
        System.arraycopy(ids, place + 1, ids, place, count - place);
        arrange();
    }

    /** Takes the ids of the latest {@link #bodySnapshot} in another order. */
    void reorder(int[] bodyIds) {
        System.arraycopy(bodyIds, 0, ids, headings, bodyIds.length);
        arrange();
    }

    /** Shows all rows but those with some ids. */
    void hide(BitSet misses) {
        hiddenIds = misses;
        arrange();
    }

    void showAll() {
        hiddenIds = null;
        arrange();
    }

    /** Sets how many rows make the header, which is neither sorted nor hidden. */
    void setHeadings(int rows) {
        headings = rows;
        arrange();
    }

    private int placeOf(int index) {
        return index < shownPlaces.length ? shownPlaces[index] : allShownFrom + index - shownPlaces.length;
    }

    private void add(int place, Row.Origin origin) {
        if (count == ids.length) {
            ids = Arrays.copyOf(ids, 2 * count + 1);
        }
        System.arraycopy(ids, place, ids, place + 1, count - place);
        ids[place] = byId.size();
        byId.add(new Row(ids[place], origin, List.of()));
        count++;
    }

    private void dropSpareEnd() {
        while (end > 0 && byId.get(ids[end - 1]).isSpare()) {
            end--;
        }
    }

    private void arrange() {
        dropSpareEnd();
        allShownFrom = isFiltered() ? count : 0;
        shownPlaces = IntStream.range(0, allShownFrom).filter(this::isShown).toArray();
        changes++;
    }

    private boolean isShown(int place) {
        return hiddenIds == null || place < headings || !hiddenIds.get(ids[place]);
    }
}
