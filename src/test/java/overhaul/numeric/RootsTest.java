package overhaul.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RootsTest {
    @ParameterizedTest
    @ValueSource(doubles = {1e-250, 1, 1e250})
    void theSizeOfTheFunctionDoesNotMatter(double size) {
        assertThat(Roots.between(x -> size * (x * x - 2), 1, 2)).isCloseTo(Math.sqrt(2), within(1e-12));
    }
}
