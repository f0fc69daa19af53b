package overhaul.fit;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import overhaul.law.Law;

/**
 * The figures that an engineer asks for first. B10 is the age by which 10 % have failed.
 *
 * @param reliability the share that survives the age asked for, if one was
 */
public record LifeFigures(Bounded b1, Bounded b10, Bounded b50, Bounded mean, Optional<Reliability> reliability) {
    /** The share of units that survive an age. */
    public record Reliability(double age, Bounded share) {}

    /** The four lives, under B1, B10, B50 and mean. */
    public Map<String, Bounded> lives() {
        return keyed(b1, b10, b50, mean);
    }

    /** The same of any law, with no bounds. */
    public static Map<String, Double> livesOf(Law law) {
        return keyed(law.quantile(0.01), law.quantile(0.1), law.quantile(0.5), law.mean());
    }

    private static <T> Map<String, T> keyed(T b1, T b10, T b50, T mean) {
        Map<String, T> lives = new LinkedHashMap<>();
        lives.put("B1", b1);
        lives.put("B10", b10);
        lives.put("B50", b50);
        lives.put("mean", mean);
        return lives;
    }
}
