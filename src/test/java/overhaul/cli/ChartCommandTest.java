package overhaul.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import overhaul.io.StudyFiles;
import overhaul.policy.Vary;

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
    @CsvSource({"lai,cost", "hsu,breakeven", "rangan,mttf", "packaging-line,timeline"})
    void theViewIsTheChartThatMakesTheExamplesPoint(String example, String chart) {
        Run.of("chart", example, "--chart", "view", "--out", folder.resolve("view.csv"));
        Run.of("chart", example, "--chart", chart, "--out", folder.resolve("named.csv"));
        assertThat(folder.resolve("view.csv")).hasSameBinaryContentAs(folder.resolve("named.csv"));
    }

    @Test
    void anAnimationLoopsOnStillAxes() throws IOException {
        Path file = folder.resolve("sweep.gif");
        assertThat(Run.of(
                                "chart",
                                "bearing",
                                "--animate",
                                "failureCost=2000:9000:3",
                                "--size",
                                "640x400",
                                "--out",
                                file)
                        .status())
                .isZero();
        assertThat(Files.readString(file, StandardCharsets.ISO_8859_1))
                .startsWith("GIF89a")
                .contains("NETSCAPE2.0\3\1\0\0");
        ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
        try (ImageInputStream in = ImageIO.createImageInputStream(file.toFile())) {
            reader.setInput(in);
            assertThat(reader.getNumImages(true)).isEqualTo(3);
            BufferedImage first = reader.read(0);
            BufferedImage last = reader.read(2);
            assertThat(first.getRGB(0, 0)).isEqualTo(0xffffffff);
            assertThat(pixels(last, 0, 0, 55, 355)).as("the cost axis").isEqualTo(pixels(first, 0, 0, 55, 355));
            assertThat(pixels(last, 0, 320, 640, 35)).as("the age axis").isEqualTo(pixels(first, 0, 320, 640, 35));
            assertThat(pixels(last, 100, 100, 400, 200))
                    .as("the curve")
                    .isNotEqualTo(pixels(first, 100, 100, 400, 200));
            assertThat(pixels(last, 0, 365, 300, 30)).as("the value").isNotEqualTo(pixels(first, 0, 365, 300, 30));
        }
    }

    private static int[] pixels(BufferedImage image, int left, int top, int width, int height) {
        return image.getRGB(left, top, width, height, null, 0, width);
    }

    @ParameterizedTest
    @CsvSource({
        "failureCost=1:2:601,600 frames",
        "failureCost=1:2:1,from 2",
        "failureCost=1:2,FRAMES",
        "failureCost=5:5:3,must differ",
        "failureCots=1:2:3,did you mean",
        "life.shape=-1:2:3,life.shape"
    })
    void refusesABadAnimation(String animate, String words) {
        Run.of("chart", "bearing", "--animate", animate, "--out", folder.resolve("a.gif"))
                .assertRefused(words);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aPictureCarriesItsScenarioOnlyOnRequest() throws IOException {
        Path plain = folder.resolve("plain.png");
        Path carrying = folder.resolve("carrying.png");
        Run.of("chart", "rangan", "--size", "440x280", "--out", plain);
        Run.of("solve", plain).assertRefused("plain.png", "carries no scenario");
        Run.of(
                "chart",
                "rangan",
                "--chart",
                "mttf",
                "--vary",
                "threshold.value=2:9",
                "--set",
                "N=4",
                "--embed",
                "--size",
                "440x280",
                "--out",
                carrying);
        assertThat(ImageIO.read(carrying.toFile()).getWidth()).isEqualTo(440);
        assertThat(Run.of("solve", carrying, "--json"))
                .isEqualTo(Run.of("solve", "rangan", "--scenario", "Constant threshold", "--set", "N=4", "--json"));
        assertThat(StudyFiles.read(carrying).scenarios().get(0).view().vary())
                .contains(new Vary("threshold.value", 2, 9));
        byte[] bytes = Files.readAllBytes(carrying);
        bytes[bytes.length - 40] ^= 1;
        Run.of("solve", Files.write(plain, bytes)).assertRefused("damaged");
        Run.of("solve", Files.write(plain, Arrays.copyOf(bytes, 300))).assertRefused("cut short");
        Run.of("chart", "rangan", "--embed", "--out", folder.resolve("a.svg")).assertRefused("--embed", ".png");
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
