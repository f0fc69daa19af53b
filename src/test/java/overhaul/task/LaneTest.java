package overhaul.task;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import overhaul.base.InputException;

class LaneTest {
    private final BlockingQueue<Runnable> results = new LinkedBlockingQueue<>();
    private final List<Object> delivered = new ArrayList<>();
    private final CountDownLatch started = new CountDownLatch(1);
    private final CountDownLatch interrupted = new CountDownLatch(1);
    private boolean streaming;
    private final Lane lane = new Lane("Testing", results::add, () -> streaming, delivered::add);

    @Test
    void theNewestRequestInterruptsTheLastAndItsLateResultIsDropped() throws InterruptedException {
        lane.submit(this::untilInterrupted, delivered::add);
        started.await();
        lane.submit(job -> "new", delivered::add);
        drain();
        assertThat(interrupted.getCount()).isZero();
        assertThat(delivered).containsExactly("new");
    }

    @Test
    void aStreamOfRequestsKeepsDeliveringInOrderAndSkipsTheOvertaken() throws InterruptedException {
        streaming = true;
        for (int i = 1; i <= 5; i++) {
            int request = i;
            lane.submit(job -> request, delivered::add);
        }
        drain();
        assertThat(delivered).containsExactly(1, 5);
    }

    @Test
    void cancelStopsTheWorkAndDropsWhatItPublished() throws InterruptedException {
        lane.onCancel(() -> delivered.add("cancelled"));
        lane.submit(
                job -> {
                    job.publish(() -> delivered.add("partial"));
                    return untilInterrupted(job);
                },
                delivered::add);
        started.await();
        lane.cancel();
        assertThat(interrupted.await(60, TimeUnit.SECONDS)).isTrue();
        lane.submit(job -> "next", delivered::add);
        drain();
        assertThat(delivered).containsExactly("cancelled", "next");
    }

    @Test
    void progressArrivesBeforeTheResult() throws InterruptedException {
        lane.onChange(() -> delivered.add(lane.progress()));
        lane.submit(
                job -> {
                    job.report(0.25);
                    return "done";
                },
                delivered::add);
        drain();
        assertThat(delivered).containsSubsequence(0.25, "done");
    }

    @Test
    void aRefusalArrivesAsAMessageWithItsPath() throws InterruptedException {
        lane.submit(
                job -> {
                    throw new InputException("life.shape", "too small");
                },
                delivered::add);
        drain();
        Failure failure = (Failure) delivered.get(0);
        assertThat(List.of(failure.message(), failure.path(), failure.reason()))
                .containsExactly("life.shape: too small", "life.shape", "too small");
        assertThat(Failure.of(new IllegalStateException("secret")).message())
                .doesNotContain("secret")
                .contains("log file");
    }

    private String untilInterrupted(Job job) {
        started.countDown();
        try {
            new CountDownLatch(1).await();
        } catch (InterruptedException expected) {
            interrupted.countDown();
        }
        return "late";
    }

    private void drain() throws InterruptedException {
        while (lane.isBusy()) {
            Objects.requireNonNull(results.poll(60, TimeUnit.SECONDS)).run();
        }
    }
}
