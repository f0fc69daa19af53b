package overhaul.analysis.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import overhaul.analysis.simulation.EventLog.Happening;
import overhaul.io.Example;
import overhaul.policy.Event;
import overhaul.policy.Inputs;
import overhaul.policy.Model;
import overhaul.policy.Policy;
import overhaul.policy.Solution;
import overhaul.schema.Units;
import overhaul.study.Catalogue;
import overhaul.study.Study;

class RaceTest {
    private static Solution example(String id) {
        Study study = Example.find(id).orElseThrow().study();
        return Solution.of(study.scenarios().get(0).inputs(), study.units());
    }

    /** The ages at which each unit on a track was repaired, unit by unit. */
    private static List<List<Double>> repairAges(Runner runner, int track) {
        List<List<Double>> units = new ArrayList<>();
        List<Double> ages = new ArrayList<>();
        for (Happening event : runner.happenings.all()) {
            if (event.track() == track && event.kind() == Event.REPAIR) {
                ages.add(event.age());
            } else if (event.track() == track) {
                units.add(ages);
                ages = new ArrayList<>();
            }
        }
        return units;
    }

    @Test
    void eachBearingHasOneLifeUnderBothPoliciesAndTheBillsAddUp() {
        Race race = Race.of(example("bearing"), Policy.NONE, 3);
        assertThat(race.rival().name()).isEqualTo("Running to failure");
        double age = race.solution.axis().at();
        List<Happening> planned = race.runners.get(0).happenings.all();
        List<Happening> failed = race.runners.get(1).happenings.all();
        assertThat(failed).hasSizeGreaterThan(10);
        for (int i = 0; i < failed.size(); i++) {
            assertThat(planned.get(i).age())
                    .isEqualTo(Math.min(age, failed.get(i).age()));
        }
        assertThat(race.runners.get(1).spent(race.end())).isEqualTo(5200.0 * failed.size());
        // Just after the first planned change, it trails only if that bearing would still be running.
        double early = race.end() * Math.ceil(100 * age / race.end()) / 100;
        assertThat(race.upsetShare(early)).isCloseTo(Math.exp(-Math.pow(early / 18_000, 2.4)), within(0.1));
        assertThat(race.upsetShare(race.end())).isLessThan(0.02);
    }

    @Test
    void aComponentFailsAtTheSameAgesWhateverItsGroup() {
        Race race = Race.of(example("hsu"), Policy.NONE, 5);
        double shorter = 1.39;
        int compared = 0;
        for (int track = 0; track < 2; track++) {
            List<List<Double>> apart = repairAges(race.runners.get(0), track);
            List<List<Double>> together = repairAges(race.runners.get(1), track);
            for (int unit = 0; unit < Math.min(apart.size(), together.size()); unit++) {
                List<Double> young =
                        apart.get(unit).stream().filter(age -> age < shorter).toList();
                assertThat(together.get(unit).stream().filter(age -> age < shorter))
                        .isEqualTo(young);
                compared += young.size();
            }
        }
        assertThat(compared).isGreaterThan(5);
    }

    @Test
    void everyModelHasARivalThatIsNoCheaperThanItsOptimum() {
        for (Model model : Catalogue.models()) {
            Solution solution = Solution.of(Inputs.exampleOf(model), Units.NONE);
            Race race = Race.of(solution, Policy.NONE, 1);
            assertThat(race.rival().costRate()).as(model.id()).isGreaterThan(solution.costRate());
            assertThat(new RaceFigure(race).finish().subtitle()).contains("A ").doesNotContain("NaN");
        }
    }
}
