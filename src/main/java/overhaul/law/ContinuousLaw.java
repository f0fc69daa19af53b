package overhaul.law;

/** A law with a density. */
public sealed interface ContinuousLaw extends Law permits HazardLaw, UniformLaw {
    double density(double t);
}
