package overhaul.analysis.sweep;

import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import overhaul.analysis.advice.RecordCautions;
import overhaul.base.InputException;
import overhaul.base.Numbers;
import overhaul.base.Parallel;
import overhaul.policy.CurrentPractice;
import overhaul.policy.Inputs;
import overhaul.policy.Optimum;
import overhaul.policy.Overrides;

/** A grid of questions, each solved on its own. The last axis changes fastest. */
public final class Sweep implements Iterable<SweepPoint> {
    public static final int MOST_POINTS = 1_000_000;
    private static final int POINTS_AT_ONCE = 2048;

    private final Inputs inputs;
    private final List<SweepAxis> axes;
    private final List<String> paths;
    private final int size;
    private final RecordCautions cautions;

    public Sweep(Inputs inputs, List<SweepAxis> axes) {
        this(inputs, axes, RecordCautions.NONE);
    }

    public Sweep(Inputs inputs, List<SweepAxis> axes, RecordCautions cautions) {
        this.cautions = cautions;
        Set<String> seen = new HashSet<>();
        for (SweepAxis axis : axes) {
            if (!seen.add(axis.variable().path())) {
                throw new InputException(axis.path(), "it is varied twice; each number can be varied once");
            }
        }
        this.size = checkedSize(axes.stream().mapToDouble(SweepAxis::size));
        this.inputs = inputs;
        this.axes = List.copyOf(axes);
        this.paths = axes.stream().map(SweepAxis::path).toList();
    }

    /** The points of a grid with these counts, refused past the limit. */
    public static int checkedSize(DoubleStream counts) {
        double points = counts.reduce(1, (product, count) -> product * count);
        if (points > MOST_POINTS) {
            throw new InputException(
                    "the sweep has " + Numbers.brief(points) + " points; the limit is " + Numbers.brief(MOST_POINTS));
        }
        return (int) points;
    }

    public Inputs inputs() {
        return inputs;
    }

    public List<SweepAxis> axes() {
        return axes;
    }

    public int size() {
        return size;
    }

    /** The question at a point, which may be refused. */
    Inputs inputsAt(int index) {
        return Overrides.set(inputs, paths, valuesAt(index));
    }

    public SweepPoint solve(int index) {
        try {
            Inputs question = inputsAt(index);
            Optimum answer = question.answer();
            Optimum cautioned = answer.with(cautions.about(question, answer));
            return new SweepPoint(valuesAt(index), Optional.of(cautioned), CurrentPractice.of(question), "");
        } catch (InputException refused) {
            return new SweepPoint(valuesAt(index), Optional.empty(), Optional.empty(), refused.getMessage());
        }
    }

    private double[] valuesAt(int index) {
        double[] values = new double[axes.size()];
        int rest = index;
        for (int a = values.length - 1; a >= 0; a--) {
            values[a] = axes.get(a).values()[rest % axes.get(a).size()];
            rest /= axes.get(a).size();
        }
        return values;
    }

    /** Solves on all cores, a few thousand points ahead of the reader, so that memory stays level. */
    @Override
    public Iterator<SweepPoint> iterator() {
        return new Iterator<>() {
            private List<SweepPoint> ahead = List.of();
            private int next;

            @Override
            public boolean hasNext() {
                return next < size;
            }

            @Override
            public SweepPoint next() {
                if (!hasNext()) {
                    throw new NoSuchElementException();
                }
                int start = next;
                if (start % POINTS_AT_ONCE == 0) {
                    ahead = Parallel.map(Math.min(POINTS_AT_ONCE, size - start), i -> solve(start + i));
                }
                return ahead.get(next++ % POINTS_AT_ONCE);
            }
        };
    }
}
