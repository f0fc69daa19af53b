package overhaul.fit;

/** A likelihood that can be carried over to a resample of its records, with the same working parameters. */
interface SampleLikelihood extends Likelihood {
    SampleLikelihood on(LogSample other);
}
