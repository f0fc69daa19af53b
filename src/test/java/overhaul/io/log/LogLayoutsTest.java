package overhaul.io.log;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import overhaul.analysis.log.MaintenancePlan;
import overhaul.analysis.log.PartPlan;
import overhaul.base.Progress;
import overhaul.fit.Lifetimes;
import overhaul.io.table.Settings;
import overhaul.io.table.TableSource;

/** The same five jobs as maintenance systems export them, each understood with no option. */
class LogLayoutsTest {
    static Stream<Arguments> exports() {
        return Stream.of(
                Arguments.of("SAP list, English", "EUR", """
                        Order\tOrder Type\tBas. start date\tBasic fin. date\tDescription\tFunctional Loc.\tEquipment\tAssembly\tSystem status\tTotal plnd costs\tTotal act.costs\tCurrency\tCreated on
                        4000001\tPM02\t15.01.2021\t16.01.2021\tChange seal\tPL-01\t10004711\tSeal\tTECO CNF PRC\t900,00\t1.000,00\tEUR\t01.01.2021
                        4000002\tPM01\t25.04.2021\t27.04.2021\tSeal leaks\tPL-01\t10004711\tSeal\tCLSD CNF\t0,00\t2.500,50\tEUR\t24.04.2021
                        4000003\tPM01\t25.04.2021\t25.04.2021\tCredit\tPL-01\t10004711\tSeal\tTECO\t0,00\t500,50-\tEUR\t25.04.2021
                        4000004\tPM01\t01.05.2021\t01.05.2021\tRaised twice\tPL-01\t10004711\tSeal\tDLFL\t0,00\t0,00\tEUR\t01.05.2021
                        4000005\tPM01\t14.06.2021\t15.06.2021\tSeal leaks\tPL-01\t10004711\tSeal\tTECO\t0,00\t3.000,00\tEUR\t13.06.2021
                        4000006\tPM05\t04.07.2021\t04.07.2021\tCalibrate\tPL-01\t10004711\tGauge\tTECO\t50,00\t50,00\tEUR\t01.07.2021
                        4000007\tPM02\t15.01.2022\t15.01.2022\tChange seal\tPL-01\t10004711\tSeal\tCRTD MANC\t900,00\t0,00\tEUR\t01.07.2021
                        """),
                Arguments.of("SAP list, German", "EUR", """
                        Aufträge ändern: Liste der Aufträge;;;;;;;
                        ;;;;;;;
                        Auftrag;Auftragsart;Eckstarttermin;Kurztext;Techn. Platz;Baugruppe;Gesamtkosten Plan;Gesamtkosten Ist (EUR)
                        4000001;PM02;15.01.2021;Dichtung wechseln;PL-01;Seal;900,00;1.000,00
                        4000002;PM01;25.04.2021;Dichtung undicht;PL-01;Seal;0,00;2.000,00
                        4000005;PM01;14.06.2021;Dichtung undicht;PL-01;Seal;0,00;3.000,00
                        4000006;PM05;04.07.2021;Kalibrieren;PL-01;Gauge;50,00;50,00
                        """),
                Arguments.of("SAP tables", "USD", """
                        AUFNR,AUART,ERDAT,GSTRP,KTEXT,TPLNR,EQUNR,BAUTL,GKSTI,WAERS
                        000004000001,PM02,20210101,20210115,CHANGE SEAL,PL-01,000000000010004711,Seal,1000.00,USD
                        000004000002,PM01,20210424,20210425,SEAL LEAKS,PL-01,000000000010004711,Seal,2000.00,USD
                        000004000005,PM01,20210613,20210614,SEAL LEAKS,PL-01,000000000010004711,Seal,3000.00,USD
                        000004000006,PM05,20210701,20210704,CALIBRATE,PL-01,000000000010004711,Gauge,50.00,USD
                        """),
                Arguments.of("Maximo attributes", "", """
                        WONUM,DESCRIPTION,LOCATION,ASSETNUM,WORKTYPE,STATUS,FAILURECODE,REPORTDATE,ACTSTART,ACTFINISH,ESTLABCOST,ACTLABCOST,ACTMATCOST,DOWNTIME
                        1001,Change seal,BR430,Seal,PM,CLOSE,,2021-01-01T08:00:00,2021-01-15T07:30:00,2021-01-15T11:00:00,100,400,600,0
                        1002,Seal leaks,BR430,Seal,EM,COMP,PUMPS,2021-04-24T23:10:00,2021-04-25T22:00:00-05:00,2021-04-26T03:00:00,0,1500,500,1
                        1003,Seal leaks,BR430,Seal,CM,CAN,PUMPS,2021-05-01T09:00:00,,,0,0,0,0
                        1004,Seal leaks,BR430,Seal,CM,CLOSE,PUMPS,2021-06-13T09:00:00,2021-06-14T06:00:00,2021-06-14T12:00:00,0,2000,1000,1
                        1005,Calibrate,BR430,Seal,CAL,CLOSE,,2021-07-01T09:00:00,2021-07-04T09:00:00,2021-07-04T10:00:00,0,50,0,0
                        1006,Change seal,BR430,Seal,PM,WAPPR,,2021-12-01T09:00:00,,,100,0,0,0
                        """),
                Arguments.of("Maximo list", "$", """
                        Work Order,Description,Location,Asset,Component,Work Type,Status,Reported Date,Actual Start,Actual Labor Cost,Actual Total Cost
                        1001,Change seal,BR430,11430,Seal,PM,CLOSE,1/1/21 8:00 AM,1/15/21 7:30 AM,$400.00,"$1,000.00"
                        1002,Seal leaks,BR430,11430,seal,EM,COMP,4/24/21 11:10 PM,4/25/21 10:00 PM,"$1,500.00","$2,000.00"
                        1004,Seal leaks,BR430,11430,SEAL,CM,CLOSE,6/13/21 9:00 AM,6/14/21 6:00 AM,"$2,000.00","$3,000.00"
                        1005,Calibrate,BR430,11430,Gauge,CAL,CLOSE,7/1/21 9:00 AM,7/4/21 9:00 AM,$50.00,$50.00
                        """),
                Arguments.of("Headers that say little", "GBP", """
                        When,Machine,Part,Why,Cost GBP
                        15 Jan 2021,Pump 1,Seal,Scheduled,1000
                        25 Apr 2021,Pump 1,Seal,Breakdown,2000
                        14 Jun 2021,Pump 1,Seal,Not planned,3000
                        4 Jul 2021,Pump 1,Seal,Scheduled inspection,50
                        """));
    }

    /** 15 January to 25 April is 100 days, then 50 to 14 June, and 20 to 4 July. */
    @ParameterizedTest(name = "{0}")
    @MethodSource("exports")
    void anExportNeedsNoOption(String name, String currency, String text) {
        TableSource source = TableSource.pasted(text);
        assertThat(LogColumns.isLog(source)).isTrue();
        LogReading reading = LogReading.read(source, Settings.NONE, false, Progress.NONE);
        MaintenancePlan plan = reading.plan(Progress.NONE);
        assertThat(plan.units().currency()).isEqualTo(currency);
        assertThat(plan.parts()).hasSize(1);
        PartPlan seal = plan.parts().get(0);
        assertThat(seal.name()).isEqualTo("Seal");
        assertThat(((Lifetimes) seal.analysis().orElseThrow().evidence().records()).lower())
                .containsExactly(20, 50, 100);
        assertThat(seal.failures()).isEqualTo(2);
        assertThat(seal.costs().failure().orElseThrow()).isCloseTo(2_500, within(1e-9));
        assertThat(seal.costs().planned()).hasValue(1_000);
        assertThat(reading.setAside().values().stream()
                                .mapToInt(Integer::intValue)
                                .sum()
                        + reading.orders().count())
                .isEqualTo(reading.rows());
        assertThat(reading.account().warnings()).isEmpty();
        Settings saved = LogSettings.parse(LogSettings.text(reading.settled()));
        assertThat(LogReading.read(source, saved, false, Progress.NONE)
                        .account()
                        .tally())
                .isEqualTo(reading.account().tally());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Tag,Installed,Removed,Status,Cost;P-1,2020-01-01,2021-01-01,failed,100",
                "Asset,Age (hours),Shape,Failure Cost;P-1,1200,2.5,4000",
                "Unit,Date,Event;K-1,2020-01-01,repair"
            })
    void otherTablesAreNoLogs(String rows) {
        assertThat(LogColumns.isLog(TableSource.pasted(rows.replace(';', '\n'))))
                .isFalse();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Asset,Order type,One,Two;A,PM01,2020-01-01,2020-02-01 | --date (One, Two)",
                "Date,Order type,Where;2020-01-01,PM01,A | --asset (Where)",
                "Date,Asset,Code;2020-01-01,A,X | --kind none if every order is a failure",
                "Date,Asset,Order type;2020-01-01,A,Z1;2020-01-02,A,Z2 | \"Z1\" (1) and \"Z2\" (1); say which with --failed",
                "Date,Asset,Order type;2020-01-01,A,PM01;2020-01-02,A,Planned repair | say which with --failed",
                "Date,Asset,Order type;01/02/2020,A,PM01 | --date-order",
                "Date,Asset,Order type;9999-12-31,A,PM01 | row 2, column \"Date\": \"9999-12-31\" is no date between"
            })
    void doubtIsAQuestion(String rows, String words) {
        TableSource source = TableSource.pasted(rows.replace(';', '\n'));
        assertThatThrownBy(() -> LogReading.read(source, Settings.NONE, false, Progress.NONE)
                        .plan(Progress.NONE))
                .hasMessageStartingWith("Pasted table: ")
                .hasMessageContaining(words);
    }

    @Test
    void rulesTakeWholeWordsInAnyCaseAndTheFirstWins() {
        TextMatcher matcher = new TextMatcher(
                Stream.of("Fan motor=fan motor", "Pump=pump, Ölpumpe,泵", "Motor=motor")
                        .map(TextRule::parse)
                        .toList(),
                true);
        Map.of(
                        "MOTOR of the PUMP.", "Pump",
                        "l/h fan-motor", "Fan motor",
                        "motor fan", "Motor",
                        "OLPUMPE defekt", "Pump",
                        "更换水泵轴承", "Pump",
                        "pumps and hose", "",
                        "replace hose, hose 12", "")
                .forEach((text, part) -> assertThat(matcher.part(text)).as(text).isEqualTo(part));
        assertThat(matcher.matches()).extracting(Tallied::orders).containsExactly(1, 3, 1);
        assertThat(matcher.commonestWords(5)).isEqualTo(List.of(new Tallied("hose", 2), new Tallied("pumps", 1)));
    }
}
