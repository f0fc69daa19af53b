package overhaul.model.hybrid;
/**
 * What happens between two ages to a line that stops at its first failure.
 *
 * @param time the mean time that it runs, ∫ S
 * @param failureCost Σ kᵢ pᵢ
 * @param survival the chance that it reaches the end
 */
record Window(double time, double failureCost, double survival) {
    static final Window EMPTY = new Window(0, 0, 1);

    /** This window and the one that starts where it ends. */
    Window then(Window next) {
        return survival == 0
                ? this
                : new Window(
                        time + survival * next.time,
                        failureCost + survival * next.failureCost,
                        survival * next.survival);
    }
}
