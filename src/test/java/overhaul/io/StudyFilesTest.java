package overhaul.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import overhaul.base.InputException;
import overhaul.policy.Solution;
import overhaul.schema.Units;
import overhaul.study.Study;

class StudyFilesTest {
    private static final Path FROZEN = Path.of("src/test/resources/frozen/format-1.json");

    @TempDir
    Path folder;

    /** The file is never edited: every later version must open it whole. */
    @Test
    void theFrozenFormatOneStudyOpensWhole() throws IOException {
        Study study = StudyFiles.read(FROZEN);
        assertThat(new ObjectMapper().readTree(StudyJson.write(study)).get("scenarios"))
                .isEqualTo(new ObjectMapper().readTree(FROZEN.toFile()).get("scenarios"));
        assertThat(study.title()).isEqualTo("Every feature: δ, 泵 & <b>");
        assertThat(study.units()).isEqualTo(new Units("year", "EUR"));
        assertThat(study.scenarios())
                .allMatch(scenario -> Double.isFinite(
                        Solution.of(scenario.inputs(), study.units()).costRate()));
    }

    @Test
    void aLaterFormatIsNeverOverwritten() throws IOException {
        Path file = Files.writeString(folder.resolve("later.json"), "{\"format\": 2}");
        assertThatThrownBy(() -> StudyFiles.write(file, Example.first().study()))
                .hasMessageContaining("later version");
        assertThat(file).hasContent("{\"format\": 2}");
    }

    @Test
    void aFailedWriteLeavesTheOldFileAndNoDraft() throws IOException {
        Path file = Files.writeString(folder.resolve("study.json"), "old");
        assertThatThrownBy(() -> AtomicFile.write(file, out -> {
                    out.write(new byte[200_000]);
                    throw new IOException("No space left on device");
                }))
                .hasMessageContaining("study.json")
                .hasMessageContaining("the disk is full");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("study.json");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aDeviceThatIsReallyFullIsNamed() {
        assertThatThrownBy(() ->
                        StudyFiles.write(Path.of("/dev/full"), Example.first().study()))
                .hasMessageContaining("the disk is full");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aReadOnlyFolderIsNamedAndKeepsItsFile() throws IOException {
        Path locked = Files.createDirectory(folder.resolve("locked"));
        Path file = Files.writeString(locked.resolve("study.json"), "old");
        Files.setPosixFilePermissions(locked, PosixFilePermissions.fromString("r-xr-xr-x"));
        assumeFalse(Files.isWritable(locked), "permissions do not bind root");
        assertThatThrownBy(() -> StudyFiles.write(file, Example.first().study()))
                .hasMessageContaining("read-only");
        assertThat(file).hasContent("old");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aSaveKeepsLinksAndPermissions() throws IOException {
        Path file = Files.setPosixFilePermissions(
                Files.writeString(folder.resolve("study.json"), "old"), PosixFilePermissions.fromString("rw-------"));
        Path link = Files.createSymbolicLink(folder.resolve("link.json"), file);
        StudyFiles.write(link, Example.first().study());
        assertThat(link).isSymbolicLink();
        assertThat(StudyFiles.read(file)).isEqualTo(Example.first().study());
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-------");
    }

    @Test
    @Timeout(120)
    void aKillDuringASaveLeavesTheOldFileWhole() throws Exception {
        Path file = Files.writeString(folder.resolve("study.json"), "old");
        Process saver = new ProcessBuilder(
                        ProcessHandle.current().info().command().orElseThrow(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        HalfSave.class.getName(),
                        file.toString())
                .start();
        assertThat(saver.getInputStream().read()).isEqualTo('!');
        saver.destroyForcibly().waitFor();
        assertThat(file).hasContent("old");
    }

    /** Writes half a file, says so, and waits to be killed. */
    static final class HalfSave {
        public static void main(String[] arguments) {
            AtomicFile.write(Path.of(arguments[0]), out -> {
                out.write(new byte[1_000_000]);
                out.flush();
                System.out.println('!');
                out.write(System.in.read());
            });
        }
    }

    @Test
    @Timeout(120)
    void mangledStudiesGiveAStudyOrANamedRefusal() throws IOException {
        String whole = Files.readString(FROZEN);
        List<String> scraps = List.of(
                "",
                "null",
                "[]",
                "{}",
                "\"inf\"",
                "-1",
                "0",
                "1e400",
                "true",
                "\"\"",
                "[[1]]",
                "[null]",
                ",",
                "\"",
                "\\",
                "\0",
                "{\"law\": 3}");
        List<MatchResult> tokens = Pattern.compile("\"[^\"]*\"|[-\\d.]+|\\[[^\\[\\]{}]*]|\\{[^{}]*}")
                .matcher(whole.substring(1))
                .results()
                .toList();
        Random random = new Random(1);
        int refusals = 0;
        for (int trial = 0; trial < 1_500; trial++) {
            MatchResult token = tokens.get(random.nextInt(tokens.size()));
            int from = trial % 3 == 0 ? random.nextInt(whole.length()) : token.start() + 1;
            int to = trial % 3 == 0 ? Math.min(whole.length(), from + random.nextInt(12)) : token.end() + 1;
            try {
                Study study = StudyJson.read(
                        whole.substring(0, from) + scraps.get(random.nextInt(scraps.size())) + whole.substring(to));
                assertThat(StudyJson.read(StudyJson.write(study))).isEqualTo(study);
            } catch (InputException refused) {
                assertThat(refused.getMessage()).doesNotContain("jackson", "Exception", "\n", "`");
                refusals++;
            }
        }
        assertThat(refusals).isBetween(1_000, 1_499);
    }
}
