package overhaul.law;

/** A law on finitely many equally likely values. */
public sealed interface DiscreteLaw extends Law permits ConstantLaw, EmpiricalLaw {
    /** The values in ascending order, repeats kept. Callers must not change the array. */
    double[] atoms();
}
