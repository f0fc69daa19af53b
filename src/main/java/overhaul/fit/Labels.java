package overhaul.fit;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A name for each row of some lifetimes, or for each system of some histories: its failure mode, or its group.
 *
 * @param names in the order in which they first appear
 * @param codes for each row, an index into the names, or {@link #NONE}
 */
public record Labels(List<String> names, int[] codes) {
    /** The mode of a suspension. */
    public static final int NONE = -1;

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Labels that && names.equals(that.names) && Arrays.equals(codes, that.codes);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(codes);
    }
}
