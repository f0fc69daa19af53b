package overhaul.law;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import overhaul.base.Bounds;
import overhaul.base.InputException;
import overhaul.base.Numbers;

/** Reads and changes the numbers of any law by paths such as {@code shape} and {@code modes.2.life.scale}. */
public final class LawPaths {
    public static final String LIFE = "life";
    public static final String MEAN = "mean";

    private LawPaths() {}

    /** Whether a file holds a number. */
    public enum Role {
        STORED,
        /** The location of a Weibull law that has none. */
        OMITTED,
        /** The mean of a law that has no such field; setting it stretches the law. */
        MEAN
    }

    /**
     * One number of a law.
     *
     * @param owner the inner law that it belongs to, as "Wear: ", or empty
     */
    public record Entry(String path, String owner, LawField field, double value, Role role) {
        /** "Wear: shape β". */
        public String caption() {
            return (owner + field.label().toLowerCase(Locale.ROOT) + " " + field.symbol()).strip();
        }
    }

    /** The numbers that a file holds, inner laws' included, but not the values of an empirical law. */
    public static List<Entry> stored(Law law) {
        List<Entry> found = new ArrayList<>();
        collect(law, "", "", false, found);
        return found;
    }

    /** Every number that can be set. */
    public static List<Entry> settable(Law law) {
        List<Entry> found = new ArrayList<>();
        collect(law, "", "", true, found);
        return found;
    }

    private static void collect(Law law, String path, String owner, boolean implied, List<Entry> found) {
        List<LawField> fields = law.family().fields();
        for (int i = 0; i < fields.size(); i++) {
            found.add(new Entry(path + fields.get(i).key(), owner, fields.get(i), law.fieldValues()[i], Role.STORED));
        }
        if (law instanceof CompoundLaw compound) {
            for (int i = 0; i < compound.lives().size(); i++) {
                String item = path + itemPath(compound, i);
                String name = owner + compound.nameOf(i) + ": ";
                if (law instanceof MixtureLaw mixture) {
                    double share = mixture.parts().get(i).share();
                    found.add(new Entry(item + MixtureLaw.SHARE.key(), name, MixtureLaw.SHARE, share, Role.STORED));
                }
                collect(compound.lives().get(i), item + LIFE + ".", name, implied, found);
            }
        }
        if (implied && indexOf(law, MEAN) < 0 && Double.isFinite(law.mean())) {
            found.add(new Entry(
                    path + MEAN, owner, LawField.size(MEAN, "Mean", "", meanBounds(law)), law.mean(), Role.MEAN));
        }
        if (implied && law instanceof WeibullLaw) {
            found.add(new Entry(
                    path + LocatedWeibullLaw.LOCATION.key(), owner, LocatedWeibullLaw.LOCATION, 0, Role.OMITTED));
        }
    }

    /** "modes.2." for index 1. */
    public static String itemPath(CompoundLaw law, int index) {
        return law.listKey() + "." + (index + 1) + ".";
    }

    /** The law with one number changed; empty where the path names none. A refusal carries the path at fault. */
    public static Optional<Law> with(Law law, String path, double value) {
        if (law instanceof MixtureLaw mixture) {
            for (int i = 0; i < mixture.parts().size(); i++) {
                if (path.equals(itemPath(mixture, i) + MixtureLaw.SHARE.key())) {
                    return Optional.of(mixture.withShare(i, value));
                }
            }
        }
        if (law instanceof CompoundLaw compound && !path.equals(MEAN)) {
            return inside(compound, path, (life, rest) -> with(life, rest, value));
        }
        boolean locates = path.equals(LocatedWeibullLaw.LOCATION.key());
        Law full = locates && law instanceof WeibullLaw weibull ? new LocatedWeibullLaw(weibull, 0) : law;
        int field = indexOf(full, path);
        if (field < 0) {
            return path.equals(MEAN) ? Optional.of(withMean(law, value)) : Optional.empty();
        }
        double[] numbers = full.fieldValues();
        numbers[field] = value;
        Law changed = full.family().of(numbers);
        return Optional.of(locates && changed instanceof LocatedWeibullLaw located ? located.simplest() : changed);
    }

    /** The law with another in place of the inner one at a path such as {@code modes.2.life}. */
    public static Optional<Law> with(Law law, String path, Law inner) {
        if (path.isEmpty()) {
            return Optional.of(inner);
        }
        return law instanceof CompoundLaw compound
                ? inside(compound, path, (life, rest) -> with(life, rest, inner))
                : Optional.empty();
    }

    /** The inner law at a path; the law itself at the empty path. */
    public static Optional<Law> at(Law law, String path) {
        if (path.isEmpty()) {
            return Optional.of(law);
        }
        int index = law instanceof CompoundLaw compound ? lifeIndex(compound, path) : -1;
        return index < 0 ? Optional.empty() : at(((CompoundLaw) law).lives().get(index), belowLife(path));
    }

    private static Optional<Law> inside(CompoundLaw law, String path, BiFunction<Law, String, Optional<Law>> change) {
        int index = lifeIndex(law, path);
        if (index < 0) {
            return Optional.empty();
        }
        List<HazardLaw> lives = new ArrayList<>(law.lives());
        try {
            Optional<Law> changed = change.apply(lives.get(index), belowLife(path));
            if (changed.isEmpty()) {
                return changed;
            }
            lives.set(index, asInnerLife(changed.get()));
        } catch (InputException refused) {
            throw refused.under(itemPath(law, index) + LIFE);
        }
        return Optional.of(law.withLives(lives));
    }

    private static int lifeIndex(CompoundLaw law, String path) {
        for (int i = 0; i < law.lives().size(); i++) {
            if ((path + ".").startsWith(itemPath(law, i) + LIFE + ".")) {
                return i;
            }
        }
        return -1;
    }

    private static String belowLife(String path) {
        String[] steps = path.split("\\.", 4);
        return steps.length < 4 ? "" : steps[3];
    }

    /** Refuses a law that cannot stand inside a compound one. */
    public static HazardLaw asInnerLife(Law law) {
        if (law instanceof HazardLaw life) {
            return life;
        }
        throw law.family().refusal("a law inside another needs a hazard rate", LawFamily.WITH_HAZARD);
    }

    private static int indexOf(Law law, String key) {
        return law.family().fields().stream().map(LawField::key).toList().indexOf(key);
    }

    private static Bounds meanBounds(Law law) {
        return law instanceof DiscreteLaw ? Bounds.NON_NEGATIVE : Bounds.POSITIVE;
    }

    private static Law withMean(Law law, double mean) {
        meanBounds(law).check(MEAN, mean);
        if (law instanceof ConstantLaw) {
            return new ConstantLaw(mean);
        }
        if (law.mean() == 0 || Double.isInfinite(law.mean())) {
            throw new InputException(
                    MEAN, "a law whose mean is " + Numbers.exact(law.mean()) + " cannot be stretched to another");
        }
        Law stretched = law.stretched(mean / law.mean());
        stored(stretched).forEach(entry -> entry.field().bounds().check(entry.path(), entry.value()));
        return law instanceof CompoundLaw ? stretched : law.family().of(stretched.fieldValues());
    }
}
