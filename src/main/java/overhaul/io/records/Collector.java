package overhaul.io.records;

import java.util.List;
import overhaul.fit.Records;
import overhaul.io.table.Row;

/** Gathers rows into records. */
sealed interface Collector permits LifetimeCollector, HistoryCollector {
    void add(Row row, Observation seen);

    /** Adds whole sentences to the warnings. */
    Records finish(List<String> warnings);
}
