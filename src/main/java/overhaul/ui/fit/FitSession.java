package overhaul.ui.fit;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.jspecify.annotations.Nullable;
import overhaul.base.InputException;
import overhaul.base.Words;
import overhaul.fit.Evidence;
import overhaul.io.log.LogColumns;
import overhaul.io.records.FittedScenario;
import overhaul.io.records.Inspection;
import overhaul.io.records.Reading;
import overhaul.io.records.RecordSetting;
import overhaul.io.records.RecordsTable;
import overhaul.io.table.Settings;
import overhaul.io.table.TableSource;
import overhaul.law.Law;
import overhaul.law.LawFamily;
import overhaul.policy.Variables;
import overhaul.schema.LawSlot;
import overhaul.schema.Unit;
import overhaul.schema.Units;
import overhaul.study.Scenario;
import overhaul.study.Study;
import overhaul.task.Failure;
import overhaul.task.Lane;
import overhaul.ui.state.Edits;
import overhaul.ui.state.Jobs;
import overhaul.ui.state.UserPreferences;
import overhaul.ui.table.ChoiceMemory;

/** The state of one visit to the dialog: a table, how it is read, the laws that fit it, and the one chosen. */
final class FitSession {
    final ObjectProperty<@Nullable Inspection> inspection = new SimpleObjectProperty<>();
    final ObjectProperty<@Nullable Candidates> candidates = new SimpleObjectProperty<>();
    final ObjectProperty<Candidates.@Nullable Candidate> chosen = new SimpleObjectProperty<>();
    final ObjectProperty<@Nullable Verdict> verdict = new SimpleObjectProperty<>();
    final ObjectProperty<FitRequest> request = new SimpleObjectProperty<>(FitRequest.DEFAULT);
    /** Why the latest work gave nothing, where no refusal of the table says so. */
    final StringProperty failure = new SimpleStringProperty("");
    /** Whether what is on show is being replaced. */
    final BooleanProperty busy = new SimpleBooleanProperty();

    /** Whether the law is for a study of its own, rather than for the selected scenario. */
    final BooleanProperty forNewStudy = new SimpleBooleanProperty();

    final DoubleProperty progress = new SimpleDoubleProperty();

    final TableChoices choices = new TableChoices(this::readAgain);

    private final ChoiceMemory memory;
    private final Edits edits;
    private final Jobs jobs;
    private final Lane reading;
    private final Lane fitting;
    private final Lane advising;
    private final boolean alwaysNew;
    private String path;
    private @Nullable Supplier<TableSource> source;
    private String sourceName = "";
    /** As the table opens with no choices made, which is how it is known again. */
    private List<String> firstHeader = List.of();

    private boolean recalled;
    private boolean likeLog;
    private boolean storedAsImperfect;
    private @Nullable LawFamily preferred;

    /** With no path, every table is for a new study. */
    FitSession(Edits edits, Jobs jobs, UserPreferences preferences, Optional<String> path) {
        memory = new ChoiceMemory(preferences, "records", TableChoices.LASTING);
        this.edits = edits;
        this.jobs = jobs;
        this.path = path.orElse("");
        alwaysNew = path.isEmpty();
        forNewStudy.set(alwaysNew);
        reading = jobs.lane("Reading records");
        fitting = jobs.lane("Fitting");
        advising = jobs.lane("Solving under the fitted law");
        Stream.of(reading, fitting)
                .forEach(lane -> lane.onChange(() -> {
                    busy.set(reading.isBusy() || fitting.isBusy());
                    progress.set(reading.progress());
                }));
    }

    Map<String, LawSlot> slots() {
        return Variables.laws(scenario().inputs());
    }

    String path() {
        return forNewStudy.get() ? slots().keySet().iterator().next() : path;
    }

    private Study study() {
        return forNewStudy.get()
                ? NewStudy.of(
                        sourceName,
                        read(),
                        edits.scenario(),
                        edits.study().units().currency())
                : edits.study();
    }

    private Scenario scenario() {
        return forNewStudy.get() ? study().scenarios().get(0) : edits.scenario();
    }

    LawSlot slot() {
        return Objects.requireNonNull(slots().get(path()));
    }

    /** Whether the law is of ages or gaps, rather than of amounts such as damage or bills. */
    boolean isOfTime() {
        return slot().parameter().unit() == Unit.TIME;
    }

    /** "hours", or empty where the study names no unit. */
    String studyUnits() {
        return study().units().symbol(Unit.TIME);
    }

    /** Whether the table is read by choices remembered from another with its headers. */
    boolean isRecalled() {
        return recalled;
    }

    /** False while it shows the records that the study keeps. */
    boolean hasTable() {
        return source != null;
    }

    String sourceName() {
        return sourceName;
    }

    /** Shows the records kept for the law, if there are any. */
    void showStored() {
        Evidence evidence = edits.scenario().evidence().get(path);
        reset(null, evidence == null ? "" : evidence.source(), Settings.NONE);
        if (evidence == null) {
            stop();
            inspected(null);
        } else {
            request.set(FitRequest.behind(slot().law(), evidence));
            storedAsImperfect = evidence.imperfectRepair();
            preferred = slot().law().family();
            reading.submit(job -> Inspection.of(evidence), this::inspected, this::failed);
        }
    }

    /** The source is opened in the background, since even that may be slow. */
    void load(String name, Supplier<TableSource> table, Settings first) {
        reset(table, name, first);
        stop();
        reading.submit(
                job -> new Glance(RecordsTable.header(table.get()), LogColumns.isLog(table.get())),
                glance -> {
                    List<String> header = glance.header();
                    likeLog = glance.isLog();
                    Settings remembered = first.equals(Settings.NONE) ? memory.recall(header) : Settings.NONE;
                    recalled = !remembered.equals(Settings.NONE);
                    firstHeader = first.equals(Settings.NONE) ? header : List.of();
                    choices.reset(recalled ? remembered : first);
                    readAgain();
                },
                fault -> readAgain());
    }

    private record Glance(List<String> header, boolean isLog) {}

    /** The table, if it looks like a work-order log and the user has said nothing else of it. */
    Optional<Supplier<TableSource>> asLog() {
        return Optional.ofNullable(source)
                .filter(table -> likeLog && choices.settings().equals(Settings.NONE));
    }

    void denyLog() {
        likeLog = false;
        readAgain();
    }

    void forgetChoices() {
        recalled = false;
        choices.reset(Settings.NONE);
        memory.remember(firstHeader, Settings.NONE);
        readAgain();
    }

    void aimAt(String lawPath) {
        path = forNewStudy.get() ? path : lawPath;
        if (hasTable()) {
            readAgain();
        } else {
            showStored();
        }
    }

    /** Leaves the ages in the table's own unit, for a new study that counts in it. */
    void aimAtNewStudy() {
        forNewStudy.set(true);
        readAgain();
    }

    void ask(UnaryOperator<FitRequest> change) {
        FitRequest before = request.get();
        request.set(change.apply(before));
        if (!request.get().at(before.age()).equals(before)) {
            fitAgain();
        }
    }

    /** Has histories fitted with a q of their own, or as minimally repaired. */
    void estimateRepairs(boolean imperfect) {
        if (hasTable()) {
            choices.set(RecordSetting.REPAIR, imperfect ? "imperfect" : "minimal");
        } else {
            storedAsImperfect = imperfect;
            fitAgain();
        }
    }

    void choose(Candidates.Candidate candidate) {
        preferred = candidate.law().family();
        chosen.set(candidate);
        advise();
    }

    /** Sets the chosen law and stores its records, as one undo step. Nothing is done if the user keeps the open study. */
    void apply(Runnable done) {
        Candidates offered = Objects.requireNonNull(candidates.get());
        Law law = Objects.requireNonNull(chosen.get()).law();
        Verdict.Destination to = destination(offered);
        Scenario fitted = to.fitted(offered.analysis(), law);
        String status =
                slot().caption() + ": " + law.describe() + ". The Uncertainty tab shows how sure the decision is.";
        Runnable edit = () -> {
            jobs.status(status);
            if (to.isNew() && !forNewStudy.get()) {
                edits.insert("fitting from records", fitted);
            } else {
                edits.editScenario("fitting from records", scenario -> fitted);
            }
            done.run();
        };
        if (forNewStudy.get()) {
            edits.open(study(), edit);
        } else {
            edit.run();
        }
    }

    private Verdict.Destination destination(Candidates offered) {
        return Verdict.Destination.of(scenario(), path(), study().units(), offered.analysis());
    }

    void stop() {
        Stream.of(reading, fitting, advising).forEach(Lane::cancel);
    }

    private void reset(@Nullable Supplier<TableSource> table, String name, Settings first) {
        source = table;
        forNewStudy.set(alwaysNew);
        sourceName = Words.oneLine(name);
        choices.reset(first);
        firstHeader = List.of();
        recalled = false;
        likeLog = false;
        request.set(FitRequest.DEFAULT);
        storedAsImperfect = false;
        preferred = null;
    }

    private void readAgain() {
        Supplier<TableSource> table = source;
        if (table == null) {
            return;
        }
        LawSlot slot = slot();
        Units units = forNewStudy.get() ? Units.NONE : edits.study().units();
        Settings given = FittedScenario.aimedAt(choices.settings(), slot);
        stop();
        reading.submit(
                job -> Inspection.of(table.get(), given, read -> FittedScenario.inUnitsOf(read, slot, units), job),
                this::inspected,
                fault -> inspected(Inspection.refused(new InputException(fault.message()))));
    }

    private void inspected(@Nullable Inspection result) {
        if (result != null && result.reading().isPresent()) {
            memory.remember(firstHeader, choices.settings());
        }
        inspection.set(result);
        fitAgain();
    }

    private Optional<Reading> read() {
        return Optional.ofNullable(inspection.get()).flatMap(Inspection::reading);
    }

    private void fitAgain() {
        failure.set("");
        read().ifPresentOrElse(
                        records -> {
                            LawSlot slot = slot();
                            boolean imperfect = storedAsImperfect
                                    || choices.settings()
                                            .get(RecordSetting.REPAIR)
                                            .equals(Optional.of("imperfect"));
                            FitRequest asked = request.get();
                            fitting.submit(
                                    job -> Candidates.of(records, slot, asked, imperfect), this::fitted, this::failed);
                        },
                        () -> fitted(null));
    }

    private void fitted(@Nullable Candidates result) {
        List<Candidates.Candidate> laws = result == null ? List.of() : result.laws();
        candidates.set(result);
        chosen.set(laws.stream()
                .filter(candidate -> candidate.law().family() == preferred)
                .findFirst()
                .or(() -> laws.stream().findFirst())
                .orElse(null));
        advise();
    }

    private void advise() {
        Candidates offered = candidates.get();
        if (offered == null) {
            advising.cancel();
            verdict.set(null);
            return;
        }
        Optional<Law> law = Optional.ofNullable(chosen.get()).map(Candidates.Candidate::law);
        Verdict.Destination to = destination(offered);
        advising.submit(job -> Verdict.of(offered, law, to), verdict::set, this::failed);
    }

    private void failed(Failure fault) {
        failure.set(fault.message());
        fitted(null);
    }
}
