package overhaul.ui.form;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import overhaul.base.Bounds;
import overhaul.base.InputException;
import overhaul.law.Law;
import overhaul.law.LawFamily;

class NumbersInFormsTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "12,5|12.5",
                "12.5|12.5",
                "1e3|1000",
                "1,5E3|1500",
                "0,125|0.125",
                "1.234|1.234",
                "1234,567|1234.567",
                "1,234.5|1234.5",
                "1.234,5|1234.5",
                "1,234,567|1234567",
                "1 234,5|1234.5",
                "1'000|1000",
                "12\u202f000|12000",
                "−2|-2",
                ",5|0.5",
                "inf|Infinity",
                "∞|Infinity"
            })
    void readsWhatPeopleType(String text, double value) {
        assertThat(TypedNumber.read(text, '.')).isEqualTo(new TypedNumber(value, value));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "abc", "1,2,3", "1.2.3", "12 34", "NaN", "1e999", "0x10", "5d", "1,23.4", "1.234.56"})
    void refusesWhatIsNoNumber(String text) {
        assertThatThrownBy(() -> TypedNumber.read(text, '.')).isInstanceOf(InputException.class);
    }

    @Test
    void aLoneSeparatorBeforeThreeDigitsIsAmbiguous() {
        assertThat(TypedNumber.read("1,234", '.')).isEqualTo(new TypedNumber(1.234, 1234));
        assertThat(TypedNumber.read("18.000", ',')).isEqualTo(new TypedNumber(18, 18000));
    }

    @Test
    void writesShortly() {
        assertThat(DoubleStream.of(0.1 + 0.2, 123456789, 2.5e-7, 3e12, 0)
                        .mapToObj(value -> TypedNumber.write(value, 7)))
                .containsExactly("0.3", "123456789", "2.5e-7", "3e12", "0");
    }

    @Test
    void aSliderHoldsItsValueAndStopsOnlyAtAllowedOnes() {
        Random random = new Random(1);
        for (Bounds bounds : List.of(
                Bounds.POSITIVE,
                Bounds.NON_NEGATIVE,
                Bounds.COUNT,
                Bounds.between(0.02, 1e4),
                Bounds.between(-200, 200),
                Bounds.between(0, 1))) {
            for (int i = 0; i < 300; i++) {
                double drawn = Math.pow(10, 18 * random.nextDouble() - 9);
                double value = bounds.whole() ? Math.ceil(drawn) : drawn;
                if (bounds.contains(value)) {
                    SliderRange range = SliderRange.around(value, 1, bounds);
                    assertThat(range.holds(value))
                            .as("%s holds %s", range, value)
                            .isTrue();
                    for (double position : new double[] {range.from(), value, range.to()}) {
                        assertThat(bounds.contains(range.snap(position, range.step())))
                                .as("%s at %s", range, position)
                                .isTrue();
                    }
                }
            }
        }
    }

    @Test
    void aChangeOfFamilyKeepsTheMean() {
        for (double mean : new double[] {3e-6, 7, 1.8e9}) {
            for (LawFamily from : LawFamily.values()) {
                Law start = LawSwitch.to(from, LawFamily.GAMMA.of(4, mean / 4));
                for (LawFamily to : Stream.of(LawFamily.values())
                        .filter(family -> !family.isCompound())
                        .toList()) {
                    assertThat(LawSwitch.to(to, start).mean())
                            .as("%s to %s", from, to)
                            .isCloseTo(from.isCompound() ? start.mean() : mean, withinPercentage(0.2));
                }
            }
        }
        assertThat(LawSwitch.to(LawFamily.WEIBULL, LawFamily.EXPONENTIAL.of(40)))
                .isEqualTo(LawFamily.WEIBULL.of(1, 40));
        assertThat(LawSwitch.to(LawFamily.EXPONENTIAL, LawFamily.LOGLOGISTIC.of(0.5, 9))
                        .mean())
                .as("the median, for want of a mean")
                .isEqualTo(9);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1.5 2 30", "1,5; 2; 30", "1.5, 2, 30", "1.5,2,30", "1,5\r\n2\r\n30\r\n"})
    void readsAListOfValues(String text) {
        assertThat(values(text, false)).containsExactly(1.5, 2, 30);
    }

    @Test
    void aSpaceInAColumnMarksThousandsOnlyIfTheUserSaysSo() {
        assertThat(values("1 200\r\n950\r\n15 000,5\r\n", true)).containsExactly(1200, 950, 15000.5);
        assertThat(values("100 200\n300 400", false)).containsExactly(100, 200, 300, 400);
        assertThat(values("100 200 300", true)).containsExactly(100, 200, 300);
        assertThatThrownBy(() -> values("1 200 15 000", true)).hasMessageContaining("own line");
    }

    private static double[] values(String text, boolean spacesGroup) {
        return EmpiricalEditor.parse(text, word -> TypedNumber.read(word).decimal(), cell -> spacesGroup);
    }
}
