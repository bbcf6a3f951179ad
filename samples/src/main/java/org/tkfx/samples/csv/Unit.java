package org.tkfx.samples.csv;

import static java.util.stream.Collectors.toUnmodifiableSet;

import java.util.Currency;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What may stand beside a number and leave it an amount. */
enum Unit {
    NONE,
    PERCENT,
    PER_MILLE,
    /** Such as "€" or "US$". */
    CURRENCY_SIGN,
    /** Such as "EUR" or "kr.". The start of an article number can look the same. */
    CURRENCY_NAME;

    private static final Pattern SIGN = Pattern.compile("\\p{L}{0,3}\\p{Sc}\\p{L}{0,3}");

    private static final String EVERYDAY_NAMES = "euro euros dollar dollars kr dkr nkr skr fr sfr zł kč ft lei kn din"
            + " tl rs rp rm r rmb ksh s/ bs q лв р руб грн 円 元 원 đ บาท ر.س د.إ ج.م";

    private static final Set<String> NAMES = Stream.concat(
                    Currency.getAvailableCurrencies().stream().map(Currency::getCurrencyCode),
                    Stream.of(EVERYDAY_NAMES.split(" ")))
            .map(Unit::bare)
            .collect(toUnmodifiableSet());

    /** Returns the unit that the texts on a number's sides give it. Only money can have both, as in "$5 USD". */
    static Optional<Unit> of(String before, String after) {
        if (before.isEmpty() || after.isEmpty()) {
            return of(before + after);
        }
        return of(after).filter(Unit::isMoney).flatMap(money -> of(before)).filter(Unit::isMoney);
    }

    boolean isMoney() {
        return this == CURRENCY_SIGN || this == CURRENCY_NAME;
    }

    int powerOfTen() {
        return switch (this) {
            case PERCENT -> -2;
            case PER_MILLE -> -3;
            case NONE, CURRENCY_SIGN, CURRENCY_NAME -> 0;
        };
    }

    private static Optional<Unit> of(String text) {
        return switch (text) {
            case "" -> Optional.of(NONE);
            case "%" -> Optional.of(PERCENT);
            case "‰" -> Optional.of(PER_MILLE);
            default ->
                SIGN.matcher(text).matches()
                        ? Optional.of(CURRENCY_SIGN)
                        : Optional.of(CURRENCY_NAME).filter(name -> NAMES.contains(bare(text)));
        };
    }

    private static String bare(String name) {
        return name.replace(".", "").toLowerCase(Locale.ROOT);
    }
}
