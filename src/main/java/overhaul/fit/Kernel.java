package overhaul.fit;

/** One law of a family, as the likelihood sees it: functions of x, the standardised log of an age. */
interface Kernel {
    /** The log density of x. */
    void logDensity(double x, KernelTerm out);

    void logSurvival(double x, KernelTerm out);
}
