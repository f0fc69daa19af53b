package overhaul.io.register;

import java.util.Currency;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import overhaul.io.records.AgeScale;
import overhaul.io.records.AgeUnit;
import overhaul.io.table.Cells;
import overhaul.schema.Unit;
import overhaul.schema.Units;

/** Takes the unit that a register names, in a heading or a cell, to the study's own. */
final class ColumnUnits {
    private ColumnUnits() {}

    /** What a number in that unit must be multiplied by; empty where the unit does not suit the field or the study. */
    static OptionalDouble factor(String word, Unit field, Units study) {
        String folded = Cells.folded(word);
        if (word.isEmpty() || folded.equals("-") || folded.equals(Cells.folded(study.symbol(field)))) {
            return OptionalDouble.of(1);
        }
        return switch (field) {
            case TIME -> ofAges(word, study);
            case MONEY -> isCurrency(word) ? OptionalDouble.of(1) : OptionalDouble.empty();
            default -> OptionalDouble.empty();
        };
    }

    /** A capital A is an ampere, or a name as in "Pump A", rather than a year. */
    static boolean isUnit(String word) {
        return isCurrency(word) || (!word.equals("A") && AgeScale.named(word).isPresent());
    }

    /** Whether it names a currency that is not the study's. No rate of exchange is known, so nothing is converted. */
    static boolean isOtherCurrency(String word, Units study) {
        return isCurrency(word) && isCurrency(study.currency()) && !sign(word).equals(sign(study.currency()));
    }

    private static OptionalDouble ofAges(String word, Units study) {
        Optional<AgeScale> from = AgeScale.named(word);
        Optional<AgeScale> to = AgeScale.named(study.time());
        if (from.isEmpty() || study.time().isEmpty()) {
            return from.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(1);
        }
        AgeUnit unit = from.get().unit();
        double multiple = from.get().multiple();
        boolean same = to.isPresent() && to.get().unit() == unit;
        // Days and longer are on the calendar, and the study says how much running that is.
        if (!same && study.statedPerYear() > 0 && unit.isLike(AgeUnit.DAY) && unit.in(AgeUnit.DAY) >= 1) {
            return OptionalDouble.of(multiple * unit.in(AgeUnit.YEAR) * study.statedPerYear());
        }
        return to.isPresent() && unit.isLike(to.get().unit())
                ? OptionalDouble.of(
                        multiple * unit.in(to.get().unit()) / to.get().multiple())
                : OptionalDouble.empty();
    }

    private static boolean isCurrency(String word) {
        return word.matches("\\p{Sc}") || currency(word).isPresent();
    }

    private static String sign(String word) {
        return currency(word)
                .map(currency -> currency.getSymbol(Locale.US))
                .orElse(word)
                .replaceFirst("^\\w+(?=\\p{Sc})", "");
    }

    private static Optional<Currency> currency(String word) {
        try {
            return word.length() == 3
                    ? Optional.of(Currency.getInstance(word.toUpperCase(Locale.ROOT)))
                    : Optional.empty();
        } catch (IllegalArgumentException noCode) {
            return Optional.empty();
        }
    }
}
