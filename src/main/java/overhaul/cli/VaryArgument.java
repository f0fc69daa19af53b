package overhaul.cli;

import overhaul.base.InputException;
import overhaul.base.Numbers;
import overhaul.base.Words;
import overhaul.policy.Vary;

/** The text of a {@code --vary} option: PATH=FROM:TO, with :POINTS for a sweep. */
record VaryArgument(Vary vary, double points) {
    static Vary range(String text) {
        try {
            return Vary.parse(text);
        } catch (InputException refused) {
            throw refused.in("--vary " + Words.quoted(text));
        }
    }

    /** The count of points is a whole number of at least 1, and may be past any limit. */
    static VaryArgument withPoints(String text) {
        return counted("--vary", "POINTS", text);
    }

    static VaryArgument counted(String option, String count, String text) {
        try {
            if (!text.matches("(?s)[^=]+=[^:]*:[^:]*:[^:]*")) {
                throw new InputException("write it as PATH=FROM:TO:" + count + ", such as setupCost=0:500:21");
            }
            int last = text.lastIndexOf(':');
            double points = Numbers.parse(text.substring(last + 1));
            if (points < 1 || points != Math.rint(points)) {
                throw new InputException(count + " must be a whole number of at least 1");
            }
            return new VaryArgument(Vary.parse(text.substring(0, last)), points);
        } catch (InputException refused) {
            throw refused.in(option + " " + Words.quoted(text));
        }
    }
}
