package overhaul.io.records;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import overhaul.io.table.Cells;

/** The units that ages are counted in. Those of one kind can be converted. */
public enum AgeUnit {
    SECOND(Kind.TIME, 1, "s", "sec"),
    MINUTE(Kind.TIME, 60, "min"),
    HOUR(Kind.TIME, 3_600, "h", "ч"),
    DAY(Kind.TIME, 86_400, "d", "日"),
    WEEK(Kind.TIME, 604_800, "w"),
    MONTH(Kind.TIME, 2_629_800, "mo", "mos"),
    QUARTER(Kind.TIME, 7_889_400),
    YEAR(Kind.TIME, 31_557_600, "y", "a"),
    KILOMETRE(Kind.DISTANCE, 1_000),
    MILE(Kind.DISTANCE, 1_609.344, "mi"),
    CYCLE(Kind.CYCLES, 1, "cyc");

    private enum Kind {
        TIME,
        DISTANCE,
        CYCLES
    }

    private final Kind kind;
    /** In seconds, metres or cycles. */
    private final double size;
    /** Too short to be trusted, unless they stand alone or last. */
    @SuppressWarnings("ImmutableEnumChecker")
    private final List<String> symbols;

    AgeUnit(Kind kind, double size, String... symbols) {
        this.kind = kind;
        this.size = size;
        this.symbols = List.of(symbols);
    }

    /** The unit of time that a word such as "hrs" or a study's "year" stands for. */
    public static Optional<AgeUnit> named(String word) {
        return AgeScale.named(word).flatMap(AgeScale::plainUnit).filter(unit -> unit.isLike(DAY));
    }

    static Optional<AgeUnit> ofSymbol(String symbol) {
        String folded = Cells.folded(symbol);
        return Stream.of(values()).filter(unit -> unit.symbols.contains(folded)).findFirst();
    }

    Topic topic() {
        return Topic.valueOf(name());
    }

    public String plural() {
        return this == KILOMETRE ? "km" : name().toLowerCase(Locale.ROOT) + "s";
    }

    public boolean isLike(AgeUnit other) {
        return kind == other.kind;
    }

    /** How many of another unit of its kind make one of this. A year is 365.25 days, and a month a twelfth of it. */
    public double in(AgeUnit other) {
        if (!isLike(other)) {
            throw new IllegalArgumentException(plural() + " are not " + other.plural());
        }
        return size / other.size;
    }
}
