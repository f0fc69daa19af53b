package overhaul.policy;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import overhaul.base.Warning;

/**
 * What makes an optimum fit to act on.
 *
 * @param sentence the policy as a planner would put it on a work order, or why prevention does not pay
 * @param baseline the simple policy that the saving is quoted against, where its cost is finite
 * @param split the cost rate by cause; the parts add up to it
 * @param warnings beyond those of the optimum
 */
public record Explanation(
        String sentence,
        List<Measure> measures,
        Optional<Baseline> baseline,
        List<NearOptimal> nearOptimal,
        List<Measure> split,
        List<Warning> warnings) {

    public Explanation plus(List<Measure> moreMeasures, List<Warning> moreWarnings) {
        return new Explanation(
                sentence,
                Stream.concat(measures.stream(), moreMeasures.stream()).toList(),
                baseline,
                nearOptimal,
                split,
                Stream.concat(warnings.stream(), moreWarnings.stream()).toList());
    }

    public Explanation saying(String other) {
        return new Explanation(other, measures, baseline, nearOptimal, split, warnings);
    }
}
