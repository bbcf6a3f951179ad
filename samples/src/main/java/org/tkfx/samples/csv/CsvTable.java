package org.tkfx.samples.csv;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.csv.QuoteMode;
import org.tkfx.samples.files.TextFileException;

/** The records of a CSV file. One that is written with the values that it had keeps its very characters. */
final class CsvTable {
    /** The line with which Excel lets a file name its separator. */
    private static final Pattern DECLARATION = Pattern.compile("(?i)sep=([^\"\r\n])(\r\n|\r|\n)");

    private static final List<String> LINE_ENDS = List.of("\r\n", "\n", "\r");

    private final String declaration;
    private final String text;
    private final char separator;
    private final List<Source> sources = new ArrayList<>();

    /** A record as it was read, with where it starts in the text. */
    private record Source(List<String> values, int start) {}

    /** Creates a table with no record. */
    CsvTable() {
        this("", "", ',');
    }

    private CsvTable(String declaration, String text, char separator) {
        this.declaration = declaration;
        this.text = text;
        this.separator = separator;
    }

    static CsvTable parse(String file, DoubleConsumer progress) throws TextFileException {
        Matcher declared = DECLARATION.matcher(file);
        CsvTable table = declared.lookingAt()
                ? new CsvTable(
                        declared.group(),
                        file.substring(declared.end()),
                        declared.group(1).charAt(0))
                : new CsvTable("", file, Separators.of(file));
        try (CSVParser parser = CSVParser.parse(table.text, Separators.formatOf(table.separator))) {
            for (CSVRecord record : parser) {
                table.sources.add(new Source(List.of(record.values()), (int) record.getCharacterPosition()));
                progress.accept((double) record.getCharacterPosition() / file.length());
            }
        } catch (IOException | UncheckedIOException e) {
            throw new TextFileException("Row " + (table.size() + 1) + " opens a quote that is never closed.");
        }
        return table;
    }

    char separator() {
        return separator;
    }

    int size() {
        return sources.size();
    }

    /** Returns the number of characters that the records had. */
    int length() {
        return text.length();
    }

    List<String> values(int index) {
        return sources.get(index).values();
    }

    /**
     * Returns the text of a file in this one's form. Rows keep the number of values that they had, or grow. New ones
     * are as wide as the first row, and in a new file as the widest.
     */
    String print(List<Row> rows, DoubleConsumer progress) {
        Steps steps = new Steps(rows.size(), progress);
        StringBuilder out = new StringBuilder(declaration.length() + text.length()).append(declaration);
        String usualEnd = size() == 0 || endOf(0).isEmpty() ? "\r\n" : endOf(0);
        boolean endsOpen = size() > 0 && endOf(size() - 1).isEmpty();
        int newWidth = widthOfNew(rows);
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            String ownEnd = row.isFromFile() ? endOf(row.id()) : "";
            String body = bodyOf(row, row.isFromFile() ? values(row.id()).size() : newWidth);
            boolean open = endsOpen && i == rows.size() - 1 && !body.isEmpty();
            out.append(body).append(open ? "" : ownEnd.isEmpty() ? usualEnd : ownEnd);
            steps.take();
        }
        return out.toString();
    }

    private int widthOfNew(List<Row> rows) {
        return rows.stream()
                .limit(size() == 0 ? rows.size() : 1)
                .mapToInt(row -> row.filled().size())
                .reduce(size() == 0 ? 1 : values(0).size(), Math::max);
    }

    private String bodyOf(Row row, int width) {
        int model = row.isFromFile() ? row.id() : size() > 0 ? 0 : -1;
        List<String> values = new ArrayList<>(row.filled());
        while (values.size() < width) {
            values.add("");
        }
        if (row.isFromFile() && values.equals(values(row.id()))) {
            return textOf(row.id());
        }
        boolean allQuoted = model >= 0 && textOf(model).equals(format(values(model), QuoteMode.ALL));
        return format(values, allQuoted ? QuoteMode.ALL : QuoteMode.MINIMAL);
    }

    private String format(List<String> values, QuoteMode quotes) {
        return Separators.formatOf(separator)
                .builder()
                .setQuoteMode(quotes)
                .get()
                .format(values.toArray());
    }

    private String textOf(int index) {
        return text.substring(
                sources.get(index).start(), limitOf(index) - endOf(index).length());
    }

    private String endOf(int index) {
        for (String end : LINE_ENDS) {
            int start = limitOf(index) - end.length();
            if (start >= sources.get(index).start() && text.startsWith(end, start)) {
                return end;
            }
        }
        return "";
    }

    private int limitOf(int index) {
        return index + 1 < size() ? sources.get(index + 1).start() : text.length();
    }
}
