package overhaul.io.log;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import overhaul.io.table.ColumnNames;
import overhaul.io.table.Row;

/** Where a log names its currency: in the cost's header, in a column of its own, or in the cost's cells. */
final class LogCurrency {
    private static final Pattern NAME = Pattern.compile(
            "(?i)(?<![a-z])(EUR|USD|GBP|AUD|CAD|CHF|JPY|CNY|INR|BRL|ZAR|SEK|NOK|DKK|PLN|CZK|NZD|MXN|SGD|IDR)(?![a-z])|\\p{Sc}");
    private static final Pattern COLUMN = Pattern.compile("currency( code)?|curr|crcy|waers|wahrung");

    private LogCurrency() {}

    static Optional<String> inHeader(String text) {
        return NAME.matcher(text)
                .results()
                .map(MatchResult::group)
                .findFirst()
                .map(name -> name.toUpperCase(Locale.ROOT));
    }

    /** The column that gives each order's currency, or −1. */
    static int column(List<String> header) {
        return IntStream.range(0, header.size())
                .filter(column ->
                        COLUMN.matcher(ColumnNames.plain(header.get(column))).matches())
                .findFirst()
                .orElse(-1);
    }

    static Optional<String> ofCosts(List<String> header, List<Row> firstRows, int costs) {
        return inHeader(header.get(costs))
                .or(() -> firstRows.stream()
                        .limit(20)
                        .flatMap(row -> inHeader(row.cell(costs)).stream())
                        .findFirst());
    }
}
