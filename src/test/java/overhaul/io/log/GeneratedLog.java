package overhaul.io.log;

import static java.lang.Double.POSITIVE_INFINITY;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;

/** Plays out a plant whose laws are known, and writes its work orders. Run it from the root to write the sample again. */
public final class GeneratedLog {
    static final Path SAMPLE = Path.of("examples", "work-orders.csv");

    private static final LocalDate START = LocalDate.of(2017, 1, 1);
    private static final List<String> FAULTS = List.of("failed", "damaged, replace", "broken", "noisy");

    /**
     * A part with a Weibull life in days, replaced on plan at about an age.
     *
     * @param ageRetained 0 where a repair renews the part, 1 where it is minimal, and Kijima's q between
     */
    public record Part(
            String name,
            double shape,
            double scale,
            double ageRetained,
            double plannedAge,
            double plannedCost,
            double failureCost) {}

    private record Order(int day, String type, String asset, String part, String text, double cost, double downtime) {}

    private final Random random;
    private final List<Order> orders = new ArrayList<>();

    public GeneratedLog(long seed, int assets, int days, List<Part> parts) {
        random = new Random(seed);
        for (int asset = 1; asset <= assets; asset++) {
            String name = "P-" + (100 + asset);
            for (Part part : parts) {
                play(name, part, days);
            }
            for (int day = random.nextInt(365); day < days; day += 365) {
                orders.add(new Order(day, "Inspection", name, "", "Yearly vibration survey", cost(120), 0));
            }
        }
        orders.sort(Comparator.comparingInt(Order::day));
    }

    public static void main(String[] arguments) throws IOException {
        Files.writeString(SAMPLE, sample());
    }

    static String sample() {
        return "# Generated sample: not real records.\n"
                + new GeneratedLog(
                                2030,
                                14,
                                3_287,
                                List.of(
                                        new Part("Mechanical seal", 3, 420, 0, 540, 900, 4_200),
                                        new Part("Bearing", 2.4, 800, 0, 700, 700, 3_500),
                                        new Part("Gearbox", 2.4, 450, 1, 1_500, 9_000, 1_400),
                                        new Part("Coupling", 1, 700, 0, 500, 600, 900),
                                        new Part("Pressure sensor", 0.6, 400, 0, POSITIVE_INFINITY, 0, 650),
                                        new Part("Impeller", 3.5, 850, 0, POSITIVE_INFINITY, 0, 2_600)))
                        .csv();
    }

    /** The first orders of a plant with 200 parts, some of each pattern, and as many assets as about ten years need. */
    public static String plant(int orders) {
        List<Part> parts = IntStream.range(0, 200)
                .mapToObj(i -> new Part(
                        "Part " + i,
                        0.7 + 0.4 * (i % 7),
                        300 + 3 * i,
                        i % 10 == 0 ? 1 : 0,
                        700,
                        i % 10 == 0 ? 9_000 : 500,
                        2_000))
                .toList();
        GeneratedLog log = new GeneratedLog(1, orders / 1_500, 3_652, parts);
        log.orders.subList(orders, log.orders.size()).clear();
        return log.csv();
    }

    public String csv() {
        StringBuilder text =
                new StringBuilder("Order,Date,Equipment,Order type,Component,Description,Cost (EUR),Downtime (h)\n");
        int number = 4_000_000;
        for (Order order : orders) {
            text.append(String.join(
                            ",",
                            Integer.toString(++number),
                            START.plusDays(order.day()).toString(),
                            order.asset(),
                            order.type(),
                            order.part(),
                            order.text().contains(",") ? '"' + order.text() + '"' : order.text(),
                            Double.toString(Math.round(100 * order.cost()) / 100.0),
                            Double.toString(Math.round(2 * order.downtime()) / 2.0)))
                    .append('\n');
        }
        return text.toString();
    }

    /** The plant has run for a while when the log starts. */
    private void play(String asset, Part part, int days) {
        double renewed = -2 * part.scale() * random.nextDouble();
        while (renewed < days) {
            double due = part.plannedAge() * (0.9 + 0.2 * random.nextDouble());
            double age = life(part, 0);
            for (; age < due && renewed + age < days; age += life(part, part.ageRetained() * age)) {
                add(renewed + age, days, asset, part, true);
                if (part.ageRetained() == 0) {
                    break;
                }
            }
            if (age >= due) {
                add(renewed + due, days, asset, part, false);
            }
            renewed += Math.min(age, due);
        }
    }

    /** The time to the next failure, from a virtual age. */
    private double life(Part part, double age) {
        double hazard = StrictMath.pow(age / part.scale(), part.shape()) - StrictMath.log(1 - random.nextDouble());
        return part.scale() * StrictMath.pow(hazard, 1 / part.shape()) - age;
    }

    private void add(double time, int days, String asset, Part part, boolean failure) {
        if (time >= 0 && time < days) {
            String text = failure
                    ? part.name() + " " + FAULTS.get(random.nextInt(FAULTS.size()))
                    : "Scheduled change of " + part.name().toLowerCase(Locale.ROOT);
            orders.add(new Order(
                    (int) time,
                    failure ? "Breakdown" : "Preventive",
                    asset,
                    part.name(),
                    text,
                    cost(failure ? part.failureCost() : part.plannedCost()),
                    cost(failure ? 6 : 1)));
        }
    }

    private double cost(double mean) {
        return mean * (0.7 + 0.6 * random.nextDouble());
    }
}
