package overhaul;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;
import overhaul.io.Example;

class MainTest {
    @Test
    void withNoDisplayTheExamplesAreSolvedAsText() {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        assertThat(Main.solveInstead(new PrintWriter(out), new PrintWriter(err, true)))
                .isZero();
        assertThat(err.toString()).contains("no display");
        assertThat(out.toString())
                .contains("Fan bearing", "overhaul chart " + Example.first().id() + " --chart cost --out cost.png");
    }
}
