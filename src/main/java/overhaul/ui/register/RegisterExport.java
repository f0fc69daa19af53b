package overhaul.ui.register;

import java.nio.file.Path;
import java.util.function.Consumer;
import overhaul.ui.state.FileKind;
import overhaul.ui.state.Workbench;

/** Asks where to save a table, and writes it in the background. */
final class RegisterExport {
    private RegisterExport() {}

    static void save(Workbench workbench, String name, Consumer<Path> writer) {
        workbench
                .dialogs()
                .chooseToSave(
                        "Export " + name,
                        name + ".xlsx",
                        FileKind.of("Excel workbook", "xlsx"),
                        FileKind.of("CSV table", "csv"))
                .ifPresent(file -> workbench.run(
                        "Exporting",
                        job -> {
                            writer.accept(file);
                            return file;
                        },
                        written -> workbench.status("Exported " + written.getFileName())));
    }
}
