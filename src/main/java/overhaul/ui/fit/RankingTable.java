package overhaul.ui.fit;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Function;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import org.jspecify.annotations.Nullable;
import overhaul.base.Numbers;
import overhaul.fit.ParameterEstimate;
import overhaul.io.records.FitWords;
import overhaul.law.WeibullLaw;
import overhaul.ui.state.Controls;

/** The candidate laws, best first. The selected row is the chosen law. */
final class RankingTable extends TableView<Candidates.Candidate> {
    private static final double ROW_HEIGHT = 26;
    private static final double HEADER_HEIGHT = 30;

    private boolean repairable;

    RankingTable(FitSession session) {
        setId("fit-ranking");
        setAccessibleText("The fitted laws, best first");
        getStyleClass().addAll("fit-ranking", Styles.DENSE);
        setFixedCellSize(ROW_HEIGHT);
        setMinHeight(USE_PREF_SIZE);
        setColumnResizePolicy(CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        add("Law", 88, this::name).setMaxWidth(100);
        add(
                        "AICc",
                        56,
                        candidate -> candidate
                                .fit()
                                .map(fit -> FitWords.aicc(fit.aicc()))
                                .orElse(""))
                .setMaxWidth(90);
        add("Estimate ± standard error (95 % interval)", 240, candidate -> estimate(candidate, 0));
        add("", 275, candidate -> estimate(candidate, 1));
        getSelectionModel().selectedItemProperty().addListener((property, was, now) -> {
            if (now != null && !now.equals(session.chosen.get())) {
                session.choose(now);
            }
        });
        session.chosen.addListener((property, was, now) -> getSelectionModel().select(now));
        session.candidates.addListener((property, was, now) -> {
            getSelectionModel().clearSelection();
            repairable = now != null && now.tally().systems() > 0;
            getItems().setAll(now == null ? List.of() : now.laws());
            setPrefHeight(HEADER_HEIGHT + ROW_HEIGHT * getItems().size());
            Controls.setShown(this, !getItems().isEmpty());
        });
        Controls.setShown(this, false);
    }

    private String name(Candidates.Candidate candidate) {
        return repairable && candidate.law() instanceof WeibullLaw
                ? "Power law"
                : candidate.law().family().label();
    }

    private static String estimate(Candidates.Candidate candidate, int index) {
        if (candidate.fit().isEmpty()) {
            return index == 0
                    ? "the values as they are"
                    : "mean " + Numbers.brief(candidate.law().mean());
        }
        List<ParameterEstimate> estimates = candidate.fit().get().estimates();
        if (index >= estimates.size()) {
            return "";
        }
        ParameterEstimate estimate = estimates.get(index);
        return estimate.field().key() + " " + Numbers.brief(estimate.value())
                + (estimate.fixed()
                        ? ", fixed"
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
                setText(words);
                Controls.explain(this, words == null ? "" : words);
            }
        });
        column.setSortable(false);
        column.setReorderable(false);
        getColumns().add(column);
        return column;
    }
}
