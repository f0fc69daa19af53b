package overhaul.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import overhaul.law.LawFamily;
import overhaul.law.LawField;

/** Public failure records, as their publishers lay them out, against reference fits from other programs. */
class FitFieldDataTest {
    @ParameterizedTest
    @CsvSource({
        "bearing_cage.csv,",
        "shock_absorber.csv,",
        "genfan.csv,",
        "power_transformer.csv,",
        "turbine_cracks.csv,",
        "valve_seats.csv,id",
        "halfbeak.csv,unit"
    })
    void eachFileGivesItsReferenceFit(String file, String unit) throws IOException {
        String folder = System.getProperty("fieldData", "");
        Assumptions.assumeFalse(folder.isBlank(), "no folder of field data was given with -DfieldData");
        JsonNode expected = StreamSupport.stream(
                        new ObjectMapper()
                                .readTree(Path.of(folder, "expected.json").toFile())
                                .spliterator(),
                        false)
                .filter(entry -> entry.get("file").asText().equals(file))
                .findFirst()
                .orElseThrow();
        Path table = Path.of(folder, file);
        JsonNode result =
                (unit == null ? Run.of("fit", table, "--json") : Run.of("fit", table, "--json", "--unit", unit)).json();
        if (result.get("why").asText().contains("No other law fits clearly better")) {
            double least = result.at("/fits/0/aicc").asDouble();
            assertThat(result.path("compoundFits"))
                    .allSatisfy(fit -> assertThat(fit.get("aicc").asDouble()).isGreaterThan(least - 4));
        }
        JsonNode counts = expected.get("counts");
        assertThat(result.get("failures").asInt())
                .isEqualTo(counts.path("exact_failures").asInt()
                        + counts.path("left_or_interval_censored").asInt()
                        + counts.path("events").asInt());
        if (unit == null) {
            assertThat(result.get("suspensions").asInt())
                    .isEqualTo(counts.get("right_censored").asInt());
            Stream.of("weibull", "lognormal", "gamma")
                    .forEach(law -> assertFit(result, law, expected.at("/reference/" + law)));
        } else {
            assertThat(result.get("systems").asInt())
                    .isEqualTo(counts.get("systems").asInt());
            assertFit(result, "weibull", expected.at("/reference/power_law"));
            assertClose(result.at("/trend/laplace"), expected.at("/reference/trend/laplace_U"), 1e-5);
        }
    }

    private static void assertFit(JsonNode result, String law, JsonNode reference) {
        JsonNode fit = StreamSupport.stream(result.get("fits").spliterator(), false)
                .filter(each -> each.at("/law/law").asText().equals(law))
                .findFirst()
                .orElseThrow();
        assertClose(fit.get("logLikelihood"), reference.get("loglik"), 1e-8);
        for (LawField field : LawFamily.byKey(law).fields()) {
            String name = reference.has(field.key()) ? field.key() : "beta";
            assertClose(fit.at("/law/" + field.key()), reference.get(name), 1e-5);
            assertClose(fit.at("/standardErrors/" + field.key()), reference.get("se_" + name), 1e-3);
        }
    }

    private static void assertClose(JsonNode actual, JsonNode expected, double relative) {
        assertThat(actual.asDouble()).isCloseTo(expected.asDouble(), withinPercentage(100 * relative));
    }
}
