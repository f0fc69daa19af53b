package overhaul.analysis.log;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import overhaul.plot.Axis;

/** An axis of dates, measured in years, so that 2021.5 is the middle of 2021 in a chart's exported numbers. */
final class DateAxis {
    private static final int MOST_TICKS = 12;
    private static final DateTimeFormatter MONTH = DateTimeFormatter.ofPattern("MMM uuuu", Locale.ENGLISH);

    private DateAxis() {}

    static double at(int day) {
        LocalDate date = LocalDate.ofEpochDay(day);
        return date.getYear() + (date.getDayOfYear() - 1.0) / date.lengthOfYear();
    }

    static Axis between(int firstDay, int lastDay) {
        int margin = Math.max(16, (lastDay - firstDay) / 50);
        int from = firstDay - margin;
        int to = lastDay + margin;
        int months = IntStream.of(1, 2, 3, 6, 12, 24, 60, 120)
                .filter(step -> (to - from) / (30.4 * step) <= (step < 12 ? MOST_TICKS / 2 : MOST_TICKS))
                .findFirst()
                .orElse(600);
        List<Axis.Tick> ticks = new ArrayList<>();
        int year = LocalDate.ofEpochDay(from).getYear();
        for (LocalDate date = LocalDate.of(year - year % Math.max(1, months / 12), 1, 1);
                date.toEpochDay() <= to;
                date = date.plusMonths(months)) {
            if (date.toEpochDay() >= from) {
                String label = months < 12 ? MONTH.format(date) : Integer.toString(date.getYear());
                ticks.add(new Axis.Tick(at((int) date.toEpochDay()), label));
            }
        }
        return Axis.of("Date").between(at(from), at(to)).ticked(ticks);
    }
}
