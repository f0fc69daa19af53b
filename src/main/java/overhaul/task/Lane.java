package overhaul.task;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Runs one piece of work at a time on its own thread. The newest request wins: it interrupts the running one, whose
 * result is dropped.
 *
 * <p>While requests stream in, as in a drag, that would starve the screen. Then running work is left to finish and
 * deliver unless it has proved slow, and the newest request follows it. Results never arrive out of order.
 *
 * <p>Call a lane only on the thread of its result executor, where every callback also runs.
 */
public final class Lane {
    private static final System.Logger LOG = System.getLogger(Lane.class.getName());
    private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(2);

    private final String name;
    private final Executor results;
    private final BooleanSupplier streaming;
    private final Consumer<Failure> unhandled;
    private final ExecutorService worker;
    private final List<Runnable> changeListeners = new ArrayList<>();
    private final List<Runnable> cancelListeners = new ArrayList<>();
    private @Nullable Request<?> running;
    private @Nullable Request<?> waiting;

    /**
     * @param name what the lane is doing, such as "Simulating"
     * @param streaming whether requests are streaming in just now
     * @param unhandled hears the failures of requests that name no handler
     */
    public Lane(String name, Executor results, BooleanSupplier streaming, Consumer<Failure> unhandled) {
        this.name = name;
        this.results = results;
        this.streaming = streaming;
        this.unhandled = unhandled;
        worker = new ThreadPoolExecutor(0, 1, 10, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), task -> {
            Thread thread = new Thread(task, "overhaul-" + name);
            thread.setDaemon(true);
            return thread;
        });
    }

    public String name() {
        return name;
    }

    public <T> void submit(Work<T> work, Consumer<? super T> done) {
        submit(work, done, unhandled);
    }

    /** At most one of the two callbacks runs, and neither does if the request is cancelled or overtaken. */
    public <T> void submit(Work<T> work, Consumer<? super T> done, Consumer<Failure> failed) {
        Request<T> request = new Request<>(work, done, failed);
        if (running != null && streaming.getAsBoolean() && System.nanoTime() - running.started < PATIENCE_NANOS) {
            waiting = request;
        } else {
            drop();
            start(request);
            changed();
        }
    }

    /** Stops the work and drops its result. Returns at once. */
    public void cancel() {
        if (isBusy()) {
            drop();
            List.copyOf(cancelListeners).forEach(Runnable::run);
            changed();
        }
    }

    public boolean isBusy() {
        return running != null;
    }

    /** From 0 to 1, or negative where the work has reported none. */
    public double progress() {
        return running == null ? -1 : running.fraction;
    }

    /** Hears changes of {@link #isBusy} and {@link #progress}. */
    public void onChange(Runnable listener) {
        changeListeners.add(listener);
    }

    /** Hears each {@link #cancel} that stopped something, such as the user's from the status bar. */
    public void onCancel(Runnable listener) {
        cancelListeners.add(listener);
    }

    private void drop() {
        if (running != null && running.future != null) {
            running.future.cancel(true);
        }
        running = null;
        waiting = null;
    }

    private void start(Request<?> request) {
        running = request;
        request.started = System.nanoTime();
        request.future = worker.submit(request::run);
    }

    private void changed() {
        List.copyOf(changeListeners).forEach(Runnable::run);
    }

    private final class Request<T> implements Job {
        private final Work<T> work;
        private final Consumer<? super T> done;
        private final Consumer<Failure> failed;
        private final AtomicBoolean progressQueued = new AtomicBoolean();
        private volatile double fraction = -1;
        private long started;
        private @Nullable Future<?> future;

        Request(Work<T> work, Consumer<? super T> done, Consumer<Failure> failed) {
            this.work = work;
            this.done = done;
            this.failed = failed;
        }

        @Override
        public void report(double share) {
            if (Math.abs(share - fraction) < 0.002) {
                return;
            }
            fraction = share;
            if (progressQueued.compareAndSet(false, true)) {
                publish(() -> {
                    progressQueued.set(false);
                    changed();
                });
            }
        }

        @Override
        public void publish(Runnable action) {
            results.execute(() -> {
                if (equals(running)) {
                    action.run();
                }
            });
        }

        private void run() {
            try {
                T result = work.run(this);
                publish(() -> finish(() -> done.accept(result)));
            } catch (CancellationException cancelled) {
                publish(Lane.this::cancel);
            } catch (RuntimeException | Error thrown) {
                Failure failure = Failure.of(thrown);
                if (!failure.isRefusal() && !Thread.currentThread().isInterrupted()) {
                    LOG.log(System.Logger.Level.ERROR, name + " failed", thrown);
                }
                publish(() -> finish(() -> failed.accept(failure)));
            }
        }

        private void finish(Runnable delivery) {
            Request<?> next = waiting;
            running = null;
            waiting = null;
            if (next != null) {
                start(next);
            }
            changed();
            delivery.run();
        }
    }
}
