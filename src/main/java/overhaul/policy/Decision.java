package overhaul.policy;

import overhaul.base.Bounds;
import overhaul.schema.Term;
import overhaul.schema.Unit;

/** The declaration of a number that a model optimises unless the user pins it. */
public record Decision(Term term, Unit unit, Bounds bounds) {
    public static Decision of(String key, String label, Unit unit, Bounds bounds, String help) {
        return new Decision(new Term(key, label, key, help), unit, bounds);
    }

    public String key() {
        return term.key();
    }

    /** The path under which a bad pin is refused. */
    public String pinPath() {
        return "fix." + key();
    }
}
