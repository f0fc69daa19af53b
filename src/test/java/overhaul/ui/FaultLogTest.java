package overhaul.ui;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class FaultLogTest extends WindowTestBase {
    @Test
    void anUnexpectedFaultIsToldOnceWithThePlaceOfTheLog() {
        FaultLog log = new FaultLog(dialogs, home);
        RuntimeException fault = new IllegalStateException("planted");
        fault.setStackTrace(new StackTraceElement[0]);
        for (int i = 0; i < 2; i++) {
            log.uncaughtException(Thread.currentThread(), fault);
            onFx(() -> {});
        }
        assertThat(dialogs.errors)
                .singleElement()
                .asString()
                .contains("Something went wrong", home.toString())
                .doesNotContain("planted");
    }
}
