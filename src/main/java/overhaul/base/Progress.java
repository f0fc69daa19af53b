package overhaul.base;

/** Hears how far a long job has come. It may be called from any thread. */
@FunctionalInterface
public interface Progress {
    Progress NONE = fraction -> {};

    void report(double fraction);
}
