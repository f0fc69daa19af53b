package overhaul.law;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;

/**
 * What a law's class declares, for files, forms and paths to be derived from.
 *
 * @param build makes the law from numbers that are each within their field's bounds
 * @param typical a law of any size with about a given coefficient of variation, for a form to start from
 */
record LawDefinition(
        String label,
        Class<? extends Law> type,
        List<LawField> fields,
        Function<double[], Law> build,
        DoubleFunction<Law> typical) {}
