package overhaul.io.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CellTextTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "1234.5|1234.5|NaN",
                "1,234.5|1234.5|NaN",
                "1.234,5|NaN|1234.5",
                "1 234,5|NaN|1234.5",
                "1\u202F234|1234|1234",
                "1'234.5|1234.5|NaN",
                "1,234|1234|1.234",
                "1.234|1.234|1234",
                "0,234|NaN|0.234",
                "1,234,567|1234567|NaN",
                "12,34,567|1234567|NaN",
                "1.5E+03|1500|NaN",
                "−2,5|NaN|-2.5",
                "１２|12|12",
                "€ 1,200.50|1200.5|NaN",
                "=\"12\"|12|12",
                "5 %|0.05|0.05"
            })
    void numbers(String cell, double withPoint, double withComma) {
        assertThat(NumberText.of(cell)).isEqualTo(new NumberText(withPoint, withComma));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "NaN", "1.2.3", "12 34", "1,23,4", "0x10", "1d", "12 h", "31.01.2024", "-", "1 234,567.8"})
    void notNumbers(String cell) {
        assertThat(NumberText.of(cell)).isNull();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2021-04-03",
                "2021/4/3",
                "3 Apr 2021",
                "03-APR-21",
                "April 3rd, 2021",
                "3. April 2021",
                "03APR2021",
                "3 avr. 2021",
                "Sat, 3 Apr 2021",
                "2021-04-03T00:00:00Z",
                "2021-04-03T02:00:00+02:00",
                "2021-04-03 12:00 AM",
                "2021年4月3日"
            })
    void datesWithOneReading(String cell) {
        double day = LocalDate.of(2021, 4, 3).toEpochDay();
        assertThat(DateText.of(cell)).isEqualTo(new DateText(day, day));
    }

    @Test
    void datesWithTwoReadingsOrNone() {
        assertThat(DateText.of("03/04/2021 18:00"))
                .isEqualTo(new DateText(
                        LocalDate.of(2021, 4, 3).toEpochDay() + 0.75,
                        LocalDate.of(2021, 3, 4).toEpochDay() + 0.75));
        assertThat(DateText.of("13/04/21").monthFirst()).isNaN();
        assertThat(DateText.of("2021-02-30")).isNull();
        assertThat(DateText.iso(DateText.ofSerial(44_289.5))).isEqualTo("2021-04-03 12:00:00");
    }
}
