package overhaul.study;

import java.util.List;
import overhaul.base.InputException;
import overhaul.base.Words;
import overhaul.model.age.AgeReplacement;
import overhaul.model.block.BlockReplacement;
import overhaul.model.damage.ShockDamage;
import overhaul.model.delay.DelayTime;
import overhaul.model.delta.DeltaShock;
import overhaul.model.group.GroupReplacement;
import overhaul.model.hidden.FailureFinding;
import overhaul.model.hybrid.HybridRepair;
import overhaul.model.imperfect.ImperfectRepair;
import overhaul.model.periodic.PeriodicReplacement;
import overhaul.policy.Model;
import overhaul.policy.PartModel;
import overhaul.policy.Repair;

/** Every model. A new one needs its package and a line here. */
public final class Catalogue {
    private static final List<Model> MODELS = List.of(
            new ShockDamage(),
            new GroupReplacement(),
            new DeltaShock(),
            new HybridRepair(),
            new AgeReplacement(),
            new PeriodicReplacement(),
            new BlockReplacement(),
            new ImperfectRepair(),
            new DelayTime(),
            new FailureFinding());

    private Catalogue() {}

    public static List<Model> models() {
        return MODELS;
    }

    /** The model for one part whose failures get this kind of repair. */
    public static PartModel forRepair(Repair repair) {
        for (Model model : MODELS) {
            if (model instanceof PartModel part && part.repair() == repair) {
                return part;
            }
        }
        throw new InputException("no model takes " + repair.key() + " repair");
    }

    public static Model byId(String id) {
        for (Model model : MODELS) {
            if (model.id().equals(id)) {
                return model;
            }
        }
        throw new InputException(
                Words.unknown("model", id, MODELS.stream().map(Model::id).toList()));
    }
}
