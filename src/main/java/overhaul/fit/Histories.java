package overhaul.fit;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.List;

/** The failures of repairable systems. */
public record Histories(List<History> systems) implements Records {
    /** Under minimal repair, each stretch up to a failure or the end is a life truncated at the failure before. */
    @Override
    public Lifetimes asLifetimes() {
        int rows = systems.stream()
                .mapToInt(system -> system.failures().length + 1)
                .sum();
        Lifetimes lives = new Lifetimes(new double[rows], new double[rows], new double[rows], new double[rows]);
        Arrays.fill(lives.count(), 1);
        int row = 0;
        for (History system : systems) {
            int failures = system.failures().length;
            lives.entry()[row] = system.start();
            System.arraycopy(system.failures(), 0, lives.lower(), row, failures);
            System.arraycopy(system.failures(), 0, lives.upper(), row, failures);
            System.arraycopy(system.failures(), 0, lives.entry(), row + 1, failures);
            row += failures;
            lives.lower()[row] = system.end();
            lives.upper()[row++] = POSITIVE_INFINITY;
        }
        return lives;
    }
}
