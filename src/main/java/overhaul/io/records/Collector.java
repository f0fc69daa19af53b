package overhaul.io.records;

import java.util.List;
import java.util.Optional;
import overhaul.fit.Labels;
import overhaul.fit.Records;
import overhaul.io.table.Row;

/** Gathers rows into records. A row that is refused leaves nothing behind. */
sealed interface Collector permits LifetimeCollector, HistoryCollector {
    void add(Columns columns, Row row, Observation seen);

    /** Whether rows are the events of repaired systems, rather than lives. */
    boolean takesEvents();

    /** Adds whole sentences to the warnings. */
    Records finish(List<String> warnings);

    Optional<Labels> modes();

    Optional<Labels> groups();
}
