package overhaul.ui.state;

import java.nio.file.Path;
import java.util.function.BiConsumer;
import overhaul.io.table.ByteOrderMark;

/** Asks where to save a table, and writes it in the background, ready for Excel. */
public final class TableExport {
    private TableExport() {}

    /** @param name of the file, without its ending */
    public static void save(Jobs jobs, Windows windows, String name, BiConsumer<Path, ByteOrderMark> writer) {
        windows.dialogs()
                .chooseToSave(
                        "Export " + name,
                        name + ".xlsx",
                        FileKind.of("Excel workbook", "xlsx"),
                        FileKind.of("CSV table", "csv"))
                .ifPresent(file -> jobs.run(
                        "Exporting",
                        job -> {
                            writer.accept(file, ByteOrderMark.FOR_EXCEL);
                            return file;
                        },
                        written -> jobs.status("Exported " + written.getFileName())));
    }
}
