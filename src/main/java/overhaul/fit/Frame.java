package overhaul.fit;

import java.util.List;
import overhaul.law.ExponentialLaw;
import overhaul.law.GammaLaw;
import overhaul.law.HazardLaw;
import overhaul.law.LawFamily;
import overhaul.law.LogLogisticLaw;
import overhaul.law.LognormalLaw;
import overhaul.law.WeibullLaw;

/**
 * Standardises log ages, x = (ln t − centre) / spread, so that a fit takes the same steps in any unit of time, and
 * translates between a family's laws and its working parameters (u, v).
 */
record Frame(LawFamily family, double centre, double spread) {
    /** Centred on the failures, and wide enough that no term of the likelihood overflows at u = 0, v = 1. */
    static Frame around(LawFamily family, LogSample sample) {
        List<Weighted> failed = List.of(sample.failures, sample.upperEnds);
        double sum = 0;
        for (Weighted ages : failed) {
            for (int i = 0; i < ages.size; i++) {
                sum += ages.weight[i] * ages.x[i];
            }
        }
        double centre = sum / (sample.failures.total() + sample.upperEnds.total());
        double reach = 0;
        for (Weighted ages : List.of(sample.failures, sample.upperEnds, sample.lowerEnds, sample.survivors)) {
            for (int i = 0; i < ages.size; i++) {
                if (Double.isFinite(ages.x[i])) {
                    reach = Math.max(reach, Math.abs(ages.x[i] - centre));
                }
            }
        }
        return new Frame(family, centre, reach > 1e-9 ? reach / 3 : 1);
    }

    boolean admits(double v) {
        return family == LawFamily.GAMMA ? Math.abs(v) < 16 : v > 0;
    }

    Kernel kernel(double u, double v) {
        return switch (family) {
            case GAMMA -> new GammaKernel(u, v, spread);
            case LOGNORMAL -> new LocationScaleKernel.Normal(u, v);
            case LOGLOGISTIC -> new LocationScaleKernel.Logistic(u, v);
            default -> new LocationScaleKernel.Extreme(u, v);
        };
    }

    /** The v of a shape, which for the lognormal family is sigma. */
    double v(double shape) {
        return switch (family) {
            case GAMMA -> Math.log(shape);
            case LOGNORMAL -> spread / shape;
            default -> spread * shape;
        };
    }

    /** The u and v of a law of this family. */
    double[] working(HazardLaw law) {
        double[] fields = law.fieldValues();
        double v = v(family == LawFamily.EXPONENTIAL ? 1 : fields[family == LawFamily.LOGNORMAL ? 1 : 0]);
        double u = switch (family) {
            case GAMMA -> (Math.log(law.mean()) - centre) / spread;
            case LOGNORMAL -> v * (fields[0] - centre) / spread;
            default -> v * (Math.log(fields[fields.length - 1]) - centre) / spread;
        };
        return new double[] {u, v};
    }

    /** The law at a point, whether or not its numbers lie in the range that a study allows. */
    HazardLaw law(double u, double v) {
        double[][] fields = fields(u, v);
        return switch (family) {
            case EXPONENTIAL -> new ExponentialLaw(fields[0][0]);
            case GAMMA -> new GammaLaw(fields[0][0], fields[1][0]);
            case LOGNORMAL -> new LognormalLaw(fields[0][0], fields[1][0]);
            case LOGLOGISTIC -> new LogLogisticLaw(fields[0][0], fields[1][0]);
            default -> new WeibullLaw(fields[0][0], fields[1][0]);
        };
    }

    /** The law's fields, each with its derivatives by u and v. */
    double[][] fields(double u, double v) {
        if (family == LawFamily.GAMMA) {
            double shape = Math.exp(v);
            double scale = Math.exp(centre + spread * u - v);
            return new double[][] {{shape, 0, shape}, {scale, scale * spread, -scale}};
        }
        double sigma = spread / v;
        double mu = centre + sigma * u;
        double[] scale = {Math.exp(mu), Math.exp(mu) * sigma, -Math.exp(mu) * sigma * u / v};
        return switch (family) {
            case EXPONENTIAL -> new double[][] {scale};
            case LOGNORMAL -> new double[][] {{mu, sigma, -sigma * u / v}, {sigma, 0, -sigma / v}};
            default -> new double[][] {{v / spread, 0, 1 / spread}, scale};
        };
    }
}
