package overhaul.fit;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.StreamSupport;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import overhaul.law.LawFamily;

/** The published records, against the reference fits that come with them. */
class FieldDataTest {
    private static final String FOLDER = System.getProperty("fieldData", "");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "bearing_cage",
                "shock_absorber",
                "genfan",
                "power_transformer",
                "turbine_cracks",
                "valve_seats",
                "halfbeak"
            })
    void givesTheReferenceFit(String name) throws IOException {
        assumeTrue(!FOLDER.isBlank(), "no folder of field data was given");
        JsonNode reference = StreamSupport.stream(
                        new ObjectMapper()
                                .readTree(Path.of(FOLDER, "expected.json").toFile())
                                .spliterator(),
                        false)
                .filter(entry -> entry.get("file").asText().equals(name + ".csv"))
                .findFirst()
                .orElseThrow()
                .get("reference");
        Records records = read(name);
        if (records instanceof Histories) {
            Ranking ranking = Fitting.rank(records);
            assertMatches(ranking.best(), reference.get("power_law"), "beta");
            assertThat(ranking.trend().orElseThrow().laplace())
                    .isCloseTo(reference.get("trend").get("laplace_U").asDouble(), within(1e-7));
            assertThat(ranking.trend().orElseThrow().pValue())
                    .isCloseTo(reference.get("trend").get("laplace_p_two_sided").asDouble(), withinPercentage(1e-3));
        } else {
            assertThat(Fitting.rank(records).fits()).hasSize(5);
            for (LawFamily family : List.of(LawFamily.WEIBULL, LawFamily.LOGNORMAL, LawFamily.GAMMA)) {
                assertMatches(
                        Fitting.fit(records, family, OptionalDouble.empty()), reference.get(family.key()), "shape");
            }
        }
    }

    private static void assertMatches(Fit fit, JsonNode expected, String shapeKey) {
        assertThat(fit.logLikelihood()).isCloseTo(expected.get("loglik").asDouble(), within(1e-7));
        for (ParameterEstimate estimate : fit.estimates()) {
            String key = estimate.field().key().replace("shape", shapeKey);
            assertThat(estimate.value())
                    .as(fit.law() + key)
                    .isCloseTo(expected.get(key).asDouble(), withinPercentage(1e-3));
            assertThat(estimate.standardError())
                    .as(fit.law() + key)
                    .isCloseTo(expected.get("se_" + key).asDouble(), withinPercentage(0.1));
        }
    }

    private static Records read(String name) throws IOException {
        List<String[]> rows = Files.readAllLines(Path.of(FOLDER, name + ".csv")).stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .toList();
        if (name.equals("valve_seats") || name.equals("halfbeak")) {
            return new Histories(rows.stream().collect(Collectors.groupingBy(row -> row[0])).values().stream()
                    .map(own -> new History(
                            own.get(0)[0],
                            own.stream()
                                    .filter(row -> isFailure(row[2]))
                                    .mapToDouble(row -> number(row[1]))
                                    .sorted()
                                    .toArray(),
                            own.stream()
                                    .mapToDouble(row -> number(row[1]))
                                    .max()
                                    .orElseThrow()))
                    .toList());
        }
        Rows lives = new Rows();
        for (String[] row : rows) {
            double time = number(row[0]);
            double upper = name.equals("turbine_cracks")
                    ? number(row[1])
                    : isFailure(row[name.equals("shock_absorber") ? 2 : 1]) ? time : POSITIVE_INFINITY;
            lives.row(
                    time,
                    upper,
                    name.equals("power_transformer") ? number(row[2]) : 0,
                    name.equals("bearing_cage") || name.equals("turbine_cracks") ? number(row[2]) : 1);
        }
        return lives.build();
    }

    private static boolean isFailure(String status) {
        return status.matches("1(\\.0)?|Fail.*|report");
    }

    private static double number(String cell) {
        return cell.isEmpty() ? POSITIVE_INFINITY : Double.parseDouble(cell);
    }
}
