package overhaul.ui.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javafx.event.ActionEvent;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import org.junit.jupiter.api.Test;
import overhaul.law.Law;
import overhaul.law.LawFamily;
import overhaul.model.age.AgeReplacement;
import overhaul.model.periodic.PeriodicReplacement;
import overhaul.plot.Figure;
import overhaul.policy.Model;
import overhaul.policy.Variables;
import overhaul.study.Scenario;
import overhaul.ui.WindowTestBase;
import overhaul.ui.charts.ChartPane;
import overhaul.ui.table.RolePreview;

class FitDialogTest extends WindowTestBase {
    @Test
    void ambiguitiesAreAskedInPlaceAndAgesConverted() throws IOException {
        openDialog(new AgeReplacement());
        openFile(
                "installed,removed,reason code\n01/02/2020,01/02/2021,worn\n01/02/2021,01/02/2023,failed\n01/02/2022,01/02/2023,planned\n01/02/2023,,\n");
        answer("day or the month");
        answer("Which words in “reason code”");
        await("the question", () -> text("#fit-question-text").contains("still running"));
        onFx(() -> lookup("#fit-as-of").queryTextInputControl().setText("2024-02-01"));
        answer("still running");
        awaitFits("4 units: 2 failed, 2 still running");
        choose(LawFamily.EXPONENTIAL);
        clickOn("#fit-apply");
        // The study is in years: the mean is all the days in service over the two failures.
        assertThat(law("life").mean()).isCloseTo((366 + 730 + 365 + 365) / 365.25 / 2, within(1e-9));
    }

    @Test
    void sortedWordsAreRememberedAndKilometresNeedAFactor() throws IOException {
        String table =
                "km,reason,part\n100,Noisy,Seal\n300,Swap 7,Seal\n200,Noisy,Seal\n900,Noisy,Belt\n0,Swap 7,Seal\n";
        openDialog(new AgeReplacement());
        openFile(table);
        await("the question", () -> text("#fit-question-text").contains("Which words"));
        assertThat(fromFx(() -> lookup("#fit-answer-1").query().isDisabled())).isTrue();
        clickOn("#fit-status-2-3");
        answer("Which words");
        convert("0,01");
        awaitFits("4 units: 3 failed, 1 still running; ages 100 to 900 km");
        onFx(() -> {
            TextField where = lookup("#fit-option-where").query();
            where.setText("part=seal");
            where.fireEvent(new ActionEvent());
        });
        awaitFits("3 units");
        assertThat(fromFx(() -> lookup("#fit-preview").<RolePreview.Line>queryTableView().getItems().stream()
                        .map(RolePreview.Line::fate)
                        .toList()))
                .containsExactly(
                        "Failed at 100",
                        "Running at 300",
                        "Failed at 200",
                        "Set aside: part is \"Belt\"",
                        "Set aside: it has not run yet");
        choose(LawFamily.EXPONENTIAL);
        clickOn("#fit-apply");
        assertThat(law("life").mean()).isCloseTo(0.01 * (100 + 300 + 200) / 2, within(1e-9));

        Path next = Files.writeString(folder.resolve("next.csv"), table + "50,Swap 7,Seal\n");
        onFx(() -> FitDialog.openTable(workbench, next));
        convert("1");
        awaitFits("5 units: 3 failed, 2 still running");
        clickOn("#fit-forget");
        await("the question again", () -> text("#fit-question-text").contains("Which words"));
    }

    @Test
    void applyIsOneUndoStepAndReopeningShowsTheRecords() {
        openDialog(new AgeReplacement());
        Scenario before = fromFx(workbench.edits()::scenario);
        clickOn("#fit-first-sample");
        awaitFits("still running");
        String tally = fromFx(() -> text("#fit-tally"));
        assertThat(chart().title()).isEqualTo("Weibull probability plot");
        clickOn("#fit-view-survival");
        awaitIdle();
        assertThat(chart().title()).contains("Kaplan–Meier");
        choose(LawFamily.LOGNORMAL);
        clickOn("#fit-apply");
        assertThat(law("life").family()).isEqualTo(LawFamily.LOGNORMAL);
        assertThat(fromFx(() ->
                        workbench.edits().scenario().evidence().get("life").source()))
                .isEqualTo("fan-bearings.csv");

        onFx(() -> FitDialog.open(workbench, "life"));
        awaitFits(tally.substring(0, tally.indexOf(';')));
        assertThat(fromFx(() -> text("#fit-choice"))).startsWith(law("life").describe());
        clickOn("#fit-cancel");
        onFx(workbench.edits()::undo);
        assertThat(fromFx(workbench.edits()::scenario)).isEqualTo(before);
    }

    @Test
    void aPasteWithNoFiniteEstimateOffersAFixedShape() {
        openDialog(new AgeReplacement());
        paste("age\tstatus\n3\tS\n4\tS\n12\tF\n");
        awaitFits("1 failed, 2 still running");
        assertThat(families()).containsExactly(LawFamily.EXPONENTIAL);
        clickOn("#fit-offer-shape");
        await(
                "the Weibull law",
                () -> text("#fit-choice").startsWith("Weibull")
                        && !lookup("#fit-apply").query().isDisabled());
        onFx(() -> lookup("#fit-shape").queryTextInputControl().setText("-1"));
        assertThat(fromFx(() -> lookup("#fit-apply").query().isDisabled())).isTrue();
        onFx(() -> lookup("#fit-shape").queryTextInputControl().setText("3,0"));
        awaitIdle();
        clickOn("#fit-apply");
        assertThat(law("life").fieldValues())
                .containsExactly(new double[] {3, Math.cbrt(27 + 64 + 1728)}, within(1e-8));
        assertThat(fromFx(() ->
                        workbench.edits().scenario().evidence().get("life").fixedShape()))
                .hasValue(3);
        onFx(() -> FitDialog.open(workbench, "life"));
        awaitFits("1 failed");
        assertThat(fromFx(() -> text("#fit-choice"))).startsWith("Weibull, shape 3,");
    }

    @Test
    void aColumnsRoleCanBeChangedAndExactValuesUsedAsTheyAre() {
        openDialog(new AgeReplacement());
        paste("age\tother\n9\t20\n3\t70\n5\t40\n");
        awaitFits("3 failed");
        pickRole(2, "Age");
        awaitIdle();
        choose(LawFamily.EMPIRICAL);
        clickOn("#fit-apply");
        assertThat(law("life").fieldValues()).containsExactlyInAnyOrder(20, 40, 70);
    }

    @Test
    void aDroppedRepairHistoryGetsThePowerLawAndItsTrend() {
        open(studyOf(new PeriodicReplacement()));
        onFx(() -> FitDialog.openTable(workbench, Path.of("examples/records/compressors.csv")));
        answer("repair history");
        awaitFits("6 systems");
        assertThat(families()).containsExactly(LawFamily.WEIBULL);
        assertThat(chart().subtitle()).contains("Laplace");
    }

    @Test
    void aBadRowIsShownAndNothingCanBeApplied() throws IOException {
        openDialog(new AgeReplacement());
        openFile("time,status\n5,1\n-2,1\n");
        await(
                "the refusal",
                () -> text("#fit-question-text").startsWith("Row 3, column \"time\": the time \"-2\" is negative"));
        assertThat(fromFx(() -> lookup("#fit-apply").query().isDisabled())).isTrue();
        assertThat(fromFx(() -> lookup("#fit-preview").<RolePreview.Line>queryTableView().getItems().stream()
                        .map(line -> line.tone() == RolePreview.Tone.REFUSED)
                        .toList()))
                .containsExactly(false, true);
    }

    private void convert(String factor) {
        await("the question", () -> text("#fit-question-text").contains("in km, but the study is in years"));
        onFx(() -> lookup("#fit-convert").queryTextInputControl().setText(factor));
        answer("in km");
    }

    private void pickRole(int column, String label) {
        onFx(() -> {
            MenuButton menu = lookup("#role-fit-" + column).queryAs(MenuButton.class);
            menu.show();
            menu.hide();
            menu.getItems().stream()
                    .filter(item -> label.equals(item.getText()))
                    .findFirst()
                    .orElseThrow()
                    .fire();
        });
    }

    private void openDialog(Model model) {
        open(studyOf(model));
        clickOn("#fit-life");
        await("the dialog", () -> lookup("#fit-first-open").tryQuery().isPresent());
    }

    private void openFile(String table) throws IOException {
        dialogs.files.add(Files.writeString(folder.resolve("plant.csv"), table));
        clickOn("#fit-first-open");
    }

    private void paste(String table) {
        onFx(() -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, table)));
        clickOn("#fit-first-paste");
    }

    private void answer(String question) {
        await(question, () -> text("#fit-question-text").contains(question));
        onFx(() -> lookup("#fit-answer-1").queryButton().fire());
    }

    private void awaitFits(String tally) {
        await(tally, () -> text("#fit-tally").contains(tally));
        awaitIdle();
    }

    private TableView<Candidates.Candidate> ranking() {
        return lookup("#fit-ranking").queryTableView();
    }

    private List<LawFamily> families() {
        return fromFx(() -> ranking().getItems().stream()
                .map(candidate -> candidate.law().family())
                .toList());
    }

    private void choose(LawFamily family) {
        int row = families().indexOf(family);
        onFx(() -> ranking().getSelectionModel().select(row));
    }

    private Figure chart() {
        return fromFx(
                () -> lookup("#fit-chart").queryAs(ChartPane.class).figure().orElseThrow());
    }

    private Law law(String path) {
        return fromFx(() ->
                Variables.laws(workbench.edits().scenario().inputs()).get(path).law());
    }

    private String text(String id) {
        return lookup(id).tryQueryAs(Label.class).map(Label::getText).orElse("");
    }
}
