package overhaul.law;

/** A law with a density. */
public non-sealed interface ContinuousLaw extends Law {
    double density(double t);
}
