package overhaul.ui.log;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import overhaul.analysis.log.MaintenancePlan;
import overhaul.analysis.log.PartPlan;
import overhaul.base.Words;
import overhaul.io.FileFaults;
import overhaul.io.log.LogReading;
import overhaul.io.log.LogSettings;
import overhaul.io.log.PlanColumn;
import overhaul.io.table.Settings;
import overhaul.report.LogReport;
import overhaul.study.Scenario;
import overhaul.study.Study;
import overhaul.ui.state.Edits;
import overhaul.ui.state.FileKind;
import overhaul.ui.state.Jobs;
import overhaul.ui.state.TableExport;
import overhaul.ui.state.Windows;
import overhaul.ui.state.Workbench;

/** What leaves the log's window: files, and scenarios for the main one. */
final class LogExports {
    static final FileKind SET_UP = FileKind.of("Set-up of a log", "json");

    private final Edits edits;
    private final Jobs jobs;
    private final Windows windows;
    private final LogSession session;
    private Supplier<List<PartPlan>> sorted = List::of;

    LogExports(Workbench workbench, LogSession session) {
        edits = workbench.edits();
        jobs = workbench.jobs();
        windows = workbench.windows();
        this.session = session;
    }

    /** The table leaves in the order in which it is shown. */
    void sortAs(Supplier<List<PartPlan>> order) {
        sorted = order;
    }

    void table() {
        current().ifPresent(shown -> {
            List<PartPlan> parts = sorted.get();
            TableExport.save(
                    jobs,
                    windows,
                    "maintenance-plan",
                    (file, mark) ->
                            PlanColumn.write(file, mark, parts, shown.plan().units()));
        });
    }

    void report() {
        current()
                .ifPresent(shown -> windows.dialogs()
                        .chooseToSave(
                                "Write the plan as a report",
                                "maintenance-plan.pdf",
                                FileKind.of("PDF document", "pdf"))
                        .ifPresent(file -> jobs.run(
                                "Writing the report",
                                job -> LogReport.write(shown.reading(), shown.plan(), file, job),
                                pages -> jobs.status(
                                        "Wrote " + file.getFileName() + " (" + Words.counted(pages, "page") + ")"))));
    }

    void saveSetUp() {
        Settings settings =
                session.isCurrent() ? session.reading().map(LogReading::settled).orElseThrow() : session.settings();
        windows.dialogs()
                .chooseToSave("Save the set-up", "log-set-up.json", SET_UP)
                .ifPresent(file -> jobs.run(
                        "Saving the set-up",
                        job -> {
                            LogSettings.write(file, settings);
                            return file;
                        },
                        saved -> jobs.status("Saved " + FileFaults.name(saved.getFileName()))));
    }

    void chooseSetUp() {
        windows.dialogs().chooseToOpen("Use a saved set-up", SET_UP).ifPresent(this::useSetUp);
    }

    void useSetUp(Path file) {
        jobs.run("Reading the set-up", job -> LogSettings.read(file), session::adopt);
    }

    void openAll() {
        current()
                .ifPresent(shown ->
                        jobs.run("Making the study", job -> shown.plan().study(), this::open));
    }

    /** Parts of one log gather in one study, and nothing that the user has changed there is replaced. */
    void open(PartPlan part) {
        MaintenancePlan plan = session.plan().orElseThrow().plan();
        Scenario scenario = part.scenario().orElseThrow();
        Study single = plan.study(List.of(scenario));
        Study open = edits.study();
        if (!open.title().equals(single.title()) || !open.units().equals(single.units())) {
            open(single);
            return;
        }
        int known = open.scenarios().stream().map(Scenario::inputs).toList().indexOf(scenario.inputs());
        if (known >= 0) {
            edits.select(known);
        } else {
            List<Scenario> all = new ArrayList<>(open.scenarios());
            all.add(scenario.named(open.unusedName(scenario.name())));
            edits.editStudy("Add " + scenario.name(), study -> study.withScenarios(all), all.size() - 1);
        }
        showMainWindow();
    }

    private void open(Study study) {
        showMainWindow();
        edits.open(study);
    }

    private void showMainWindow() {
        windows.owner().setIconified(false);
        windows.owner().toFront();
        windows.owner().requestFocus();
    }

    private Optional<ShownPlan> current() {
        return session.plan().filter(shown -> session.isCurrent());
    }
}
