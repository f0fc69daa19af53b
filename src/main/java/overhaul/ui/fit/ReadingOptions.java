package overhaul.ui.fit;

import java.util.Map;
import overhaul.io.records.RecordSetting;
import overhaul.io.table.RowSetting;
import overhaul.io.table.Setting;
import overhaul.ui.table.OptionGrid;

/** The settings that are worked out from the table unless the user changes them. */
final class ReadingOptions extends OptionGrid {

    private static final Map<String, String> WORDS = Map.of(
            "yes",
            "Set aside",
            "exact",
            "At the row's age",
            "before",
            "Before it",
            "between",
            "Since the row above",
            "*",
            "A star",
            "-",
            "A minus",
            "()",
            "Brackets");

    ReadingOptions(TableChoices choices) {
        super("fit-option", 2, choices::settings, choices::set);
        getStyleClass().add("reading-options");
        text("Keep rows", RowSetting.WHERE, "Part=Seal; Tag!=");
        choice("Bad rows", RowSetting.SKIP_BAD_ROWS, "Stop", "yes");
        text("As-of date", RecordSetting.AS_OF, "yyyy-mm-dd");
        text("Multiply ages", RecordSetting.CONVERT, "Into study units");
        choice("Repairs", RecordSetting.REPAIR, AUTOMATIC, "minimal", "imperfect");
        choice("Their times", RecordSetting.TIMES, AUTOMATIC, "ages", "gaps");
        choice("Failures came", RecordSetting.FAILURES, AUTOMATIC, "exact", "before", "between");
        choice("Start and end", RecordSetting.NUMBERS_ARE, AUTOMATIC, "dates", "readings");
        choice("Running mark", RecordSetting.SUSPENSION_MARK, "A plus", "*", "-", "()");
        text("Test stopped at", RecordSetting.STOPPED_AT, "Age, or date");
        text("Total row", RecordSetting.TOTAL_ROW, "Number, or none");
        tableFormat();
    }

    /** What is typed into a field, as the setting takes it. */
    static String typed(Setting setting, String text) {
        return setting == RecordSetting.CONVERT
                ? text.strip().replaceFirst("^(0|\\d+(?=,(\\d{1,2}|\\d{4,})$)),", "$1.")
                : lines(text);
    }

    @Override
    protected String valueOf(Setting setting, String text) {
        return typed(setting, text);
    }

    @Override
    protected String words(String value) {
        return WORDS.getOrDefault(value, super.words(value));
    }
}
