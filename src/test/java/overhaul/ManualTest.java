package overhaul;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import overhaul.analysis.Figures;
import overhaul.cli.Run;
import overhaul.study.Catalogue;

class ManualTest {
    private static final Pattern BLOCK = Pattern.compile("```(sh|console)\\n(.*?)```", Pattern.DOTALL);
    private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|\\S+");
    private static final Pattern LINK = Pattern.compile("]\\(([^)#]*)#?([^)]*)\\)");

    @TempDir
    Path folder;

    static List<Path> pages() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("docs"))) {
            return Stream.concat(
                            Stream.of(Path.of("README.md")),
                            files.filter(file -> file.toString().endsWith(".md"))
                                    .sorted())
                    .toList();
        }
    }

    static Stream<Path> pagesWithCommands() throws IOException {
        return pages().stream().filter(page -> BLOCK.matcher(text(page)).find());
    }

    /** An sh block lists commands; a console block is one command and what it prints. */
    @ParameterizedTest
    @MethodSource("pagesWithCommands")
    void commandsWork(Path page) {
        for (MatchResult block : BLOCK.matcher(text(page)).results().toList()) {
            List<String> lines = block.group(2).lines().toList();
            if (block.group(1).equals("sh")) {
                lines.forEach(this::run);
            } else {
                assertThat(rounded(run(lines.get(0).substring(2)).out()).lines())
                        .containsExactlyElementsOf(
                                lines.stream().skip(1).map(ManualTest::rounded).toList());
            }
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void linksLeadSomewhere(Path page) {
        assertThat(text(page)).startsWith("# ");
        LINK.matcher(text(page))
                .results()
                .filter(link -> !link.group(1).contains("://"))
                .forEach(link -> {
                    Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
                    assertThat(target).exists();
                    if (!link.group(2).isEmpty()) {
                        assertThat(text(target).toLowerCase(Locale.ROOT).replace(' ', '-'))
                                .contains("#-" + link.group(2) + "\n");
                    }
                });
    }

    @Test
    void everyChartIdIsListed() {
        String listed = text(Path.of("docs/charts.md"));
        Catalogue.models()
                .forEach(model ->
                        Figures.all(model).forEach(kind -> assertThat(listed).contains("`" + kind.id() + "`")));
    }

    private Run run(String command) {
        List<String> words = WORD.matcher(command)
                .results()
                .map(word -> word.group(1) == null ? word.group() : word.group(1))
                .toList();
        assertThat(words.get(0)).isIn("./overhaul", "overhaul");
        Run run = Run.of(words.stream()
                .skip(1)
                .map(word -> word.matches("[\\w-]+\\.(json|csv|xlsx|png|gif|svg|pdf)") ? folder.resolve(word) : word)
                .toArray());
        assertThat(run.status()).as(command + "\n" + run.err()).isZero();
        return run;
    }

    /** The last digits of a double depend on the processor's exp and log. */
    private static String rounded(String text) {
        return text.replaceAll("(\\.\\d{7})\\d+", "$1");
    }

    private static String text(Path page) {
        try {
            return Files.readString(page);
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }
}
