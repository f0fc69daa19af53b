package overhaul.ui.register;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import overhaul.analysis.register.FleetTotals;
import overhaul.analysis.register.RegisterField;
import overhaul.analysis.register.UnitInService;
import overhaul.base.InputException;
import overhaul.base.Progress;
import overhaul.base.Words;
import overhaul.io.register.Asset;
import overhaul.io.register.Register;
import overhaul.io.register.RegisterLayout;
import overhaul.io.register.ResultColumn;
import overhaul.io.table.Ambiguity;
import overhaul.io.table.Settings;
import overhaul.io.table.TableSource;
import overhaul.schema.Units;
import overhaul.study.Scenario;

/**
 * A whole register in memory, for the window.
 *
 * @param fields what a column could give, the present age first
 * @param shown the results, without remarks that no row has
 * @param numeric which of the table's own columns hold numbers
 * @param notes whole sentences
 */
record SolvedRegister(
        RegisterLayout layout,
        List<RegisterField> fields,
        List<ResultColumn> shown,
        Units units,
        List<Line> lines,
        BitSet numeric,
        FleetTotals totals,
        List<String> notes,
        Optional<Ambiguity> question) {
    private static final long MOST_CELLS =
            Math.min(5_000_000, Runtime.getRuntime().maxMemory() / 250);
    private static final int ROWS_SAMPLED = 40;

    /** An asset, with its own cells read as numbers where they are any, to sort by. */
    record Line(Asset asset, double[] numbers) {}

    static SolvedRegister of(TableSource source, Settings settings, Scenario scenario, Units units, Progress progress) {
        try (Register register = Register.open(source, settings, scenario, units)) {
            RegisterLayout layout = register.layout();
            int width = layout.own().size();
            List<Line> lines = new ArrayList<>();
            BitSet numeric = new BitSet();
            register.solve(
                    assets -> {
                        if (lines.isEmpty()) {
                            IntStream.range(0, width)
                                    .filter(column -> isNumeric(register, assets, column))
                                    .forEach(numeric::set);
                        }
                        for (Asset asset : assets) {
                            lines.add(new Line(
                                    asset,
                                    IntStream.range(0, width)
                                            .mapToDouble(column -> numeric.get(column)
                                                    ? register.numberIn(asset.row(), column)
                                                    : Double.NaN)
                                            .toArray()));
                        }
                        if ((long) lines.size() * (width + layout.results().size()) > MOST_CELLS) {
                            throw new InputException(source.name() + " is past the window's limit of "
                                    + Words.counted(MOST_CELLS, "cell")
                                    + "; the command overhaul batch solves larger tables");
                        }
                    },
                    progress);
            return new SolvedRegister(
                    layout,
                    RegisterField.of(scenario.inputs()).stream()
                            .sorted(Comparator.comparing(field -> !field.equals(RegisterField.AGE)))
                            .toList(),
                    shown(layout, lines),
                    units,
                    lines,
                    numeric,
                    register.totals(),
                    register.notes(false),
                    register.question());
        }
    }

    List<UnitInService> outlooks() {
        return Asset.outlooks(lines.stream().map(Line::asset).toList());
    }

    private static List<ResultColumn> shown(RegisterLayout layout, List<Line> lines) {
        return layout.results().stream()
                .filter(result -> !result.isRemark()
                        || lines.stream()
                                .anyMatch(line ->
                                        !result.cell().apply(line.asset()).equals("")))
                .sorted(Comparator.comparing(ResultColumn::isRemark))
                .toList();
    }

    private static boolean isNumeric(Register register, List<Asset> assets, int column) {
        return assets.stream()
                        .map(Asset::row)
                        .filter(row -> !row.cell(column).isEmpty())
                        .limit(ROWS_SAMPLED)
                        .mapToInt(row -> Double.isNaN(register.numberIn(row, column)) ? -1 : 1)
                        .sum()
                >= 0;
    }
}
