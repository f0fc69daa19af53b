package overhaul.fit;

import overhaul.fit.likelihood.Objective;
import overhaul.law.HazardLaw;

/** The log-likelihood of some records, up to a constant, in the working parameters of one family of laws. */
interface Likelihood extends Objective {
    HazardLaw law(double[] point);
}
