package overhaul.bench;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import overhaul.base.InputException;
import overhaul.model.RandomInputs;
import overhaul.policy.Inputs;
import overhaul.policy.Model;
import overhaul.policy.Solution;
import overhaul.policy.Variables;
import overhaul.schema.Units;
import overhaul.study.Catalogue;

/**
 * Times the whole answer to 1,000 seeded scenarios, shared evenly among the models, on every family of law. Run alone, it
 * names the slowest of each model whose id holds the first argument.
 */
public final class RealisticScenarios {
    private static final int COUNT = 1_000;

    private RealisticScenarios() {}

    record Timed(Model model, int seed, double seconds) {}

    /** Quickest first. The first pass warms the compiler; each pass draws new laws, so that nothing tabulated is reused. */
    static List<Timed> run(String idPart) {
        List<Timed> times = new ArrayList<>();
        List<Model> models = Catalogue.models();
        for (int pass = 0; pass < 2; pass++) {
            times.clear();
            for (int seed = 0; seed < COUNT; seed++) {
                Model model = models.get(seed % models.size());
                if (model.id().contains(idPart)) {
                    times.add(new Timed(
                            model, seed, seconds(RandomInputs.realistic(seed).of(model))));
                }
            }
        }
        times.sort(Comparator.comparingDouble(Timed::seconds));
        return times;
    }

    static double percentile(List<Timed> times, int percent) {
        return times.get((times.size() * percent + 99) / 100 - 1).seconds();
    }

    /** Processor time, which other programs do not disturb. A refusal is an answer too. */
    private static double seconds(Inputs inputs) {
        long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        try {
            Solution.of(inputs, Units.NONE);
        } catch (InputException refused) {
            System.err.println(inputs.model().id() + " refused a scenario: " + refused.getMessage());
        }
        return (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e9;
    }

    public static void main(String[] arguments) {
        List<Timed> all = run(arguments.length == 0 ? "" : arguments[0]);
        summarise("all", all);
        for (Model model : Catalogue.models()) {
            List<Timed> own =
                    all.stream().filter(timed -> timed.model().equals(model)).toList();
            if (!own.isEmpty()) {
                summarise(model.id(), own);
                own.stream()
                        .skip(own.size() - 4L)
                        .filter(timed -> timed.seconds() > 0.03)
                        .forEach(RealisticScenarios::describe);
            }
        }
    }

    private static void summarise(String name, List<Timed> times) {
        System.out.printf(
                "%s: median %.2f ms, 99 %% in %.1f ms, worst %.1f ms%n",
                name, 1e3 * percentile(times, 50), 1e3 * percentile(times, 99), 1e3 * percentile(times, 100));
    }

    private static void describe(Timed timed) {
        List<String> laws = Variables.laws(RandomInputs.realistic(timed.seed()).of(timed.model())).values().stream()
                .map(slot -> slot.law().describe())
                .toList();
        System.out.printf("    seed %d, %.0f ms: %s%n", timed.seed(), 1e3 * timed.seconds(), String.join("; ", laws));
    }
}
