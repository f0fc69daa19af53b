package overhaul.analysis.sweep;

import overhaul.model.group.GroupCosts;
import overhaul.model.group.GroupReplacement;
import overhaul.policy.Inputs;
import overhaul.policy.Model;

/** Replacing components one by one (IRP) against replacing them all together (GRP). */
final class Rivals {
    static final String INDIVIDUAL = "IRP: each on its own";
    static final String TOGETHER = "GRP: all together";

    private Rivals() {}

    static boolean existIn(Model model) {
        return model instanceof GroupReplacement;
    }

    /** Above 0 where GRP is cheaper, and exactly 0 where the two cannot be told apart. */
    static double advantage(Inputs inputs) {
        GroupCosts costs = GroupCosts.of(inputs.values());
        return costs.cheaper() == GroupCosts.Cheaper.NEITHER ? 0 : costs.groupAdvantage();
    }
}
