package overhaul.fit.likelihood;

/** A smooth function to be maximised within a box. It may be shared between threads. */
public interface Objective {
    Box box();

    /** Not finite where the point is not allowed. */
    Derivatives at(double[] point);
}
