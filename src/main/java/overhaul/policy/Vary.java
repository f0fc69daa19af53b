package overhaul.policy;

import overhaul.base.InputException;
import overhaul.base.Numbers;
import overhaul.schema.Variable;

/** A range of one number, named by its path. */
public record Vary(String path, double from, double to) {
    /** Reads PATH=FROM:TO. */
    public static Vary parse(String text) {
        int equals = text.indexOf('=');
        String[] ends = text.substring(equals + 1).split(":", -1);
        if (equals < 1 || ends.length != 2) {
            throw new InputException("write it as PATH=FROM:TO, such as setupCost=0:500");
        }
        return new Vary(text.substring(0, equals).strip(), Numbers.parse(ends[0]), Numbers.parse(ends[1]));
    }

    public String text() {
        return path + "=" + Numbers.exact(from) + ":" + Numbers.exact(to);
    }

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
