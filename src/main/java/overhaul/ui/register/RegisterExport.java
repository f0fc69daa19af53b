package overhaul.ui.register;

import java.nio.file.Path;
import java.util.function.Consumer;
import overhaul.ui.state.FileKind;
import overhaul.ui.state.Jobs;
import overhaul.ui.state.Windows;

/** Asks where to save a table, and writes it in the background. */
final class RegisterExport {
    private RegisterExport() {}

    static void save(Jobs jobs, Windows windows, String name, Consumer<Path> writer) {
        windows.dialogs()
                .chooseToSave(
                        "Export " + name,
                        name + ".xlsx",
                        FileKind.of("Excel workbook", "xlsx"),
                        FileKind.of("CSV table", "csv"))
                .ifPresent(file -> jobs.run(
                        "Exporting",
                        job -> {
                            writer.accept(file);
                            return file;
                        },
                        written -> jobs.status("Exported " + written.getFileName())));
    }
}
