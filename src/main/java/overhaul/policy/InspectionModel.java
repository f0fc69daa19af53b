package overhaul.policy;

import overhaul.law.Law;
import overhaul.schema.Values;

/** A model that can help a part whose failures come at random, where no replacement age does. */
public interface InspectionModel extends Model {
    /** Values for a part with this life and these costs. The rest are first guesses. */
    Values inspecting(Law life, double plannedCost, double failureCost);

    /** A sentence on which values are guesses. */
    String guesses();
}
