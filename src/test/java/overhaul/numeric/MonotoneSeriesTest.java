package overhaul.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MonotoneSeriesTest {
    @ParameterizedTest
    @CsvSource({"0.05, 1", "0.05, 300", "-1e-4, 77777", "1e-7, 1000000000", "-0.3, 1000000000"})
    void sumsAGeometricSeriesFromFewTerms(double rate, long count) {
        AtomicInteger calls = new AtomicInteger();
        MonotoneSeries series = new MonotoneSeries(n -> {
            calls.incrementAndGet();
            return Math.exp(rate * n);
        });
        double exact = Math.expm1(rate * count) / Math.expm1(rate);
        assertThat(series.sum(count)).isCloseTo(exact, withinPercentage(1e-8));
        assertThat(series.sumAtLeast(count)).isLessThanOrEqualTo(exact * (1 + 1e-15));
        assertThat(calls.get()).isLessThan(2_000);
    }

    @Test
    void findsAStepWhereverItIs() {
        assertThat(new MonotoneSeries(n -> n < 123_457 ? 3 : 1).sum(1_000_000)).isEqualTo(1_000_000 + 2 * 123_457);
    }
}
