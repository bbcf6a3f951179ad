package org.tkfx.samples.log;

import java.time.LocalTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.tkfx.core.value.TaggedText;

/** Makes up the log of a busy web shop. */
final class Traffic {
    private static final DateTimeFormatter CLOCK = DateTimeFormatter.ofPattern("HH:mm:ss.SSS ");
    private static final List<String> PAGES = List.of("/", "/search", "/cart", "/checkout", "/account/orders");

    private final Random random = new Random();

    /** Returns the pieces of so many lines, each tagged with its level. */
    List<TaggedText> next(int lines) {
        List<TaggedText> pieces = new ArrayList<>();
        for (int i = 0; i < lines; i++) {
            int millis = (int) (5 + random.nextExponential() * 150);
            String level = millis > 600 ? "error" : millis > 350 ? "warn" : millis > 60 ? "info" : "debug";
            String page = PAGES.get(random.nextInt(PAGES.size()));
            pieces.add(TaggedText.of(CLOCK.format(LocalTime.now(ZoneId.systemDefault())), level, "time"));
            pieces.add(TaggedText.of(
                    "%-5s GET %s took %d ms".formatted(level.toUpperCase(Locale.ROOT), page, millis) + "\n", level));
        }
        return pieces;
    }
}
