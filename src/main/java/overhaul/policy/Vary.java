package overhaul.policy;

import overhaul.base.InputException;
import overhaul.base.Numbers;
import overhaul.schema.Variable;

/** A range of one number, named by its path. */
public record Vary(String path, double from, double to) {
    /** Refuses an unknown path, or a range that is not finite or leaves the number's bounds. */
    public Variable checkedAgainst(Inputs inputs) {
        Variable variable = Variables.find(inputs, path);
        if (!Double.isFinite(from) || !Double.isFinite(to)) {
            throw new InputException(
                    path,
                    "the range " + Numbers.exact(from) + " to " + Numbers.exact(to)
                            + " is not allowed; both ends must be finite");
        }
        variable.bounds().check(path, from);
        variable.bounds().check(path, to);
        return variable;
    }
}
