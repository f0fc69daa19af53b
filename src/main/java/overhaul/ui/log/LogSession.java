package overhaul.ui.log;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import overhaul.base.InputException;
import overhaul.io.log.LogColumns;
import overhaul.io.log.LogReading;
import overhaul.io.log.LogSettings;
import overhaul.io.table.Ambiguity;
import overhaul.io.table.RowSetting;
import overhaul.io.table.Settings;
import overhaul.io.table.TableSource;
import overhaul.task.Failure;
import overhaul.task.Job;
import overhaul.task.Lane;
import overhaul.ui.state.UserPreferences;
import overhaul.ui.table.ChoiceMemory;

/**
 * The model of the log's window. Each change of the set-up works through three stages in the background, and each is
 * shown as it arrives: the columns, the orders, the plan. What is on show stays until its successor comes or fails.
 */
final class LogSession {

    private static final double READING = 0.5;

    private final Lane lane;
    private final List<Runnable> listeners = new ArrayList<>();
    private final ChoiceMemory memory;
    private List<String> header = List.of();
    private Settings settings = Settings.NONE;
    private @Nullable TableSource source;
    private @Nullable LogColumns columns;
    private @Nullable LogReading reading;
    private @Nullable ShownPlan plan;
    private @Nullable Failure failure;
    private int stagesDone;

    LogSession(Lane lane, UserPreferences preferences) {
        memory = new ChoiceMemory(preferences, "log", LogSettings.LASTING);
        this.lane = lane;
        lane.onCancel(() -> fail(Failure.of(new InputException("The work was stopped."))));
    }

    void onChange(Runnable listener) {
        listeners.add(listener);
    }

    /** An export with the same headers as an earlier one takes its set-up. */
    void open(Supplier<TableSource> opener) {
        record Opened(TableSource source, List<String> header) {}
        lane.submit(
                job -> {
                    TableSource opened = opener.get();
                    return new Opened(opened, headerOf(opened));
                },
                opened -> {
                    source = opened.source();
                    header = opened.header();
                    columns = null;
                    reading = null;
                    plan = null;
                    adopt(memory.recall(header));
                },
                this::fail);
    }

    void change(UnaryOperator<Settings> change) {
        use(change.apply(settings));
    }

    /** Takes a set-up whole. Bad rows are counted and named in plain sight, so the window never stops for one. */
    void adopt(Settings saved) {
        use(saved.with(RowSetting.SKIP_BAD_ROWS, "yes"));
    }

    void reset() {
        adopt(Settings.NONE);
    }

    void retry() {
        use(settings);
    }

    Settings settings() {
        return settings;
    }

    Optional<TableSource> source() {
        return Optional.ofNullable(source);
    }

    Optional<LogColumns> columns() {
        return Optional.ofNullable(columns);
    }

    Optional<LogReading> reading() {
        return Optional.ofNullable(reading);
    }

    Optional<ShownPlan> plan() {
        return Optional.ofNullable(plan);
    }

    /** Whether the plan on show follows from the present set-up. */
    boolean isCurrent() {
        return stagesDone == 3;
    }

    Optional<Ambiguity> question() {
        return failure != null && failure.cause() instanceof InputException refused
                ? Ambiguity.behind(refused)
                : Optional.empty();
    }

    Optional<String> problem() {
        return Optional.ofNullable(failure).map(Failure::message);
    }

    private void use(Settings changed) {
        settings = changed;
        failure = null;
        stagesDone = 0;
        TableSource table = source;
        if (table != null) {
            lane.submit(
                    job -> work(table, changed, job),
                    made -> {
                        memory.remember(header, changed);
                        arrived(() -> plan = made);
                    },
                    this::fail);
        }
        changed();
    }

    private ShownPlan work(TableSource table, Settings given, Job job) {
        LogColumns found = LogColumns.of(table, given);
        job.publish(() -> arrived(() -> columns = found));
        LogReading read = LogReading.read(table, given, true, share -> job.report(READING * share));
        job.publish(() -> arrived(() -> reading = read));
        return ShownPlan.of(read, read.plan(share -> job.report(READING + (1 - READING) * share)));
    }

    private void arrived(Runnable keep) {
        keep.run();
        stagesDone++;
        changed();
    }

    private void fail(Failure why) {
        failure = why;
        reading = stagesDone < 2 ? null : reading;
        plan = stagesDone < 3 ? null : plan;
        changed();
    }

    private void changed() {
        listeners.forEach(Runnable::run);
    }

    /** Empty for a table that needs an option before it can be read; reading it then says which. */
    private static List<String> headerOf(TableSource source) {
        try {
            return LogColumns.of(source, Settings.NONE).header();
        } catch (InputException unread) {
            return List.of();
        }
    }
}
