package overhaul.fit;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import overhaul.base.Lazy;
import overhaul.law.HazardLaw;
import overhaul.law.Law;

/** The law to decide by. */
public final class Recommendation {
    private final Law law;
    private final Optional<Fit> fit;
    private final String why;
    private final Lazy<Alternatives> alternatives;

    Recommendation(Law law, Optional<Fit> fit, String why, Supplier<Alternatives> alternatives) {
        this.law = law;
        this.fit = fit;
        this.why = why;
        this.alternatives = new Lazy<>(alternatives);
    }

    static Recommendation of(Fit fit, String why, Supplier<Alternatives> alternatives) {
        return new Recommendation(fit.law(), Optional.of(fit), why, alternatives);
    }

    public Law law() {
        return law;
    }

    /** Empty for an empirical law, and where nothing has failed. */
    public Optional<Fit> fit() {
        return fit;
    }

    /** One sentence. */
    public String why() {
        return why;
    }

    /** The other laws that suit the slot and fit about as well, or better. The first call may have to fit them. */
    public List<HazardLaw> rivals() {
        return alternatives.get().rivals();
    }

    List<Alternatives.Share> shares() {
        return alternatives.get().shares();
    }
}
