package overhaul.io.records;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import overhaul.fit.Labels;
import overhaul.fit.Lifetimes;
import overhaul.fit.Records;
import overhaul.io.table.Row;

/** Each row is a life of its own. */
final class LifetimeCollector implements Collector {
    private final GrowingColumn lower = new GrowingColumn();
    private final GrowingColumn upper = new GrowingColumn();
    private final GrowingColumn entry = new GrowingColumn();
    private final GrowingColumn count = new GrowingColumn();

    private final Optional<LabelCollector> modes;
    private final Optional<LabelCollector> groups;

    LifetimeCollector(Assignment roles) {
        modes = Optional.of(Role.MODE)
                .filter(roles::isSaid)
                .filter(role -> !roles.settings().get(role).orElseThrow().equalsIgnoreCase(Role.NONE))
                .map(role -> new LabelCollector(role.flag()));
        groups = Optional.of(Role.BY).filter(roles::has).map(role -> new LabelCollector(role.flag()));
    }

    @Override
    public void add(Columns columns, Row row, Observation seen) {
        if (modes.isPresent()) {
            modes.get().add(seen.failed() && seen.count() > 0 ? columns.cell(row, Role.MODE) : null);
        }
        if (groups.isPresent()) {
            groups.get().add(columns.cell(row, Role.BY));
        }
        lower.add(seen.lower());
        upper.add(seen.upper());
        entry.add(seen.entry());
        count.add(seen.count());
    }

    @Override
    public Records finish(List<String> warnings) {
        return new Lifetimes(lower.drain(), upper.drain(), entry.drain(), count.drain());
    }

    @Override
    public boolean takesEvents() {
        return false;
    }

    @Override
    public Optional<Labels> modes() {
        return modes.map(LabelCollector::finish);
    }

    @Override
    public Optional<Labels> groups() {
        return groups.map(LabelCollector::finish);
    }

    /** Grows by small blocks, and holds none while all its values are the same, so that millions of rows fit a small heap. */
    private static final class GrowingColumn {
        private static final int BLOCK = 1 << 12;

        private final List<double[]> blocks = new ArrayList<>();
        private double first;
        private int leading;
        private int rest;

        void add(double value) {
            if (rest == 0 && (leading == 0 || value == first)) {
                first = value;
                leading++;
                return;
            }
            if (rest % BLOCK == 0) {
                blocks.add(new double[BLOCK]);
            }
            blocks.get(rest / BLOCK)[rest % BLOCK] = value;
            rest++;
        }

        double[] drain() {
            double[] values = new double[leading + rest];
            Arrays.fill(values, 0, leading, first);
            for (int i = 0; i < blocks.size(); i++) {
                System.arraycopy(blocks.get(i), 0, values, leading + i * BLOCK, Math.min(BLOCK, rest - i * BLOCK));
            }
            blocks.clear();
            return values;
        }
    }
}
