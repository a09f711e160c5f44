package io.github.sortprop.spring.internal.servlet.support;

import java.time.Instant;
import java.time.Year;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoField;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The three date forms of RFC 9110, 5.6.7. Spring's {@code HttpHeaders} fails on the two old ones. */
public final class HttpDates {

    private static final DateTimeFormatter CURRENT =
            utc(DateTimeFormatter.ofPattern("EEE, dd MMM uuuu HH:mm:ss 'GMT'", Locale.US));
    private static final DateTimeFormatter ASCTIME = utc(DateTimeFormatter.ofPattern("MMM d HH:mm:ss uuuu", Locale.US));

    private HttpDates() {}

    public static String format(long epochMillis) {
        return CURRENT.format(Instant.ofEpochMilli(epochMillis));
    }

    /** For a container that cannot be asked. It is as lenient as most are about the weekday, UTC and parameters. */
    public static Optional<Instant> parse(String text, Year now) {
        String date = text.substring(text.indexOf(' ') + 1)
                .split(";", 2)[0]
                .strip()
                .replace("  ", " ")
                .replace(" UTC", " GMT");
        for (DateTimeFormatter form : List.of(DateTimeFormatter.RFC_1123_DATE_TIME, rfc850(now), ASCTIME)) {
            try {
                return Optional.of(form.parse(date, Instant::from));
            } catch (DateTimeParseException notThisForm) {
                // The next form may fit.
            }
        }
        return Optional.empty();
    }

    /** A two-digit year is at most 50 years ahead. */
    private static DateTimeFormatter rfc850(Year now) {
        return utc(new DateTimeFormatterBuilder()
                .appendPattern("d-MMM-")
                .appendValueReduced(ChronoField.YEAR, 2, 4, now.getValue() - 49)
                .appendPattern(" HH:mm:ss 'GMT'")
                .toFormatter(Locale.US));
    }

    private static DateTimeFormatter utc(DateTimeFormatter formatter) {
        return formatter.withZone(ZoneOffset.UTC);
    }
}
