package overhaul.analysis.sweep;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import overhaul.analysis.Pace;
import overhaul.base.Parallel;
import overhaul.base.Progress;

/**
 * A grid that is filled in from coarse to fine, as far as it has come.
 *
 * @param cells row by row; null where not yet reached
 * @param stride every cell whose column and row are multiples of this has been reached
 */
record Refinement<T>(int columns, int rows, List<@Nullable T> cells, int stride) {
    /** Fills a grid on all cores, showing it a few times a second once the coarsest pass is done. */
    static <T> Refinement<T> fill(
            int columns, int rows, IntFunction<T> cell, Progress progress, Consumer<Refinement<T>> soFar) {
        AtomicReferenceArray<T> cells = new AtomicReferenceArray<>(columns * rows);
        int done = 0;
        Pace pace = new Pace();
        int coarsest = Math.max(1, Integer.highestOneBit(Math.max(columns, rows) - 1) / 4);
        for (int stride = coarsest; stride >= 1; stride /= 2) {
            int step = stride;
            int[] pass = IntStream.range(0, cells.length())
                    .filter(i -> i % columns % step == 0 && i / columns % step == 0 && cells.get(i) == null)
                    .toArray();
            int chunk = Math.max(8, pass.length / 16);
            for (int first = 0; first < pass.length; first += chunk) {
                int start = first;
                Parallel.forEach(
                        Math.min(chunk, pass.length - start),
                        i -> cells.set(pass[start + i], cell.apply(pass[start + i])));
                done += Math.min(chunk, pass.length - start);
                progress.report((double) done / cells.length());
                int reached = start + chunk >= pass.length ? stride : 2 * stride;
                if (reached > 1 && reached <= coarsest && pace.isDue()) {
                    soFar.accept(new Refinement<>(columns, rows, copy(cells), reached));
                }
            }
        }
        return new Refinement<>(columns, rows, copy(cells), 1);
    }

    private static <T> List<@Nullable T> copy(AtomicReferenceArray<T> cells) {
        return IntStream.range(0, cells.length())
                .<@Nullable T>mapToObj(cells::get)
                .toList();
    }

    /** The cell itself where it has been reached, and otherwise the nearest of the last whole pass. */
    T nearest(int index) {
        T own = cells.get(index);
        return own != null
                ? own
                : Objects.requireNonNull(
                        cells.get(snapped(index / columns, rows) * columns + snapped(index % columns, columns)));
    }

    private int snapped(int place, int count) {
        return Math.min((place + stride / 2) / stride, (count - 1) / stride) * stride;
    }
}
