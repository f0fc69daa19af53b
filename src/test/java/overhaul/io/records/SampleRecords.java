package overhaul.io.records;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;

/** Generates the files of examples/records. Run it from the repository's root to write them again. */
public final class SampleRecords {
    static final Path FOLDER = Path.of("examples", "records");

    private SampleRecords() {}

    public static void main(String[] arguments) throws IOException {
        Files.createDirectories(FOLDER);
        for (Map.Entry<String, String> file : files().entrySet()) {
            Files.writeString(FOLDER.resolve(file.getKey()), file.getValue());
        }
    }

    static Map<String, String> files() {
        return Map.of(
                "fan-bearings.csv",
                fanBearings(new Random(2024)),
                "pump-seals.csv",
                pumpSeals(new Random(2025)),
                "compressors.csv",
                compressors(new Random(2026)),
                "repair-bills.csv",
                repairBills(new Random(2027)),
                "actuators.csv",
                actuators(new Random(2028)));
    }

    /** As a European spreadsheet saves it, with a title, semicolons, decimal commas and untidy statuses. */
    private static String fanBearings(Random random) {
        StringBuilder text = new StringBuilder(
                "Dryer fan bearings;;\nGenerated sample: not real records;;\n;;\nPosition;Running hours;Status\n");
        for (int row = 1; row <= 60; row++) {
            double life = weibull(random, 2.4, 18_000);
            double watched = 4_000 + 22_000 * random.nextDouble();
            List<String> words = life < watched
                    ? List.of("Failed", "failed", "FAILED ")
                    : List.of("Running", "running", " in service");
            text.append(String.format(
                    Locale.GERMANY, "F-%03d;%,.1f;%s\n", row, Math.min(life, watched), words.get(random.nextInt(3))));
            text.append(row == 30 ? ";;\n" : "");
        }
        return text.toString();
    }

    private static String pumpSeals(Random random) {
        DateTimeFormatter dayFirst = DateTimeFormatter.ofPattern("dd/MM/yyyy", Locale.ROOT);
        LocalDate asOf = LocalDate.of(2025, 12, 31);
        StringBuilder text = new StringBuilder(
                "# Generated sample: not real records. As of 2025-12-31.\nSeal,Installed,Removed,Status\n");
        for (int row = 1; row <= 40; row++) {
            LocalDate installed = asOf.minusDays(100 + random.nextInt(1_500));
            long life = (long) Math.ceil(weibull(random, 1.8, 700));
            LocalDate removed = installed.plusDays(Math.min(life, 900));
            String ending = removed.isAfter(asOf)
                    ? ",running"
                    : dayFirst.format(removed) + (life > 900 ? ",preventive" : ",failed");
            text.append(String.format(Locale.ROOT, "S-%02d,%s,%s\n", row, dayFirst.format(installed), ending));
        }
        return text.toString();
    }

    /** A power-law process: the cumulative hazard grows by a unit exponential between failures. */
    private static String compressors(Random random) {
        StringBuilder text = new StringBuilder("# Generated sample: not real records.\nMachine,Age (hours),Event\n");
        for (int machine = 1; machine <= 6; machine++) {
            long end = 15_000 + 500 * random.nextInt(30);
            for (double hazard = weibull(random, 1, 1); ; hazard += weibull(random, 1, 1)) {
                long age = (long) Math.ceil(7_000 * StrictMath.pow(hazard, 1 / 1.7));
                if (age >= end) {
                    break;
                }
                text.append("K-" + machine + "," + age + ",repair\n");
            }
            text.append("K-" + machine + "," + end + ",end\n");
        }
        return text.toString();
    }

    private static String repairBills(Random random) {
        StringBuilder text = new StringBuilder("# Generated sample: not real records.\nBill (EUR)\n");
        for (int row = 0; row < 50; row++) {
            text.append(String.format(Locale.ROOT, "%.2f\n", StrictMath.exp(3.7 + 0.6 * random.nextGaussian())));
        }
        return text.toString();
    }

    /** Early electrical faults compete with wear, which comes sooner to one supplier's gears. */
    private static String actuators(Random random) {
        StringBuilder text =
                new StringBuilder("# Generated sample: not real records.\nKilocycles,Failure mode,Supplier\n");
        for (int row = 0; row < 80; row++) {
            boolean north = row % 2 == 0;
            double board = weibull(random, 0.6, 1_500);
            double gear = weibull(random, 4, north ? 420 : 320);
            double watched = 200 + 300 * random.nextDouble();
            double age = Math.min(watched, Math.min(board, gear));
            String mode = age == watched ? "Running" : age == board ? "Board" : "Gear";
            text.append((long) Math.ceil(age) + "," + mode + "," + (north ? "North" : "South") + "\n");
        }
        return text.toString();
    }

    private static double weibull(Random random, double shape, double scale) {
        return scale * StrictMath.pow(-StrictMath.log1p(-random.nextDouble()), 1 / shape);
    }
}
