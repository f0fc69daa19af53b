package overhaul.policy;

import java.util.function.DoubleFunction;
import overhaul.base.Bounds;

/** Two simple policies of a model, of which now one and now the other is cheaper. */
public interface RivalPolicies {
    /**
     * One of the two.
     *
     * @param key in results: "individual"
     * @param abbreviation "IRP"
     * @param action what is done, as "replacing"
     * @param manner how: "each on its own"
     */
    record Contestant(String key, String abbreviation, String action, String manner) {
        public String legend() {
            return abbreviation + ": " + manner;
        }

        public String phrase() {
            return action + " " + manner + " (" + abbreviation + ")";
        }
    }

    Contestant first();

    Contestant second();

    /** The choice between them, as the title of a map. */
    String question();

    /** Both at their best, whatever is pinned. It is much cheaper than a whole solve. */
    RivalCosts costs(Inputs inputs);

    /** The same along one number. */
    default DoubleFunction<RivalCosts> along(Inputs inputs, String path, Bounds bounds) {
        // Only a size too small to tell from 0 can fall outside the bounds here.
        return x -> costs(Overrides.set(inputs, path, bounds.contains(x) ? x : 0));
    }
}
