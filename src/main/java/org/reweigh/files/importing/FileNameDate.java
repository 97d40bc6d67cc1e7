package org.reweigh.files.importing;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.reweigh.core.calendar.TradingCalendar;
import org.reweigh.files.table.cells.CleanFormCodec;

/** Finds the date in a file's name, written like {@code 2021-11-30} or {@code 20211130}. */
public final class FileNameDate {
    /** A time may follow directly. Other runs of digits, such as a download's counter, are no date. */
    private static final Pattern DATE =
            Pattern.compile("(?<!\\d)((?:19|20)\\d\\d)([-_.]?)(\\d\\d)\\2(\\d\\d)(?=(\\d{4}|\\d{6})?(?!\\d))");

    private FileNameDate() {}

    /** Empty if the name has no date, or two different ones. */
    public static Optional<LocalDate> of(String name) {
        List<LocalDate> dates = DATE.matcher(name)
                .results()
                .flatMap(date ->
                        CleanFormCodec.parseDate(date.group(1) + "-" + date.group(3) + "-" + date.group(4)).stream())
                .filter(TradingCalendar::covers)
                .distinct()
                .toList();
        return dates.size() == 1 ? Optional.of(dates.get(0)) : Optional.empty();
    }
}
