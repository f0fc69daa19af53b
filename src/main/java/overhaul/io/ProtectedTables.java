package overhaul.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import overhaul.base.InputException;

/**
 * The tables that this command or window has read. Every table is noted here as it is opened, and every write asks here
 * first, so no feature needs a guard of its own.
 */
public final class ProtectedTables {
    public static final List<String> ENDINGS = List.of("csv", "tsv", "txt", "tab", "xlsx", "xlsm", "xls", "ods");

    private static final Set<Path> READ = ConcurrentHashMap.newKeySet();

    private ProtectedTables() {}

    public static void protect(Path table) {
        READ.add(table.toAbsolutePath());
    }

    /** Refuses an output that is one of the tables, under any name. Call it before long work, to refuse sooner. */
    public static void requireOther(Path output) {
        for (Path table : READ) {
            if (isSameFile(table, output)) {
                throw new InputException(FileFaults.name(output) + ": writing it would replace the table "
                        + FileFaults.name(table.getName(table.getNameCount() - 1))
                        + ", which was read as input; choose another name");
            }
        }
    }

    /** Refuses a name for a study that is a table's, or links to one: records that were never opened may lie there. */
    public static void requireStudyName(Path study) {
        Path real;
        try {
            real = AtomicFile.destination(study);
        } catch (IOException unreachable) {
            real = study;
        }
        for (Path file : List.of(study, real)) {
            String name = file.toString().toLowerCase(Locale.ROOT);
            if (ENDINGS.stream().anyMatch(ending -> name.endsWith("." + ending))) {
                throw new InputException(FileFaults.name(study)
                        + (file.equals(study)
                                ? ": it is named as a table"
                                : ": it leads to the table " + FileFaults.name(file))
                        + ", and a study is never written over one; choose another name, ending in .json");
            }
        }
    }

    /** Ends the protection, when a command is done. */
    public static void release() {
        READ.clear();
    }

    /** Whether two paths lead to one file, through links of either kind, even if it has yet to be written. */
    public static boolean isSameFile(Path first, Path second) {
        try {
            return (Files.exists(first) && Files.exists(second))
                    ? Files.isSameFile(first, second)
                    : AtomicFile.destination(first).equals(AtomicFile.destination(second));
        } catch (IOException unreachable) {
            return false;
        }
    }
}
