package overhaul.law;

import java.util.SplittableRandom;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** Standard random variates. */
public final class Draws {
    private Draws() {}

    /** A stream that keeps its exponential sampler, which would otherwise be made for every draw. */
    private static final class Prepared implements UniformRandomProvider {
        private final SplittableRandom bits;
        private final ZigguratSampler.Exponential exponential;

        Prepared(SplittableRandom bits) {
            this.bits = bits;
            exponential = ZigguratSampler.Exponential.of(bits::nextLong);
        }

        @Override
        public long nextLong() {
            return bits.nextLong();
        }
    }

    /** A source for many draws. */
    public static UniformRandomProvider from(SplittableRandom bits) {
        return new Prepared(bits);
    }

    /** Exponential with mean 1. */
    public static double exponential(UniformRandomProvider random) {
        return (random instanceof Prepared prepared ? prepared.exponential : ZigguratSampler.Exponential.of(random))
                .sample();
    }

    public static double normal(UniformRandomProvider random) {
        return ZigguratSampler.NormalizedGaussian.of(random).sample();
    }
}
