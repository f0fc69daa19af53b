package overhaul.ui.charts;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import overhaul.base.InputException;
import overhaul.chart.Scale;
import overhaul.chart.Viewport;
import overhaul.plot.Figure;
import overhaul.plot.Ink;
import overhaul.plot.Layer;
import overhaul.plot.Plot;
import overhaul.policy.DecisionAxis;
import overhaul.policy.Inputs;
import overhaul.policy.Optimum;
import overhaul.policy.Problem;
import overhaul.study.Scenario;
import overhaul.study.Study;

/** Lays the cost curves of compared scenarios, faded, under that of the selected one. For one background lane. */
final class ComparedCurves {
    private static final int POINTS = 160;

    /** More would bury the selected curve; the Compare tab shows them all. */
    private static final int MOST = 6;

    /** Kept so that a slider does not solve the compared scenarios again; empty for one that is refused. */
    private final Map<Inputs, Optional<Curve>> curves = new HashMap<>();

    private record Curve(double[] x, double[] costs, double at, double cost) {
        static Optional<Curve> of(Inputs inputs) {
            try {
                Problem problem = inputs.problem();
                Optimum optimum = problem.optimise(inputs.pins());
                DecisionAxis axis = problem.axis(optimum);
                double[] x = axis.grid(POINTS);
                double[] costs = axis.costs(problem, x);
                return IntStream.range(0, x.length)
                        .boxed()
                        .filter(i -> Double.isFinite(costs[i]))
                        .min(Comparator.comparingDouble(i -> costs[i]))
                        .map(least -> new Curve(x, costs, x[least], costs[least]));
            } catch (InputException refused) {
                return Optional.empty();
            }
        }
    }

    /** The other scenarios of the same model that are kept for comparison. */
    static List<Scenario> among(Study study, int selected) {
        List<Scenario> all = study.scenarios();
        String model = all.get(selected).model().id();
        return IntStream.range(0, all.size())
                .filter(i -> i != selected)
                .mapToObj(all::get)
                .filter(other -> other.compared() && other.model().id().equals(model))
                .limit(MOST)
                .toList();
    }

    /** The cost figure with the curves added, its axes widened to show each one's valley. */
    Figure over(Figure figure, List<Scenario> others) {
        curves.keySet().retainAll(others.stream().map(Scenario::inputs).toList());
        if (others.isEmpty()) {
            return figure;
        }
        Plot plot = figure.panels().get(0);
        Viewport view = Viewport.fitted(figure).get(0);
        List<Ink> inks = freeInks(plot);
        List<Layer> layers = new ArrayList<>();
        for (int i = 0; i < others.size(); i++) {
            Curve curve =
                    curves.computeIfAbsent(others.get(i).inputs(), Curve::of).orElse(null);
            if (curve != null) {
                Ink ink = inks.get(i % inks.size());
                layers.add(new Layer.Line(
                        "Compared: " + others.get(i).name(), curve.x, curve.costs, ink, Layer.Line.Style.FAINT));
                layers.add(new Layer.Points(
                        "", new double[] {curve.at}, new double[] {curve.cost}, ink, Layer.Points.Glyph.RING));
                view = new Viewport(reaching(view.x(), curve.at, 0, 0), reaching(view.y(), curve.cost, 0.08, 0.3));
            }
        }
        List<Plot> panels = new ArrayList<>(figure.panels());
        panels.set(
                0,
                plot.plus(layers)
                        .on(
                                plot.x().between(view.x().from(), view.x().to()),
                                plot.y().between(view.y().from(), view.y().to())));
        return new Figure(figure.title(), figure.subtitle(), panels, figure.stacked());
    }

    private static Scale reaching(Scale scale, double value, double below, double above) {
        double share = scale.share(value);
        double width = Math.max(1, share) - Math.min(0, share);
        return scale.part(
                Math.min(0, share - below * width),
                Math.max(1, share + (share > 1 ? Math.max(above, 0.15) : above) * width));
    }

    private static List<Ink> freeInks(Plot plot) {
        Set<Ink> used = plot.layers().stream()
                .flatMap(layer -> layer instanceof Layer.Line line ? Stream.of(line.ink()) : Stream.empty())
                .collect(Collectors.toSet());
        return Stream.concat(
                        IntStream.range(0, MOST).mapToObj(Ink::series).filter(ink -> !used.contains(ink)),
                        Stream.of(Ink.MUTED))
                .toList();
    }
}
