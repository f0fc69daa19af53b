package overhaul.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import overhaul.base.InputException;
import overhaul.base.Numbers;
import overhaul.base.Parallel;
import overhaul.law.LawFamily;

/**
 * Groups of records, such as suppliers or designs, each analysed by itself.
 *
 * @param sameLaw empty where fewer than two groups can be fitted with the family of the test
 */
public record GroupComparison(List<Member> groups, Optional<SameLaw> sameLaw) {
    /** A group with an analysis that recommends a law, or else with the reason why it has none. */
    public record Member(String name, UnitCounts tally, Optional<LifeAnalysis> analysis, String error) {}

    /** The likelihood-ratio test of one law for all: 2(Σ ℓ of each group − ℓ of all) is χ² with the parameters saved. */
    public record SameLaw(double statistic, int degreesOfFreedom) {
        public double pValue() {
            return RegularizedGamma.Q.value(degreesOfFreedom / 2.0, statistic / 2);
        }

        public String sentence() {
            double p = pValue();
            return (p < 0.05 ? "The groups' lives differ" : "The groups' lives differ by no more than chance explains")
                    + " (likelihood ratio " + Numbers.significant(statistic, 3) + ", p "
                    + (p < 0.001 ? "< 0.001" : "= " + Numbers.significant(p, 2)) + ").";
        }
    }

    public static GroupComparison of(Evidence evidence, Labels groups, FitOptions options) {
        MemoryNeed.GROUPS.check(groups.codes().length, 1);
        int[][] rows = rowsOfEach(groups);
        List<Member> members = Parallel.map(
                rows.length, code -> member(groups.names().get(code), part(evidence, rows[code]), options));
        LawFamily family = options.family().orElse(LawFamily.WEIBULL);
        List<Optional<Fit>> fits = members.stream()
                .map(member ->
                        member.analysis().flatMap(analysis -> analysis.ranking().find(family)))
                .toList();
        IntPredicate tested =
                row -> groups.codes()[row] >= 0 && fits.get(groups.codes()[row]).isPresent();
        List<Fit> apart = fits.stream().flatMap(Optional::stream).toList();
        if (apart.size() < 2) {
            return new GroupComparison(members, Optional.empty());
        }
        int[] pooled = IntStream.range(0, groups.codes().length).filter(tested).toArray();
        double sum = apart.stream().mapToDouble(Fit::logLikelihood).sum();
        return new GroupComparison(
                members,
                Fitting.rank(part(evidence, pooled).records(), List.of(family), evidence.fixedShape())
                        .find(family)
                        .map(all -> new SameLaw(
                                Math.max(0, 2 * (sum - all.logLikelihood())),
                                all.freeParameters() * (apart.size() - 1))));
    }

    private static Member member(String name, Evidence evidence, FitOptions options) {
        UnitCounts tally = UnitCounts.of(evidence.records());
        try {
            LifeAnalysis analysis = LifeAnalysis.of(evidence, options);
            analysis.recommended();
            return new Member(name, tally, Optional.of(analysis), "");
        } catch (InputException refused) {
            return new Member(name, tally, Optional.empty(), refused.getMessage());
        }
    }

    private static int[][] rowsOfEach(Labels groups) {
        int[] sizes = new int[groups.names().size()];
        Arrays.stream(groups.codes()).filter(code -> code >= 0).forEach(code -> sizes[code]++);
        int[][] rows = new int[sizes.length][];
        Arrays.setAll(rows, code -> new int[sizes[code]]);
        for (int row = groups.codes().length - 1; row >= 0; row--) {
            int code = groups.codes()[row];
            if (code >= 0) {
                rows[code][--sizes[code]] = row;
            }
        }
        return rows;
    }

    private static Evidence part(Evidence evidence, int[] rows) {
        Records records = evidence.records() instanceof Lifetimes lives
                ? new Lifetimes(
                        at(rows, lives.lower()),
                        at(rows, lives.upper()),
                        at(rows, lives.entry()),
                        at(rows, lives.count()))
                : new Histories(Arrays.stream(rows)
                        .mapToObj(((Histories) evidence.records()).systems()::get)
                        .toList());
        return evidence.with(
                records,
                evidence.modes()
                        .map(modes -> new Labels(
                                modes.names(),
                                Arrays.stream(rows)
                                        .map(row -> modes.codes()[row])
                                        .toArray())));
    }

    private static double[] at(int[] rows, double[] column) {
        return Arrays.stream(rows).mapToDouble(row -> column[row]).toArray();
    }
}
