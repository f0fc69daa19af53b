package overhaul.model;

import java.util.List;

/**
 * A policy ready to be played out.
 *
 * @param stories renewal processes that run side by side, each on its own; their cost rates add up
 * @param tracks the rows on which the stories draw when watched
 * @param discountRate where above 0, the cost rate is ρ·E[discounted cycle cost] / (1 − E[exp(−ρ·length)])
 * @param note what a reader of the result must know, such as a horizon that stands in for an endless cycle; or empty
 */
public record Simulator(List<Story> stories, List<Track> tracks, double discountRate, String note) {
    public static Simulator of(Story story, Track... tracks) {
        return new Simulator(List.of(story), List.of(tracks), 0, "");
    }

    public Simulator discounted(double rate) {
        return new Simulator(stories, tracks, rate, note);
    }

    public Simulator noted(String text) {
        return new Simulator(stories, tracks, discountRate, text);
    }
}
