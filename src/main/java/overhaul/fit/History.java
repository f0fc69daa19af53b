package overhaul.fit;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One repairable system.
 *
 * @param start the age at which observation began
 * @param failures its age at each failure, ascending
 * @param end the age at which observation ended; equal to the last failure where that failure ended it
 */
public record History(String name, double start, double[] failures, double end) {
    /** A system watched from new. */
    public History(String name, double[] failures, double end) {
        this(name, 0, failures, end);
    }

    boolean endsAtFailure() {
        return failures.length > 0 && failures[failures.length - 1] == end;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof History that
                && name.equals(that.name)
                && start == that.start
                && Arrays.equals(failures, that.failures)
                && end == that.end;
    }

    @Override
    public int hashCode() {
        return Objects.hash(name, Arrays.hashCode(failures), end);
    }
}
