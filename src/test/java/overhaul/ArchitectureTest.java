package overhaul;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import overhaul.policy.Model;
import overhaul.study.Catalogue;

class ArchitectureTest {
    private static final JavaClasses SOURCE = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("overhaul");

    /** From the top; a package may use only the rows below its own. */
    private static final List<List<String>> ROWS = List.of(
            List.of("ui..", "cli.."),
            List.of("task..", "report..", "papers.."),
            List.of("chart.."),
            List.of("io.."),
            List.of("analysis.."),
            List.of("study.."),
            Stream.concat(
                            Stream.of("fit.."),
                            SOURCE.getPackage("overhaul.model").getSubpackages().stream()
                                    .map(model -> "model." + model.getRelativeName() + ".."))
                    .toList(),
            List.of("policy.."),
            List.of("schema..", "plot.."),
            List.of("law.."),
            List.of("numeric.."),
            List.of("base.."));

    @Test
    void packagesUseOnlyTheRowsBelow() {
        List<String> aboveOrBeside = new ArrayList<>();
        for (List<String> row : ROWS) {
            aboveOrBeside.addAll(row);
            for (String name : row) {
                String[] forbidden = aboveOrBeside.stream()
                        .filter(other -> !other.equals(name))
                        .map(other -> "overhaul." + other)
                        .toArray(String[]::new);
                noClasses()
                        .that()
                        .resideInAPackage("overhaul." + name)
                        .should()
                        .dependOnClassesThat()
                        .resideInAnyPackage(forbidden)
                        .check(SOURCE);
            }
        }
    }

    @Test
    void onlyTheCatalogueAndThePapersUseAModelsClasses() {
        noClasses()
                .that()
                .resideOutsideOfPackages("overhaul.model..", "overhaul.papers..")
                .and()
                .doNotHaveFullyQualifiedName(Catalogue.class.getName())
                .should()
                .dependOnClassesThat()
                .resideInAPackage("overhaul.model..")
                .check(SOURCE);
    }

    /** ArchUnit sees no constants, so this reads the string literals in the source. */
    @Test
    void onlyThePapersSpellAModelsId() throws IOException {
        Path root = Path.of("src/main/java/overhaul");
        Pattern id = Pattern.compile(
                Catalogue.models().stream().map(Model::id).collect(Collectors.joining("|", "\"(", ")\"")));
        List<Path> general;
        try (Stream<Path> files = Files.walk(root)) {
            general = files.filter(Files::isRegularFile)
                    .filter(file -> !file.startsWith(root.resolve("model")) && !file.startsWith(root.resolve("papers")))
                    .toList();
        }
        assertThat(general).hasSizeGreaterThan(100);
        for (Path file : general) {
            assertThat(id.matcher(Files.readString(file)).results().map(MatchResult::group))
                    .as("%s", file)
                    .isEmpty();
        }
    }

    @Test
    void onlyTheWindowUsesJavaFx() {
        noClasses()
                .that()
                .resideOutsideOfPackage("overhaul.ui..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("javafx..", "org.jfree.chart.fx..", "org.jfree.fx..")
                .check(SOURCE);
    }

    @Test
    void modelsAndAnalysesKnowNoChartLibrary() {
        noClasses()
                .that()
                .resideOutsideOfPackages("overhaul.ui..", "overhaul.chart..", "overhaul.report..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.jfree..", "java.awt..")
                .check(SOURCE);
    }
}
