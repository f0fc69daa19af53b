package overhaul.io;

import java.util.List;
import overhaul.analysis.ScenarioFigures;
import overhaul.base.Bounds;
import overhaul.io.json.JsonObject;
import overhaul.io.json.JsonValue;
import overhaul.policy.ChartKind;
import overhaul.policy.Inputs;
import overhaul.policy.Policy;
import overhaul.policy.Vary;
import overhaul.study.ChartChoice;

/** The {@code view} of a scenario or of a lesson's step. */
final class ViewJson {
    private static final Bounds SEEDS = new Bounds(-1e19, true, 1e19, true, false);

    private ViewJson() {}

    static JsonObject write(ChartChoice view, Inputs inputs) {
        JsonObject json = new JsonObject().put("chart", view.chart());
        view.fittedTo(inputs).vary().ifPresent(range -> json.put("vary", range.text()));
        return json.putIf(!view.against().isEmpty(), "against", PolicyJson.write(view.against()))
                .putIf(view.seed() != ChartChoice.USUAL.seed(), "seed", view.seed());
    }

    static ChartChoice read(JsonValue json, Inputs inputs) {
        json.only(List.of("chart", "vary", "against", "seed"));
        String chart = json.textOr("chart", ChartKind.COST);
        return new ChartChoice(
                json.within(() -> ScenarioFigures.kind(inputs.model(), chart).id()),
                json.find("vary").map(vary -> range(vary, inputs)),
                json.find("against")
                        .map(pins -> PolicyJson.read(inputs.model(), pins))
                        .orElse(Policy.NONE),
                json.find("seed").map(seed -> (long) seed.number(SEEDS)).orElse(ChartChoice.USUAL.seed()));
    }

    private static Vary range(JsonValue json, Inputs inputs) {
        String text = json.text();
        return json.within(() -> {
            Vary range = Vary.parse(text);
            range.checkedAgainst(inputs);
            return range;
        });
    }
}
