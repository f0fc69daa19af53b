package overhaul.cli;

import overhaul.base.InputException;
import overhaul.base.Numbers;
import overhaul.base.Words;
import overhaul.policy.Vary;

/** The text of a {@code --vary} option: PATH=FROM:TO, with :POINTS for a sweep. */
record VaryArgument(Vary vary, double points) {
    static Vary range(String text) {
        return parse(text, "PATH=FROM:TO", 2).vary();
    }

    /** The count of points is a whole number of at least 1, and may be past any limit. */
    static VaryArgument withPoints(String text) {
        return parse(text, "PATH=FROM:TO:POINTS", 3);
    }

    private static VaryArgument parse(String text, String form, int count) {
        try {
            int equals = text.indexOf('=');
            String[] numbers = text.substring(equals + 1).split(":", -1);
            if (equals < 1 || numbers.length != count) {
                throw new InputException(
                        "write it as " + form + ", such as setupCost=0:500" + (count == 3 ? ":21" : ""));
            }
            double points = count == 3 ? Numbers.parse(numbers[2]) : 2;
            if (points < 1 || points != Math.rint(points)) {
                throw new InputException("POINTS must be a whole number of at least 1");
            }
            return new VaryArgument(
                    new Vary(text.substring(0, equals).strip(), Numbers.parse(numbers[0]), Numbers.parse(numbers[1])),
                    points);
        } catch (InputException refused) {
            throw refused.in("--vary " + Words.quoted(text));
        }
    }
}
