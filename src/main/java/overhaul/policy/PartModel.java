package overhaul.policy;

import overhaul.schema.LawParameter;
import overhaul.schema.Values;

/** A model that records alone can fill in: one part, renewed on plan at an age that is its only decision. */
public interface PartModel extends Model {
    Repair repair();

    LawParameter life();

    /** The example, with the costs of a planned renewal and of a failure. */
    Values costing(double planned, double failure);
}
