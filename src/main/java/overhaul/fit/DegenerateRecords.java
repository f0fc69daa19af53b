package overhaul.fit;

import overhaul.base.InputException;

/** Recognises records whose likelihood has no maximum, and says why. */
final class DegenerateRecords {
    private DegenerateRecords() {}

    /** Refuses records that no law of one parameter, or of two, can be fitted to. */
    static void check(LogSample sample, boolean shapeIsFree) {
        if (sample.failures.size + sample.upperEnds.size == 0) {
            throw new InputException("the records hold no failures, so they set no upper limit on the life");
        }
        double latestAlive = Math.max(
                sample.failures.greatest(), Math.max(sample.survivors.greatest(), sample.lowerEnds.greatest()));
        if (latestAlive == Double.NEGATIVE_INFINITY) {
            throw new InputException(
                    "every unit had failed by its first inspection, so the records set no lower limit on the life");
        }
        if (shapeIsFree && latestAlive <= Math.min(sample.failures.least(), sample.upperEnds.least())) {
            throw new InputException(
                    oneAge(sample) + ", so the shape has no finite estimate; use the exponential law or a fixed shape");
        }
    }

    private static String oneAge(LogSample sample) {
        if (sample.upperEnds.size > 0) {
            return "all the failures could have come at one and the same age";
        }
        if (sample.failures.total() <= 1) {
            return "the only failure is at the largest time";
        }
        return sample.survivors.size == 0
                ? "all the failure times are equal"
                : "all the failures are at the largest time";
    }
}
