package overhaul.ui.log;

import java.util.function.Consumer;
import javafx.scene.control.TextField;
import overhaul.base.InputException;
import overhaul.io.log.LogSetting;
import overhaul.io.table.Settings;
import overhaul.ui.analysis.SettingField;

/** A field for one number of the log. Emptied, it leaves the setting to be worked out. */
final class LogField {
    private final LogSession session;
    private final LogSetting setting;
    private final SettingField field;

    LogField(LogSession session, LogSetting setting, String name, String prompt, Consumer<String> complain) {
        this.session = session;
        this.setting = setting;
        field = new SettingField("log" + setting.flag().substring(1), name, 7, this::accept, complain);
        field.setPromptText(prompt);
        session.onChange(() -> field.show(session.settings().get(setting).orElse("")));
    }

    TextField control() {
        return field;
    }

    private void accept(String typed) {
        Settings changed = session.settings().with(setting, typed.isBlank() ? null : typed.strip());
        try {
            setting.number(changed);
        } catch (InputException refused) {
            throw new InputException(refused.getMessage().replace(setting.flag() + ": ", ""));
        }
        session.change(settings -> changed);
    }
}
