package overhaul.io.records;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import overhaul.base.InputException;
import overhaul.fit.Lifetimes;
import overhaul.io.table.Settings;
import overhaul.io.table.TableSource;
import overhaul.io.table.Workbooks;
import overhaul.numeric.Grids;

/** Seeded: untidy tables give the records of tidy ones, and mangled tables give records or a named refusal. */
class MangledTablesTest {
    private static final List<String> DEBRIS = List.of(
            "\"",
            ",",
            ";",
            "\t",
            "\n",
            "\r",
            "\0",
            "-",
            ".",
            "e999",
            "inf",
            "NaN",
            "0",
            "/",
            ":",
            "\uFEFF",
            "\uD800",
            "Total",
            "sep=",
            "sep=\"",
            "# ",
            "<",
            "&",
            "99999999999",
            "'",
            "=",
            "T",
            " ");

    @Test
    void untidyTablesGiveTheSameRecords() {
        Random random = new Random(1);
        for (int trial = 0; trial < 300; trial++) {
            double[] ages = random.ints(3 + random.nextInt(20), 1, 3_000_000)
                    .mapToDouble(hundredths -> hundredths / 100.0)
                    .toArray();
            double[] upper = Grids.map(ages, age -> random.nextBoolean() ? age : POSITIVE_INFINITY);
            Locale locale = pick(random, Locale.US, Locale.GERMANY, Locale.FRANCE);
            String delimiter = pick(random, ",", ";", "\t", "; ");
            String[] status = pick(
                            random,
                            "status,1,0",
                            "Censored,0,1",
                            "EVENT,F,S",
                            "failed,TRUE,FALSE",
                            "State,Failure,suspended")
                    .split(",", -1);
            String format = pick(random, "%.2f", "%,.2f");
            List<String> lines = new ArrayList<>(Arrays.asList(
                    pick(random, "", "Report, 2024\n", "Site" + delimiter + "North\nDate" + delimiter + "2024-01-31\n")
                            .split("\n", -1)));
            lines.add(String.join(delimiter, "tag", pick(random, "time", " Hours ", "Age [h]"), status[0]));
            for (int row = 0; row < ages.length; row++) {
                String age = String.format(locale, format, ages[row]);
                lines.add(String.join(
                        delimiter,
                        "É" + row,
                        delimiter.equals(",") ? '"' + age + '"' : age,
                        status[upper[row] == ages[row] ? 1 : 2] + pick(random, "", " ")));
                if (random.nextInt(9) == 0) {
                    lines.add(pick(random, "", "  ", delimiter));
                }
            }
            String text = String.join(pick(random, "\n", "\r\n"), lines).replace('\u202F', '\u00A0');
            byte[] bytes = text.getBytes(Charset.forName(pick(random, "UTF-8", "UTF-16", "windows-1252")));
            assertThat(RecordsTable.read(TableSource.of("t", bytes), Settings.NONE)
                            .records())
                    .as(text)
                    .isEqualTo(new Lifetimes(ages, upper, new double[ages.length], Grids.map(ages, age -> 1)));
        }
    }

    @Test
    void mangledTextGivesRecordsOrARefusal() {
        Random random = new Random(2);
        List<String> seeds = new ArrayList<>(List.of("lower,upper,count,entry\n0,5,2,0\n5,9,1,1\n9,,4,2\n"));
        new TreeMap<>(SampleRecords.files())
                .values()
                .forEach(text ->
                        seeds.add(String.join("\n", text.lines().limit(9).toList())));
        int read = 0;
        for (int trial = 0; trial < 1_500; trial++) {
            String seed = seeds.get(trial % seeds.size());
            Settings settings = Settings.NONE
                    .with(RecordSetting.AS_OF, "2025-12-31")
                    .with(Role.UNIT, seed.contains("Machine") ? "1" : null);
            read += survives(mangled(seed, random).getBytes(StandardCharsets.UTF_8), settings) ? 1 : 0;
        }
        assertThat(read).isBetween(100, 1_400);
    }

    @Test
    void mangledWorkbooksGiveRecordsOrARefusal() {
        Random random = new Random(3);
        String rows =
                "<row r='1'><c r='A1' t='s'><v>0</v></c></row><row r='2'><c r='A2' s='0'><v>12.5</v></c></row><row><c t='inlineStr'><is><t>7</t></is></c></row>";
        int read = 0;
        for (int trial = 0; trial < 500; trial++) {
            String texts = "<si><t>time</t></si>";
            byte[] book = Workbooks.raw(
                    Stream.of(trial % 3 == 0 ? mangled(rows, random) : rows),
                    Stream.of(trial % 3 == 1 ? mangled(texts, random) : texts));
            if (trial % 3 == 2) {
                book[random.nextInt(book.length)] = (byte) random.nextInt();
            }
            read += survives(book, Settings.NONE) ? 1 : 0;
        }
        assertThat(read).isBetween(10, 490);
    }

    private static boolean survives(byte[] bytes, Settings settings) {
        try {
            Lifetimes lives = RecordsTable.read(TableSource.of("mangled", bytes), settings)
                    .records()
                    .asLifetimes();
            for (int row = 0; row < lives.rows(); row++) {
                assertThat(lives.lower()[row]).isFinite().isBetween(0.0, lives.upper()[row]);
                assertThat(lives.entry()[row]).isBetween(0.0, lives.upper()[row]);
            }
            return true;
        } catch (InputException refusal) {
            assertThat(refusal.getMessage())
                    .startsWith("mangled: ")
                    .hasSizeLessThan(1_500)
                    .doesNotContain("\n", "Exception");
            return false;
        }
    }

    private static String mangled(String seed, Random random) {
        StringBuilder text = new StringBuilder(seed);
        for (int edit = random.nextInt(3); edit >= 0; edit--) {
            int at = random.nextInt(text.length() + 1);
            text.replace(
                    at,
                    at + pick(random, 0, 0, 1, 2, 30),
                    random.nextInt(4) == 0 ? "" : DEBRIS.get(random.nextInt(DEBRIS.size())));
        }
        return text.toString();
    }

    @SafeVarargs
    private static <T> T pick(Random random, T... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
