package overhaul.fit;

import java.util.OptionalDouble;
import overhaul.fit.likelihood.Box;
import overhaul.fit.likelihood.Derivatives;
import overhaul.law.HazardLaw;

/** The likelihood of a family with a position u and a shape v, by its kernel's own derivatives. */
record SimpleLikelihood(LogSample sample, Frame frame, Box box) implements Likelihood {
    static SimpleLikelihood of(LogSample sample, Frame frame, OptionalDouble fixedV) {
        Box box = Box.open(2);
        return new SimpleLikelihood(
                sample, frame, fixedV.isPresent() ? box.with(1, fixedV.getAsDouble(), fixedV.getAsDouble()) : box);
    }

    @Override
    public Derivatives at(double[] point) {
        Derivatives sum = new Derivatives(2);
        if (frame.admits(point[1]) && Double.isFinite(point[0])) {
            sample.logLikelihood(frame.kernel(point[0], point[1]), frame.centre(), frame.spread())
                    .addTo(sum, 1, 0);
        } else {
            sum.value = Double.NaN;
        }
        return sum;
    }

    @Override
    public HazardLaw law(double[] point) {
        return frame.law(point[0], point[1]);
    }
}
