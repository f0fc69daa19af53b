package overhaul.fit;

import overhaul.base.Lazy;

/** One set of records as terms of a likelihood, in three sizes. Each is made when first needed, and shared by all fits. */
final class Samples {
    private final Records records;
    private final UnitCounts tally;
    private final Lazy<LogSample> whole;
    private final Lazy<LogSample> condensed = new Lazy<>(() -> whole().condensed());
    private final Lazy<LogSample> coarse = new Lazy<>(() -> condensed().coarse());

    Samples(Records records) {
        this.records = records;
        tally = UnitCounts.of(records);
        whole = new Lazy<>(() -> LogSample.of(records.asLifetimes()));
    }

    Records records() {
        return records;
    }

    UnitCounts tally() {
        return tally;
    }

    LogSample whole() {
        return whole.get();
    }

    LogSample condensed() {
        return condensed.get();
    }

    LogSample coarse() {
        return coarse.get();
    }
}
