package overhaul.fit;

import java.util.OptionalDouble;
import java.util.function.DoubleSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import overhaul.base.Cancellation;
import overhaul.fit.likelihood.Box;
import overhaul.fit.likelihood.Derivatives;
import overhaul.law.HazardLaw;
import overhaul.law.WeibullLaw;

/**
 * Kijima's (1989) first model with a Weibull life. A repair at running time t leaves the virtual age qt, so a gap of
 * length g that starts there adds Λ(qt) − Λ(qt + g), and ln h(qt + g) if a failure ends it. The parameters are u, the
 * shape v, and q, with ln Λ(a) = z = v ln(a/unit) − u.
 *
 * <p>A system that came under observation late counts from its first failure, since its virtual age is unknown until
 * then. Failures at the same moment count once.
 */
final class ImperfectRepairLikelihood implements Likelihood {
    static final int Q = 2;
    /** Stands for 0, where the derivative in q may be infinite. */
    static final double LEAST_Q = 1e-9;

    private final Histories histories;
    private final double unit;
    private final Box box;
    /** By the gap's place among all gaps. */
    private final IntToDoubleFunction weights;

    ImperfectRepairLikelihood(Histories histories, double unit, OptionalDouble fixedShape) {
        this(
                histories,
                unit,
                Box.open(3)
                        .with(
                                1,
                                fixedShape.orElse(Double.NEGATIVE_INFINITY),
                                fixedShape.orElse(Double.POSITIVE_INFINITY))
                        .with(Q, LEAST_Q, 1),
                gap -> 1);
    }

    private ImperfectRepairLikelihood(Histories histories, double unit, Box box, IntToDoubleFunction weights) {
        this.histories = histories;
        this.unit = unit;
        this.box = box;
        this.weights = weights;
    }

    /** With a weight drawn for each gap. */
    ImperfectRepairLikelihood reweighted(DoubleSupplier draws) {
        double[] drawn = DoubleStream.generate(draws)
                .limit(histories.systems().stream()
                        .mapToLong(system -> system.failures().length + 1L)
                        .sum())
                .toArray();
        return new ImperfectRepairLikelihood(histories, unit, box, gap -> drawn[gap]);
    }

    @Override
    public Box box() {
        return box;
    }

    @Override
    public HazardLaw law(double[] point) {
        return new WeibullLaw(point[1], unit * Math.exp(point[0] / point[1]));
    }

    @Override
    public Derivatives at(double[] point) {
        Derivatives sum = new Derivatives(3);
        double[] slope = new double[3];
        int gap = 0;
        for (History system : histories.systems()) {
            Cancellation.check();
            double start = 0;
            boolean known = system.start() == 0;
            for (int i = 0; i <= system.failures().length; i++) {
                boolean fails = i < system.failures().length;
                double end = fails ? system.failures()[i] : system.end();
                double weight = weights.applyAsDouble(gap++);
                if (known && end > start) {
                    add(point, start, end - start, -weight, fails ? weight : 0, slope, sum);
                    if (start > 0) {
                        add(point, start, 0, weight, 0, slope, sum);
                    }
                }
                start = end;
                known = true;
            }
        }
        return sum;
    }

    /** Adds exposed · Λ(a) + failed · ln h(a) at the virtual age a = qt + g, where ln h = ln v + z − ln a. */
    private void add(
            double[] point, double t, double g, double exposed, double failed, double[] slope, Derivatives sum) {
        double v = point[1];
        double age = point[Q] * t + g;
        double x = Math.log(age / unit);
        double byQ = t / age;
        double z = v * x - point[0];
        double hazard = exposed * Math.exp(z);
        double byZ = hazard + failed;
        slope[0] = -1;
        slope[1] = x;
        slope[Q] = v * byQ;
        sum.value += hazard;
        for (int i = 0; i < slope.length; i++) {
            sum.gradient[i] += byZ * slope[i];
        }
        sum.addOuterProduct(hazard, slope);
        sum.hessian[Q][1] += byZ * byQ;
        sum.hessian[Q][Q] -= byZ * v * byQ * byQ;
        if (failed > 0) {
            sum.value += failed * (Math.log(v / age) + z);
            sum.gradient[1] += failed / v;
            sum.gradient[Q] -= failed * byQ;
            sum.hessian[1][1] -= failed / (v * v);
            sum.hessian[Q][Q] += failed * byQ * byQ;
        }
    }
}
