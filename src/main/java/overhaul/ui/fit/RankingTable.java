package overhaul.ui.fit;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.scene.control.Label;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import org.jspecify.annotations.Nullable;
import overhaul.base.Numbers;
import overhaul.fit.Fit;
import overhaul.fit.ParameterEstimate;
import overhaul.io.records.FitWords;
import overhaul.law.WeibullLaw;

/** The candidate laws, the recommended one first. The selected row is the chosen law. */
final class RankingTable extends TableView<Candidates.Candidate> {
    private boolean repairable;

    RankingTable(FitSession session) {
        setId("fit-ranking");
        setAccessibleText("The fitted laws, the recommended one first");
        getStyleClass().addAll("fit-ranking", Styles.DENSE);
        setColumnResizePolicy(CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        add("Law", 130, this::name).setMaxWidth(150);
        add(
                        "AICc",
                        64,
                        candidate -> candidate
                                .fit()
                                .map(fit -> tellsModesApart(session, fit) ? "–" : FitWords.aicc(fit.aicc()))
                                .orElse(""))
                .setMaxWidth(90);
        add("Estimates ± standard error (95 % interval)", 420, RankingTable::estimates);
        getSelectionModel().selectedItemProperty().addListener((property, was, now) -> {
            if (now != null && !now.equals(session.chosen.get())) {
                session.choose(now);
            }
        });
        session.chosen.addListener((property, was, now) -> getSelectionModel().select(now));
        session.candidates.addListener((property, was, now) -> {
            getSelectionModel().clearSelection();
            repairable = now != null
                    && now.analysis().tally().systems() > 0
                    && now.analysis().imperfectRepair().isEmpty();
            getItems().setAll(now == null ? List.of() : now.laws());
        });
    }

    private static boolean tellsModesApart(FitSession session, Fit fit) {
        Candidates offered = session.candidates.get();
        return offered != null && offered.analysis().tellsModesApart(fit);
    }

    private String name(Candidates.Candidate candidate) {
        return repairable && candidate.law() instanceof WeibullLaw
                ? "Power law"
                : candidate.law().family().label();
    }

    private static String estimates(Candidates.Candidate candidate) {
        return candidate
                .fit()
                .map(fit -> fit.estimates().stream().map(RankingTable::estimate).collect(Collectors.joining("\n")))
                .orElseGet(() -> candidate.law() instanceof WeibullLaw
                        ? candidate.law().describe() + " or more"
                        : "the values as they are; mean "
                                + Numbers.brief(candidate.law().mean()));
    }

    private static String estimate(ParameterEstimate estimate) {
        return FitWords.name(estimate) + " " + Numbers.brief(estimate.value())
                + (estimate.fixed()
                        ? ", fixed"
                        : !estimate.hasInterval()
                                ? ""
                                : " ± " + FitWords.standardError(estimate) + " (" + FitWords.interval(estimate) + ")");
    }

    private TableColumn<Candidates.Candidate, String> add(
            String title, double width, Function<Candidates.Candidate, String> text) {
        TableColumn<Candidates.Candidate, String> column = new TableColumn<>(title);
        column.setCellValueFactory(cell -> new ReadOnlyStringWrapper(text.apply(cell.getValue())));
        column.setPrefWidth(width);
        column.setMinWidth(Math.min(width, 96));
        column.setCellFactory(owner -> new TableCell<>() {
            @Override
            protected void updateItem(@Nullable String words, boolean empty) {
                super.updateItem(words, empty);
                // A cell with padding of its own would clip its last line.
                setGraphic(words == null ? null : new Label(words));
                setAccessibleText(words);
            }
        });
        column.setSortable(false);
        column.setReorderable(false);
        getColumns().add(column);
        return column;
    }
}
