package overhaul.fit;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The records behind a fitted law, and what is assumed of them.
 *
 * @param source where they came from, such as a file's name
 * @param fixedShape the shape that the fit holds fixed, if any
 * @param modes the failure mode of each row, where the modes are fitted apart
 * @param imperfectRepair whether the repairs of histories are fitted as imperfect, rather than taken as minimal
 * @param groups the group of each row or system, where groups are compared; the law is that of all together
 */
public record Evidence(
        String source,
        Records records,
        OptionalDouble fixedShape,
        Optional<Labels> modes,
        boolean imperfectRepair,
        Optional<Labels> groups) {
    public Evidence(
            String source,
            Records records,
            OptionalDouble fixedShape,
            Optional<Labels> modes,
            boolean imperfectRepair) {
        this(source, records, fixedShape, modes, imperfectRepair, Optional.empty());
    }

    public Evidence(String source, Records records, OptionalDouble fixedShape) {
        this(source, records, fixedShape, Optional.empty(), false);
    }

    /** Other records under the same assumptions, in no groups. */
    public Evidence with(Records others, Optional<Labels> theirModes) {
        return new Evidence(source, others, fixedShape, theirModes, imperfectRepair);
    }

    public Evidence grouped(Optional<Labels> labels) {
        return new Evidence(source, records, fixedShape, modes, imperfectRepair, labels);
    }
}
