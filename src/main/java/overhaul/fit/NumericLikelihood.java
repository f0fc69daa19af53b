package overhaul.fit;

import java.util.function.Function;
import overhaul.fit.likelihood.Box;
import overhaul.fit.likelihood.Derivatives;
import overhaul.law.HazardLaw;

/** The likelihood of any family of laws, with derivatives by finite differences. */
record NumericLikelihood(LogSample sample, Function<double[], HazardLaw> laws, Box box) implements SampleLikelihood {
    @Override
    public NumericLikelihood on(LogSample other) {
        return new NumericLikelihood(other, laws, box);
    }

    @Override
    public Derivatives at(double[] point) {
        return Derivatives.numerically(near -> sample.logLikelihood(laws.apply(near)), point, box);
    }

    @Override
    public HazardLaw law(double[] point) {
        return laws.apply(point);
    }
}
