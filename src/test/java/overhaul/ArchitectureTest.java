package overhaul;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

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
