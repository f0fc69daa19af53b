package overhaul.papers;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import overhaul.base.Resources;
import overhaul.io.Example;
import overhaul.policy.Inputs;
import overhaul.policy.Optimum;

/** A paper and what can be replayed from it. */
public record Paper(String authors, List<Replay> replays) {
    public static List<Paper> all() {
        return List.of(LaiPaper.paper(), HsuPaper.paper(), RanganPaper.paper(), NursantiPaper.paper());
    }

    /** A scenario of a bundled example. */
    static Inputs example(String id, int scenario) {
        return Example.find(id).orElseThrow().study().scenarios().get(scenario).inputs();
    }

    /** The rows of a printed table, each cell as printed, by its column's heading. */
    static List<Map<String, String>> printed(String table) {
        List<String[]> lines = new String(Resources.bytes("papers/" + table + ".tsv"), StandardCharsets.UTF_8)
                .lines()
                .map(line -> line.split("\t", -1))
                .toList();
        String[] headings = lines.get(0);
        return lines.stream()
                .skip(1)
                .map(cells -> IntStream.range(0, headings.length)
                        .boxed()
                        .collect(Collectors.toMap(i -> headings[i], i -> cells[i])))
                .toList();
    }

    static String cell(Map<String, String> row, String heading) {
        return Objects.requireNonNull(row.get(heading), heading);
    }

    static double number(Map<String, String> row, String heading) {
        return Double.parseDouble(cell(row, heading));
    }

    static double decision(Optimum optimum, String key) {
        return Objects.requireNonNull(optimum.policy().numbers().get(key), key);
    }
}
