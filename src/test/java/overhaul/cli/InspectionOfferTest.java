package overhaul.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InspectionOfferTest {
    @Test
    void onlyAPartThatDoesNotWearGetsAScenarioToInspectIt(@TempDir Path folder) throws IOException {
        assertThat(Run.of("solve", "bearing", "--json").json().at("/results/0").has("inspection"))
                .isFalse();
        JsonNode offer = Run.of("solve", "bearing", "--set", "life.shape=0.9", "--json")
                .json()
                .at("/results/0/inspection");
        assertThat(offer.at("/parameters/preventiveCost").asDouble()).isEqualTo(650);
        Path study = Files.writeString(folder.resolve("offer.json"), "{\"format\": 1, \"scenarios\": [" + offer + "]}");
        assertThat(Run.of("solve", study).out()).contains("Fan bearing, inspected", "Inspect");
    }
}
