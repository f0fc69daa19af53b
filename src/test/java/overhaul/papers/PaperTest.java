package overhaul.papers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import overhaul.io.StudyJson;
import overhaul.papers.Exhibit.Cell;
import overhaul.plot.Layer;

class PaperTest {
    private static Exhibit exhibit(int paper, int replay) {
        return Paper.all().get(paper).replays().get(replay).exhibit().get();
    }

    private static List<List<Cell>> rows(int paper, int replay) {
        return ((Exhibit.Table) exhibit(paper, replay)).rows();
    }

    private static List<Integer> wrongRows(List<List<Cell>> rows, int column) {
        return IntStream.range(0, rows.size())
                .filter(row -> rows.get(row).get(column).wrong())
                .mapToObj(row -> row + 1)
                .toList();
    }

    @Test
    void allOfLaisPrintedCostsComeBackOnlyWithThePapersGaps() {
        List<List<Cell>> rows = IntStream.range(0, 3)
                .boxed()
                .flatMap(table -> rows(0, table).stream())
                .toList();
        assertThat(rows).hasSize(33).allSatisfy(row -> {
            assertThat(row.get(6).value()).isCloseTo(row.get(4).value(), withinPercentage(1e-4));
            assertThat(row.get(4).wrong()).isTrue();
        });
    }

    @ParameterizedTest
    @CsvSource({"1, 132.281545", "2, 214.563090", "5, 318.250178"})
    void hsusBreakevensAreMarked(int replay, double breakeven) {
        assertThat(((Exhibit.Chart) exhibit(1, replay)).figure().panels().get(0).layers())
                .anyMatch(layer -> layer instanceof Layer.Marker marker && Math.abs(marker.x() - breakeven) < 1e-5);
    }

    @Test
    void rangansTableIsWrongOnlyFromTheSixthExponentialRow() {
        assertThat(wrongRows(rows(2, 2), 1)).isEmpty();
        assertThat(wrongRows(rows(2, 2), 3))
                .isEqualTo(IntStream.rangeClosed(6, 20).boxed().toList());
    }

    @Test
    void nursantisTableHasOneSlip() {
        assertThat(wrongRows(rows(3, 0), 2)).isEmpty();
        assertThat(wrongRows(rows(3, 0), 4)).containsExactly(9);
    }

    @Test
    void everyReplayComesWithNotesAndAStudyThatCanBeSaved() {
        assertThat(Paper.all().stream()
                        .flatMap(paper -> paper.replays().stream())
                        .map(replay -> replay.exhibit().get()))
                .hasSize(22)
                .allSatisfy(exhibit -> {
                    assertThat(exhibit.notes()).isNotEmpty();
                    assertThat(StudyJson.read(StudyJson.write(exhibit.study()))).isEqualTo(exhibit.study());
                });
    }
}
