package overhaul.io.records;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import overhaul.base.InputException;
import overhaul.fit.Histories;
import overhaul.fit.History;
import overhaul.fit.Lifetimes;
import overhaul.fit.Records;
import overhaul.io.table.Ambiguity;
import overhaul.io.table.Setting;
import overhaul.io.table.Settings;
import overhaul.io.table.TableSetting;
import overhaul.io.table.TableSource;
import overhaul.numeric.Grids;

class RecordsTableTest {
    private static final double OPEN = POSITIVE_INFINITY;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "time,status/10,1/20,0",
                "Hours,Event/10,1.0/20,0.0",
                "AGE (h),STATE/10,f/20,S",
                "km,status/10,F/20,c",
                "days,failed/10,TRUE/20,false",
                "cycles,event/10,T/20,F",
                "time,censored/10,0/20,1",
                "time,Censored?/10,no/20,yes",
                "time,is_censored/10,F/20,T",
                "time,censored/10,failed/20,censored",
                "time,suspended/10,FALSE/20,TRUE",
                "TimeToFailure,Status/10,Failed./20,in-service",
                "time,Status (1=censored)/10,0/20,1",
                "time,status (0 = running)/10,1/20,0",
                "10,F/20,S",
                "id,Lebensdauer,Befund/1,10,Ausfall/2,20,in Betrieb",
                "repair hours,age,mode,event/3,10,Mode1,Failure/4,20,Censored,Censored",
                "lower,upper/10,10/20,",
                "left,right/10,10/20,inf",
                "installed,removed/2021-01-01,2021-01-11/2024-12-11,",
                "start,end,status/44197,44207,failed/44197,44217,planned",
                "Install date,Failure date/20210101,20210111/20241211,still running",
                "start,end/01.01.2021,11.01.2021/11.12.2024,-"
            })
    void oneFailureAndOneSuspensionHoweverWritten(String table) {
        assertThat(read(table, RecordSetting.AS_OF, "2024-12-31").records())
                .isEqualTo(lives(new double[] {10, 20}, new double[] {10, OPEN}));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "time,status/10,1/20,removed|row 3, column \"status\"|--failed",
                        "time,status/10,1/20,|the status is empty|--failed", "time,status/10,1/20,2|\"2\"|--failed",
                "time,censor/10,1/20,0|not clear|--failed", "time,xq/10,1/20,0|\"xq\" looks like one|--status",
                        "hours,cycles/10,5/20,7|several columns|--time",
                "a,b/10,5/20,7|no column is named|--time", "start,stop,event/0,10,1/5,20,0|holds no dates|--start",
                        "start,end/2021-01-01,|still running|--as-of",
                "start,end/03-04-2021,05-06-2021|\"03-04-2021\" is ambiguous|--date-order",
                        "unit,time,event/A,0,0/A,2,1/A,5,1/A,9,0|repair history|--unit"
            })
    void ambiguityNamesTheOptionThatSettlesIt(String table, String words, String option) {
        InputException refusal = (InputException) catchThrowable(() -> read(table));
        assertThat(refusal).hasMessageContaining(words).hasMessageContaining(option);
        assertThat(Ambiguity.behind(refusal).orElseThrow().setting().flag()).isEqualTo(option);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "time,count/10,1.5|row 2, column \"count\": \"1.5\" is not allowed",
                "lower,upper/10,5|the upper age 5 is below the lower age 10",
                "lower,upper,status/5,,failed|upper age is missing",
                "start,end/2021-02-01,2021-01-01|row 2, column \"end\": the end 2021-01-01 is before the start 2021-02-01",
                "start,end,status/2021-02-01,,failed|failed, but its end is missing",
                "start,end/2021-02-01,2021-02-30|\"2021-02-30\" is not a date",
                "start,end/2021-02-01,2022|\"2022\" is not a date",
                "start,end/13-01-2021,01-02-2022/01-13-2021,01-02-2022|with the day first, such as \"13-01-2021\"",
                "time,status|no rows",
                "name,note/a,b|no column of ages"
            })
    void aRowThatCannotBeTakenAtItsWordIsRefused(String table, String words) {
        assertThatThrownBy(() -> read(table)).isInstanceOf(InputException.class).hasMessageContaining(words);
    }

    @Test
    void settingsSettleWhatIsAmbiguous() {
        Records expected = lives(new double[] {31, 20}, new double[] {31, OPEN});
        assertThat(read("time,status/31,Worn/20,failed", RecordSetting.FAILED, "worn\nseized")
                        .records())
                .isEqualTo(expected);
        assertThat(read("time,censored/31,1.0/20,0", RecordSetting.FAILED, "1").records())
                .isEqualTo(expected);
        assertThat(read("hours,cycles,status/1,31,1/2,20,0", Role.TIME, "CYCLES")
                        .records())
                .isEqualTo(expected);
        assertThat(read("31,1/20,0", Role.STATUS, "2").records()).isEqualTo(expected);
        assertThat(read("start,stop,event/100,131,1/5,25,0", Role.START, "start")
                        .records())
                .isEqualTo(expected);
        assertThat(read("start,end/03-04-2021,04-04-2021", TableSetting.DATE_ORDER, "mdy")
                        .records())
                .isEqualTo(lives(new double[] {31}, new double[] {31}));
        assertThatThrownBy(() -> read("time,status/31,F", RecordSetting.FAILED, "X"))
                .hasMessageContaining("the statuses are \"F\"");
    }

    @Test
    void oneClearDateAnywhereSettlesTheOrder() {
        Reading reading = read("start,end/" + "03-04-2021,04-04-2021/".repeat(1_500) + "01-01-2021,13-01-2021");
        assertThat(((Lifetimes) reading.records()).lower()).startsWith(1).endsWith(12);
        assertThat(reading.notes()).contains("Dates were read with the day first, as \"13-01-2021\" shows.");
        assertThat(((Lifetimes) reading.in(AgeScale.of(AgeUnit.HOUR)).records()).upper())
                .startsWith(24);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "12.5/7/1200",
                "12,5/7/1200",
                "Bill (EUR)/12,5/7/1.200",
                "Bills//value/12.5/7/1,200",
                "12.5, 7, 1200",
                "12,5\t7\t1200"
            })
    void aListOfValuesNeedsNoHeader(String table) {
        double[] values = {12.5, 7, 1200};
        assertThat(read(table).records()).isEqualTo(lives(values, values));
    }

    @Test
    void countsEntriesAndIntervals() {
        assertThat(read("lower,upper,qty,entry/0,5,2,/,6,1,0/5,9,3,4/9,NA,7,9").records())
                .isEqualTo(new Lifetimes(
                        new double[] {0, 0, 5, 9},
                        new double[] {5, 6, 9, OPEN},
                        new double[] {0, 0, 4, 9},
                        new double[] {2, 1, 3, 7}));
    }

    @Test
    void systemsGatherTheirRowsInAnyOrder() {
        Reading reading = read(
                "engine,time,event/A,0,start/B,7,end/A,9,repair/a,4,repair/A,4,repair/C,3,repair/A,12,end",
                Role.UNIT,
                "engine");
        assertThat(reading.records())
                .isEqualTo(new Histories(List.of(
                        new History("A", new double[] {4, 4, 9}, 12),
                        new History("B", new double[0], 7),
                        new History("C", new double[] {3}, 3))));
        assertThat(reading.warnings()).singleElement().asString().contains("gaps");
    }

    @Test
    void theShippedSamplesAreWhatTheirGeneratorWrites() {
        SampleRecords.files()
                .forEach((name, text) -> assertThat(SampleRecords.FOLDER.resolve(name))
                        .hasContent(text)
                        .content()
                        .contains("Generated sample"));
    }

    private static Lifetimes lives(double[] lower, double[] upper) {
        return new Lifetimes(lower, upper, new double[lower.length], Grids.map(lower, age -> 1));
    }

    /** Rows are parted by slashes. */
    private static Reading read(String table) {
        return read(table, Role.TIME, null);
    }

    private static Reading read(String table, Setting setting, String value) {
        return RecordsTable.read(TableSource.pasted(table.replace('/', '\n')), Settings.NONE.with(setting, value));
    }
}
