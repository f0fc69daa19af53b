package overhaul.io.records;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import overhaul.base.InputException;
import overhaul.fit.Lifetimes;
import overhaul.io.table.RowSetting;
import overhaul.io.table.Setting;
import overhaul.io.table.Settings;
import overhaul.io.table.TableSetting;
import overhaul.io.table.TableSource;

/**
 * Each table in {@code src/test/resources/layouts} gives its records, or asks its question and gives them once answered. In
 * "gives", 5 is a failure, 5+ a suspension, 4..5 an interval, 3x5 three units and 5@2 an entry at 2. Options are parted by bars.
 */
class LayoutsTest {
    private static final Pattern KEY = Pattern.compile("(gives|asks|answer|options|unit): (.*)");
    private static final Pattern UNITS =
            Pattern.compile("(?:(\\d+)x)?(\\d+(?:\\.\\d+)?)(?:(\\+)|\\.\\.([\\d.]+))?(?:@([\\d.]+))?");

    private record Layout(String table, Map<String, String> keys) {}

    static Stream<Named<Layout>> layouts() throws IOException {
        List<Named<Layout>> layouts = new ArrayList<>();
        for (String file : List.of("public.txt", "plants.txt", "traps.txt", "doubts.txt")) {
            Stream.of(Files.readString(Path.of("src/test/resources/layouts", file))
                            .split("\n== ", -1))
                    .skip(1)
                    .forEach(text -> layouts.add(parsed(text)));
        }
        return layouts.stream();
    }

    @ParameterizedTest
    @MethodSource("layouts")
    void givesItsRecordsOrAsks(Layout layout) {
        Map<String, String> keys = layout.keys();
        Settings settings = with(Settings.NONE, keys.getOrDefault("options", ""));
        TableSource source = TableSource.pasted(layout.table());
        if (keys.containsKey("asks")) {
            assertThatThrownBy(() -> RecordsTable.read(source, settings))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining(keys.get("asks"));
        }
        if (keys.containsKey("gives") || !keys.containsKey("asks")) {
            Reading reading = RecordsTable.read(source, with(settings, keys.getOrDefault("answer", "")));
            assertThat(tally(reading.records().asLifetimes())).isEqualTo(tally(keys.get("gives")));
            if (keys.containsKey("unit")) {
                assertThat(reading.scale().map(AgeScale::plural)).hasValue(keys.get("unit"));
            }
        }
    }

    private static Named<Layout> parsed(String text) {
        Map<String, String> keys = new HashMap<>();
        StringBuilder table = new StringBuilder();
        text.lines().skip(1).forEach(line -> {
            Matcher key = KEY.matcher(line);
            if (key.matches()) {
                keys.put(key.group(1), key.group(2));
            } else {
                table.append(line).append('\n');
            }
        });
        return Named.of(text.lines().findFirst().orElseThrow(), new Layout(table.toString(), keys));
    }

    private static Settings with(Settings first, String options) {
        Settings settings = first;
        String[] words = options.split("\\|", -1);
        for (int i = 0; i + 1 < words.length; i += 2) {
            String flag = words[i];
            Setting setting = Stream.<Setting[]>of(
                            Role.values(), RecordSetting.values(), RowSetting.values(), TableSetting.values())
                    .flatMap(Stream::of)
                    .filter(each -> each.flag().equals(flag))
                    .findFirst()
                    .orElseThrow();
            settings = settings.withAll(
                    setting,
                    Stream.concat(settings.all(setting).stream(), Stream.of(words[i + 1]))
                            .toList());
        }
        return settings;
    }

    private static Map<String, Double> tally(String notation) {
        Map<String, Double> units = new TreeMap<>();
        for (Matcher each = UNITS.matcher(notation); each.find(); ) {
            double lower = Double.parseDouble(each.group(2));
            double upper = each.group(3) != null ? POSITIVE_INFINITY : number(each.group(4), lower);
            add(units, lower, upper, number(each.group(5), 0), number(each.group(1), 1));
        }
        return units;
    }

    private static Map<String, Double> tally(Lifetimes lives) {
        Map<String, Double> units = new TreeMap<>();
        for (int row = 0; row < lives.rows(); row++) {
            add(units, lives.lower()[row], lives.upper()[row], lives.entry()[row], lives.count()[row]);
        }
        return units;
    }

    /** Leaves out what tells nothing: no units, or none watched for any time. */
    private static void add(Map<String, Double> units, double lower, double upper, double entry, double count) {
        if (count > 0 && (upper < POSITIVE_INFINITY || lower > entry)) {
            units.merge((float) lower + ".." + (float) upper + "@" + (float) entry, count, Double::sum);
        }
    }

    private static double number(String text, double otherwise) {
        return text == null ? otherwise : Double.parseDouble(text);
    }
}
