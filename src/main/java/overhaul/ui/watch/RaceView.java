package overhaul.ui.watch;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import org.jspecify.annotations.Nullable;
import overhaul.analysis.ScenarioFigures;
import overhaul.analysis.simulation.Race;
import overhaul.analysis.simulation.RaceFigure;
import overhaul.analysis.simulation.Rival;
import overhaul.plot.Figure;
import overhaul.policy.Policy;
import overhaul.policy.Solution;
import overhaul.study.ChartChoice;
import overhaul.ui.analysis.DropDown;
import overhaul.ui.state.Controls;
import overhaul.ui.state.Workbench;

/** The Race tab: the scenario's policy against another, on the same random failures. */
public final class RaceView extends PlaybackView {
    private record Prepared(RaceFigure figure, List<Rival> rivals) {}

    private final DropDown<Rival> rivals = new DropDown<>("race-rival", "The other policy", List.of(), Rival::name);
    private Policy against = Policy.NONE;
    private @Nullable RaceFigure figure;
    private boolean listing;

    public RaceView(Workbench workbench) {
        super(workbench, "race", "Running the race");
        rivals.getStyleClass().add("rivals");
        bar.getChildren().addAll(Controls.row(6, new Label("Against"), rivals), seed);
        rivals.valueProperty().addListener((property, was, now) -> {
            if (!listing && now != null) {
                against = now.pins();
                invalidate();
            }
        });
    }

    @Override
    public ChartChoice choice() {
        return ChartChoice.of(ScenarioFigures.RACE).withRival(against).withSeed(seed.seed());
    }

    @Override
    void adopt(ChartChoice view) {
        against = view.against();
        super.adopt(view);
    }

    @Override
    boolean record(Solution solution) {
        long chosen = seed.seed();
        Policy pins = against;
        return waitsForDrag()
                || compute(
                        solution,
                        List.of(chosen, pins),
                        job -> new Prepared(new RaceFigure(Race.of(solution, pins, chosen)), Rival.all(solution)),
                        this::start);
    }

    private void start(Prepared prepared) {
        Race race = prepared.figure.race();
        figure = prepared.figure;
        listing = true;
        rivals.offer(Stream.concat(prepared.rivals.stream(), Stream.of(race.rival()))
                .distinct()
                .toList());
        rivals.setValue(race.rival());
        listing = false;
        load(race, race.note());
    }

    @Override
    protected void refuse(String reason) {
        if (against.isEmpty()) {
            super.refuse(reason);
        } else {
            // An edit has put the chosen rival out of reach, as renaming a component does.
            against = Policy.NONE;
            invalidate();
        }
    }

    @Override
    Optional<Figure> frameAt(double now) {
        return Optional.ofNullable(figure).map(race -> race.at(now));
    }
}
