package overhaul.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChartCommandTest {
    @TempDir
    Path folder;

    @Test
    void writesTheCostChartByDefault() throws IOException {
        Path file = folder.resolve("cost.png");
        Run run = Run.of("chart", "bearing", "--out", file, "--preset", "slide", "--dark", "--json");
        assertThat(run).isEqualTo(new Run(0, "", ""));
        BufferedImage image = ImageIO.read(file.toFile());
        assertThat(List.of(image.getWidth(), image.getHeight(), image.getRGB(0, 0)))
                .containsExactly(1920, 1080, 0xff0d1117);
    }

    @Test
    void variesTheInputAskedFor() throws IOException {
        Path file = folder.resolve("breakeven.csv");
        assertThat(Run.of(
                                "chart",
                                "packaging-line",
                                "--chart",
                                "breakeven",
                                "--vary",
                                "setupCost=10:777",
                                "--out",
                                file)
                        .status())
                .isZero();
        assertThat(Files.readString(file)).contains("Setup cost", ",10,", ",777,");
    }

    @ParameterizedTest
    @CsvSource({
        "--size,16001x100,'16,000 pixels'",
        "--size,99999999999x100,'16,000 pixels'",
        "--size,10001x10000,100 megapixels",
        "--size,0x10,at least 1 pixel",
        "--size,big,WxH",
        "--chart,cots,did you mean",
        "--preset,poster,slide",
        "--vary,nothing=1:2,nothing"
    })
    void refusesBadOptionsAndKeepsTheOldFile(String option, String value, String words) throws IOException {
        Path file = Files.writeString(folder.resolve("old.png"), "old");
        Run.of("chart", "bearing", "--out", file, option, value).assertRefused(words);
        assertThat(file).hasContent("old");
    }

    @Test
    void refusesAnUnknownEndingOrAMissingFolder() {
        Run.of("chart", "bearing", "--out", folder.resolve("a.gif"))
                .assertRefused("a.gif", ".png, .svg, .pdf, .csv or .xlsx");
        Run.of("chart", "bearing", "--out", folder.resolve("missing/a.svg")).assertRefused("a.svg");
        assertThat(folder).isEmptyDirectory();
    }
}
