package overhaul.cli;

import overhaul.io.table.ByteOrderMark;
import picocli.CommandLine.Option;

/** The option of every command that writes CSV. */
final class ExcelOption {
    @Option(names = "--excel", description = "Start CSV with the byte-order mark that Excel needs to read it as UTF-8.")
    boolean wanted;

    ByteOrderMark mark() {
        return wanted ? ByteOrderMark.FOR_EXCEL : ByteOrderMark.NONE;
    }
}
