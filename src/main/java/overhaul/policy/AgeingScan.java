package overhaul.policy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import overhaul.base.Cancellation;
import overhaul.law.Rise;
import overhaul.numeric.Grids;
import overhaul.numeric.Roots;

/**
 * Finds every age at which Σ m (t h − Λ) climbs through R, which is every valley of (R + Σ m Λ)/T. Between kinks the sum
 * is gained − lost, both of which only grow. That bounds it on any stretch, so halving can drop those with no root.
 */
final class AgeingScan {
    /** A dip that lowers the cost rate by less than this share, on a slope that goes on past it, may be overlooked. */
    private static final double SHALLOW = 1e-9;

    private record Probe(double time, double gained, double lost) {
        double ageing() {
            return gained - lost;
        }
    }

    /** From its start, an item's hazard either rises or falls, while the other of its two totals stays at {@code held}. */
    private record Phase(double start, boolean rising, double held) {}

    private final MinimalRepairCost.Item[] items;
    private final double renewalCost;
    private final List<List<Phase>> phases = new ArrayList<>();
    private final List<Double> found = new ArrayList<>();

    AgeingScan(MinimalRepairCost.Item[] items, double renewalCost) {
        this.items = items;
        this.renewalCost = renewalCost;
    }

    /** In ascending order. */
    List<Double> roots(double shortest, double longest) {
        double from = shortest;
        Probe before = null;
        double[][] kinks = Arrays.stream(items).map(item -> item.life().kinks()).toArray(double[][]::new);
        for (double kink : Grids.sortedDistinct(Grids.sortedDistinct(kinks), new double[] {longest})) {
            double to = Math.max(from, Math.nextDown(kink));
            phases.clear();
            for (MinimalRepairCost.Item item : items) {
                phases.add(phases(item, from, to));
            }
            Probe first = probe(from);
            if (before != null && turnsUp(before, first)) {
                found.add(Math.nextDown(from));
            }
            before = probe(to);
            between(first, before);
            from = Math.nextUp(kink);
        }
        return found;
    }

    private static List<Phase> phases(MinimalRepairCost.Item item, double from, double to) {
        List<Phase> all = new ArrayList<>(List.of(new Phase(from, false, 0)));
        double held = 0;
        for (Rise rise : item.life().hazardRises()) {
            if (rise.to() > from && rise.from() < to) {
                held -= rise.from() > from ? item.ageing(rise.from()) : 0;
                all.add(new Phase(rise.from(), true, held));
                if (rise.to() < to) {
                    held += item.ageing(rise.to());
                    all.add(new Phase(rise.to(), false, held));
                }
            }
        }
        return all;
    }

    private Probe probe(double time) {
        Cancellation.check();
        double gained = 0;
        double lost = 0;
        for (int i = 0; i < items.length; i++) {
            List<Phase> all = phases.get(i);
            int last = all.size() - 1;
            while (all.get(last).start() > time) {
                last--;
            }
            Phase phase = all.get(last);
            double now = items[i].ageing(time);
            gained += phase.rising() ? phase.held() + now : phase.held();
            lost += phase.rising() ? phase.held() : phase.held() - now;
        }
        return new Probe(time, gained, lost);
    }

    private boolean turnsUp(Probe low, Probe high) {
        return low.ageing() < renewalCost && high.ageing() >= renewalCost;
    }

    private void between(Probe low, Probe high) {
        if (!(high.gained() - low.lost() >= renewalCost && low.gained() - high.lost() < renewalCost)) {
            return;
        }
        double width = Math.log(high.time()) - Math.log(low.time());
        double wobble = Math.min(high.gained() - low.gained(), high.lost() - low.lost());
        double size = renewalCost + Math.abs(low.gained()) + Math.abs(low.lost());
        boolean resolved = wobble <= 0 || width < 1e-9 || (width < 1 && wobble * width <= SHALLOW * size);
        if (!resolved || (turnsUp(low, high) && width > 1)) {
            Probe middle = probe(Math.sqrt(low.time()) * Math.sqrt(high.time()));
            between(low, middle);
            between(middle, high);
        } else if (turnsUp(low, high)) {
            found.add(Roots.between(t -> probe(t).ageing() - renewalCost, low.time(), high.time()));
        }
    }
}
