package overhaul.numeric;

import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A slow function of a positive number, made quick for those who ask for it thousands of times. Each octave is halved,
 * only where it is asked for, until a Chebyshev series meets the function to rounding. Where none does, beside a kink or
 * in noise, the function itself answers. A value never depends on what was asked before.
 */
public final class Tabulated implements DoubleUnaryOperator {
    private static final int DEGREE = 13;
    private static final ChebyshevGrid GRID = new ChebyshevGrid(DEGREE);
    /** On the last two terms of a series, against the least value on its piece. */
    private static final double ACCURACY = 2e-14;
    /** Terms below this that halving does not shrink are the function's own rounding. */
    private static final double NOISE = 1e-10;

    private static final double NARROWEST = 1e-7;
    /** Octaves on each side of 1. */
    private static final int OCTAVES = 100;

    private final DoubleUnaryOperator function;
    private final double[] kinks;
    /** Threads may race to fill these and the halves, and then build equal pieces. */
    private final @Nullable Piece[] octaves = new Piece[2 * OCTAVES];

    /** The function must be monotone, so that no feature hides between the points of a piece. */
    public Tabulated(DoubleUnaryOperator function, double[] kinks) {
        this.function = function;
        this.kinks = kinks;
    }

    @Override
    public double applyAsDouble(double x) {
        int exponent = Math.getExponent(x);
        if (!(x > 0) || Math.abs(exponent) >= OCTAVES) {
            return function.applyAsDouble(x);
        }
        Piece piece = octaves[OCTAVES + exponent];
        if (piece == null) {
            piece = new Piece(Math.scalb(1.0, exponent), Math.scalb(2.0, exponent), Double.POSITIVE_INFINITY);
            octaves[OCTAVES + exponent] = piece;
        }
        while (piece.split > 0) {
            piece = piece.halfHolding(x);
        }
        return piece.series == null
                ? function.applyAsDouble(x)
                : piece.level + ChebyshevGrid.value(piece.series, (x - piece.from) / (piece.to - piece.from));
    }

    private final class Piece {
        final double from;
        final double to;
        /** Where it is halved, or 0. */
        final double split;
        /** The series is of the excess over this, so that a constant stays exact. */
        final double level;

        final double @Nullable [] series;
        private final double error;
        private @Nullable Piece lower;
        private @Nullable Piece upper;

        Piece(double from, double to, double errorOfWhole) {
            this.from = from;
            this.to = to;
            double[] values = Grids.map(GRID.points(), u -> function.applyAsDouble(from + (to - from) * u));
            level = values[0];
            double[] terms = GRID.series(Grids.map(values, value -> value - level));
            double last = Math.abs(terms[DEGREE]) + Math.abs(terms[DEGREE - 1]);
            error = last == 0 ? 0 : last / Math.min(Math.abs(level), Math.abs(values[DEGREE]));
            double kink = kinkInside();
            boolean met = error <= ACCURACY && kink == 0;
            boolean hopeless = !Double.isFinite(last)
                    || to - from < NARROWEST * to
                    || (kink == 0 && error < NOISE && error > errorOfWhole / 4);
            series = met ? terms : null;
            split = met || hopeless ? 0 : kink > 0 ? kink : (from + to) / 2;
        }

        private double kinkInside() {
            for (double kink : kinks) {
                if (kink > from && kink < to) {
                    return kink;
                }
            }
            return 0;
        }

        Piece halfHolding(double x) {
            Piece half = x < split ? lower : upper;
            if (half == null && x < split) {
                half = new Piece(from, split, error);
                lower = half;
            } else if (half == null) {
                half = new Piece(split, to, error);
                upper = half;
            }
            return half;
        }
    }
}
