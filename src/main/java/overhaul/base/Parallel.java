package overhaul.base;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A loop over all cores that stops when its caller is interrupted or one step fails. */
public final class Parallel {
    private static final ThreadLocal<Boolean> INSIDE_LOOP = ThreadLocal.withInitial(() -> false);

    private Parallel() {}

    public static void forEach(int count, IntConsumer step) {
        forEach(count, Runtime.getRuntime().availableProcessors(), step);
    }

    /** Runs steps 0 to count − 1, starting them in order. A loop inside another loop stays on its thread. */
    public static void forEach(int count, int threads, IntConsumer step) {
        if (count < 2 || threads < 2 || INSIDE_LOOP.get()) {
            for (int i = 0; i < count; i++) {
                Cancellation.check();
                step.accept(i);
            }
            return;
        }
        AtomicInteger next = new AtomicInteger();
        AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
        List<Thread> workers = new ArrayList<>();
        for (int t = 0; t < Math.min(threads, count); t++) {
            Thread worker = new Thread(() -> work(count, step, next, failure), "overhaul-worker");
            worker.setDaemon(true);
            workers.add(worker);
            worker.start();
        }
        awaitAll(workers);
        Throwable thrown = failure.get();
        if (thrown instanceof RuntimeException exception) {
            throw exception;
        }
        if (thrown instanceof Error error) {
            throw error;
        }
    }

    /** The results of steps 0 to count − 1, in order. */
    public static <T> List<T> map(int count, IntFunction<T> step) {
        AtomicReferenceArray<T> results = new AtomicReferenceArray<>(count);
        forEach(count, i -> results.set(i, step.apply(i)));
        return IntStream.range(0, count).mapToObj(results::get).toList();
    }

    private static void work(
            int count, IntConsumer step, AtomicInteger next, AtomicReference<@Nullable Throwable> failure) {
        INSIDE_LOOP.set(true);
        try {
            for (int i = next.getAndIncrement(); i < count && failure.get() == null; i = next.getAndIncrement()) {
                Cancellation.check();
                step.accept(i);
            }
        } catch (RuntimeException | Error thrown) {
            failure.compareAndSet(null, thrown);
        }
    }

    private static void awaitAll(List<Thread> workers) {
        try {
            for (Thread worker : workers) {
                worker.join();
            }
        } catch (InterruptedException cancelled) {
            workers.forEach(Thread::interrupt);
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }
}
