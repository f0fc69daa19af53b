package overhaul.study;

import java.util.List;
import java.util.Map;
import overhaul.fit.Evidence;
import overhaul.policy.Inputs;
import overhaul.policy.Model;

/**
 * One named question of a study.
 *
 * @param note the user's free text
 * @param evidence the records behind fitted laws, by the path of the law
 * @param compared whether it is kept for comparison
 * @param sliders the paths of the sliders that presentation mode shows
 * @param view the chart that it opens on
 */
public record Scenario(
        String name,
        String note,
        Inputs inputs,
        Map<String, Evidence> evidence,
        boolean compared,
        List<String> sliders,
        ChartChoice view) {
    public Scenario {
        evidence = Map.copyOf(evidence);
        sliders = List.copyOf(sliders);
    }

    public static Scenario of(String name, Inputs inputs) {
        return new Scenario(name, "", inputs, Map.of(), false, List.of(), ChartChoice.USUAL);
    }

    public Model model() {
        return inputs.model();
    }

    public Scenario named(String text) {
        return new Scenario(text, note, inputs, evidence, compared, sliders, view);
    }

    public Scenario withNote(String text) {
        return new Scenario(name, text, inputs, evidence, compared, sliders, view);
    }

    public Scenario with(Inputs changed) {
        return new Scenario(name, note, changed, evidence, compared, sliders, view);
    }

    public Scenario withEvidence(Map<String, Evidence> changed) {
        return new Scenario(name, note, inputs, changed, compared, sliders, view);
    }

    public Scenario withCompared(boolean kept) {
        return new Scenario(name, note, inputs, evidence, kept, sliders, view);
    }

    public Scenario withSliders(List<String> paths) {
        return new Scenario(name, note, inputs, evidence, compared, paths, view);
    }

    public Scenario withView(ChartChoice chart) {
        return new Scenario(name, note, inputs, evidence, compared, sliders, chart);
    }
}
