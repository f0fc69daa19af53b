package overhaul.io.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import overhaul.cli.Run;

/** The limits, met by the real command in a process with a 256 MB heap. */
class TableLimitsTest {
    private static final String HEADER = "<row><c t='inlineStr'><is><t>time</t></is></c></row>";

    @TempDir
    Path folder;

    /** Fits each file in turn, and prints one line for each. */
    public static void main(String[] files) {
        for (String file : files) {
            Run run = Run.of("fit", file, "--law", "exponential");
            System.out.println(run.status() + " "
                    + (run.err() + run.out()).lines().findFirst().orElse(""));
        }
    }

    @Test
    void tablesPastALimitAreRefusedByNameAndLargeLegalOnesAreFitted() throws Exception {
        Map<Path, String> expected = new LinkedHashMap<>();
        expected.put(text("rows.csv", "time\n" + "1\n".repeat(5_000_001)), "2 .*more than 5,000,000 rows.*");
        expected.put(text("columns.csv", "time" + ",x".repeat(1_000) + "\n1\n"), "2 .*more than 1,000 columns.*");
        expected.put(
                text("cell.csv", "time\n\"" + "9".repeat(3_000_000)),
                "2 .*row 2 is longer than 1,000,000 characters.*");
        expected.put(
                book(
                        "declared.xlsx",
                        Workbooks.declaring(Workbooks.raw(Stream.of(HEADER), Stream.of()), 2_000_000_000)),
                "2 .*larger than 1 GB unpacked.*");
        expected.put(
                book("lying.xlsx", Workbooks.declaring(Workbooks.raw(repeated(HEADER, 50_000), Stream.of()), 1_000)),
                "2 .*unpacks to more than it declares.*");
        expected.put(
                book(
                        "text.xlsx",
                        Workbooks.raw(Stream.of(HEADER), Stream.of("<si><t>", "a".repeat(20_000_000), "</t></si>"))),
                "2 .*more than 8 MB.*");
        expected.put(
                book("wide.xlsx", Workbooks.raw(Stream.of(HEADER, "<row><c r='XFD2'><v>1</v></c></row>"), Stream.of())),
                "2 .*more than 1,000 columns.*");
        expected.put(
                book(
                        "reused.xlsx",
                        Workbooks.raw(
                                Stream.of("<row>" + "<c t='s'><v>0</v></c>".repeat(900) + "</row>"),
                                Stream.of("<si><t>" + "a".repeat(30_000) + "</t></si>"))),
                "2 .*longer than 1,000,000 characters.*");
        // Its texts alone would overfill the heap, and the header is among the first that leave it.
        expected.put(
                book(
                        "texts.xlsx",
                        Workbooks.raw(
                                Stream.of("<row><c t='s'><v>0</v></c></row><row><c><v>7</v></c></row>"),
                                Stream.concat(
                                        Stream.of("<si><t>time</t></si>"),
                                        repeated("<si><t>" + "a".repeat(30_000) + "</t></si>", 9_000)))),
                "0 .*1 failed, 0 still running.*");
        expected.put(
                text("large.csv", "time,status\n" + "12.5,1\n40,0\n".repeat(500_000)),
                "0 .*500,000 failed, 500,000 still running.*");

        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx256m",
                "-cp",
                System.getProperty("java.class.path"),
                getClass().getName()));
        expected.keySet().forEach(file -> command.add(file.toString()));
        Process process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        List<String> lines = process.inputReader().lines().toList();
        assertThat(process.waitFor()).isZero();
        assertThat(lines)
                .zipSatisfy(
                        expected.values(), (line, pattern) -> assertThat(line).matches(pattern));
    }

    private static Stream<String> repeated(String xml, int times) {
        return Collections.nCopies(times, xml).stream();
    }

    private Path text(String name, String content) throws IOException {
        return Files.writeString(folder.resolve(name), content);
    }

    private Path book(String name, byte[] content) throws IOException {
        return Files.write(folder.resolve(name), content);
    }
}
