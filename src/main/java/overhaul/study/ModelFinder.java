package overhaul.study;

import java.util.List;
import java.util.stream.Stream;
import overhaul.policy.Model;
import overhaul.policy.Situation;

/** Leads from plain questions to a model. The tree of questions is that of the models' {@link Model#suits()}. */
public final class ModelFinder {
    private ModelFinder() {}

    /** The possible answers to the next question; none once the model is settled. */
    public static List<Situation> next(List<Situation> answers) {
        return suiting(answers).stream()
                .filter(model -> model.suits().size() > answers.size())
                .map(model -> model.suits().get(answers.size()))
                .distinct()
                .sorted()
                .toList();
    }

    /** The model for these answers, taking the first answer to each question that is still open. */
    public static Model propose(List<Situation> answers) {
        List<Situation> open = next(answers);
        return open.isEmpty()
                ? suiting(answers).get(0)
                : propose(
                        Stream.concat(answers.stream(), open.stream().limit(1)).toList());
    }

    private static List<Model> suiting(List<Situation> answers) {
        return Catalogue.models().stream()
                .filter(model ->
                        model.suits().stream().limit(answers.size()).toList().equals(answers))
                .toList();
    }
}
