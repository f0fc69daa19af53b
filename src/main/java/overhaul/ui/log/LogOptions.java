package overhaul.ui.log;

import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import overhaul.fit.FitOptions;
import overhaul.io.log.LogSetting;
import overhaul.io.table.RowSetting;
import overhaul.io.table.Setting;
import overhaul.io.table.TableSetting;
import overhaul.law.LawFamily;
import overhaul.ui.state.Controls;
import overhaul.ui.table.OptionGrid;

/** The options of the log's set-up. Those that few people need are folded away. */
final class LogOptions extends VBox {
    private final LogSession session;
    private final Label complaint = Controls.paragraph("", "remark");
    private final OptionGrid usual;
    private final OptionGrid rare;

    LogOptions(LogSession session) {
        super(5);
        this.session = session;
        usual = grid();
        rare = grid();
        Controls.explain(
                usual.choice("Watch an asset until", LogSetting.UNTIL, "The log ends", LogSetting.LAST_ORDER),
                "Choose its last order if some assets were retired before the log ends.");
        number(
                usual,
                "Merge within (days)",
                LogSetting.MERGE_DAYS,
                "0",
                "Orders this soon after a job's first order belong to that job.");
        number(usual, "Least cost", LogSetting.MIN_COST, "Any", "Orders that cost less are set aside.");
        Controls.explain(
                usual.choice("A repair", LogSetting.REPAIR, "By its cost", "renews", "minimal", "imperfect"),
                "By default, a repair that costs under a quarter of a planned job is a patch, and any other renews the part.");
        number(
                rare,
                "Cost of a failure",
                LogSetting.FAILURE_COST,
                "The log's",
                "Replaces the log's mean for every part.");
        number(
                rare,
                "Of a planned job",
                LogSetting.PREVENTIVE_COST,
                "The log's",
                "Replaces the log's mean for every part.");
        rare.text("Currency", LogSetting.CURRENCY, "The log's");
        rare.text("As-of date", LogSetting.AS_OF, "yyyy-mm-dd");
        rare.choice(
                "Life law",
                LogSetting.LAW,
                "Recommended",
                FitOptions.nameable().stream().map(LawFamily::key).toArray(String[]::new));
        rare.text("Keep rows", RowSetting.WHERE, "Site=North; Tag!=");
        rare.text("Sheet", TableSetting.SHEET, "Name or number");
        rare.tableFormat();
        complain("");
        Controls.setShown(rare, false);
        getChildren()
                .addAll(
                        Controls.label("Options", "section-title"),
                        usual,
                        complaint,
                        Controls.link("log-more", "More options", () -> Controls.setShown(rare, !rare.isVisible())),
                        rare);
    }

    void refresh() {
        usual.refresh();
        rare.refresh();
    }

    private void number(OptionGrid grid, String label, LogSetting setting, String prompt, String help) {
        Controls.explain(
                grid.place(label, setting, new LogField(session, setting, label, prompt, this::complain).control()),
                help);
    }

    private OptionGrid grid() {
        OptionGrid grid = new OptionGrid("log", 1, session::settings, this::set) {
            @Override
            protected String words(String value) {
                return switch (value) {
                    case LogSetting.LAST_ORDER -> "Its last order";
                    case "minimal" -> "Is a patch";
                    case "imperfect" -> "Partly renews";
                    default -> super.words(value);
                };
            }
        };
        grid.getStyleClass().add("log-options");
        return grid;
    }

    private void set(Setting setting, @Nullable String value) {
        session.change(settings -> settings.with(setting, value));
    }

    private void complain(String reason) {
        complaint.setText(reason);
        Controls.setShown(complaint, !reason.isEmpty());
    }
}
