package overhaul.analysis.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import overhaul.analysis.Cases;
import overhaul.law.CompetingLaw;
import overhaul.law.ExponentialLaw;
import overhaul.law.WeibullLaw;
import overhaul.plot.Figure;
import overhaul.plot.Layer;
import overhaul.plot.Plot;
import overhaul.policy.Inputs;
import overhaul.policy.Model;
import overhaul.policy.Overrides;
import overhaul.study.Catalogue;

class ComparisonTest {
    private static List<Contender> of(Inputs first, Inputs second) {
        return List.of(new Contender("A", Cases.solved(first)), new Contender("B", Cases.solved(second)));
    }

    private static List<List<String>> cells(Differences differences, Differences.Part part) {
        return differences.rows().stream()
                .filter(row -> row.part() == part)
                .map(Differences.Row::cells)
                .toList();
    }

    @Test
    void onlyWhatDiffersIsListed() {
        List<Contender> contenders = of(Cases.periodic(400, 100), Cases.periodic(900, 100));
        Differences differences = Differences.of(contenders);
        assertThat(cells(differences, Differences.Part.INPUTS)).containsExactly(List.of("400", "900"));
        assertThat(cells(differences, Differences.Part.ANSWER)).startsWith(List.of("40", "60"), List.of("20", "30"));
        assertThat(OverlayFigure.of(contenders).subtitle())
                .isEqualTo("Cheapest: A, at 40 EUR/year, 33.3 % below the next");
        assertThat(Differences.of(of(Cases.periodic(400, 100), Cases.periodic(400, 100)))
                        .rows())
                .isEmpty();
    }

    @Test
    void aLawListsOnlyTheNumberThatDiffers() {
        Differences differences =
                Differences.of(of(Cases.periodic(400, 100), Overrides.set(Cases.periodic(400, 100), "life.scale", 12)));
        assertThat(cells(differences, Differences.Part.INPUTS)).containsExactly(List.of("10", "12"));
    }

    @Test
    void soDoesALawInsideAnother() {
        Inputs first = Overrides.set(
                Cases.periodic(400, 100), "life", CompetingLaw.of(new ExponentialLaw(50), new WeibullLaw(3, 10)));
        Differences differences = Differences.of(of(first, Overrides.set(first, "life.modes.2.life.scale", 12)));
        assertThat(cells(differences, Differences.Part.INPUTS)).containsExactly(List.of("10", "12"));
    }

    @Test
    void aSmallDifferenceGetsTheDigitsToShowIt() {
        assertThat(cells(
                        Differences.of(of(Cases.periodic(400, 100), Cases.periodic(400.00001, 100))),
                        Differences.Part.INPUTS))
                .containsExactly(List.of("400", "400.00001"));
    }

    @Test
    void everyModelCanStandBesideEveryOther() {
        List<Contender> all = Cases.modelIds().stream()
                .map(id -> new Contender(id, Cases.example(id)))
                .toList();
        Figure figure = OverlayFigure.of(all);
        assertThat(figure.panels().stream()
                        .flatMap(panel -> Cases.layers(panel, Layer.Line.class).stream())
                        .map(Layer.Line::name))
                .containsExactlyInAnyOrderElementsOf(Cases.modelIds());
        assertThat(figure.panels().stream().map(Plot::y).distinct()).hasSize(1);
        assertThat(Differences.of(all).rows().get(0).cells())
                .isEqualTo(Catalogue.models().stream().map(Model::title).toList());
    }
}
