package overhaul.policy;

import java.util.List;

/**
 * A policy ready to be played out.
 *
 * @param processes renewal processes that run side by side, each on its own; their cost rates add up
 * @param tracks the rows on which the processes draw when watched
 * @param discountRate where above 0, the cost rate is ρ·E[discounted cycle cost] / (1 − E[exp(−ρ·length)])
 * @param note what a reader of the result must know, such as a horizon that stands in for an endless cycle; or empty
 */
public record Simulator(List<RenewalProcess> processes, List<Track> tracks, double discountRate, String note) {
    public static Simulator of(RenewalProcess process, Track... tracks) {
        return new Simulator(List.of(process), List.of(tracks), 0, "");
    }

    public Simulator discounted(double rate) {
        return new Simulator(processes, tracks, rate, note);
    }

    public Simulator noted(String text) {
        return new Simulator(processes, tracks, discountRate, text);
    }
}
