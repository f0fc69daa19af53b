package overhaul.io.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import overhaul.base.InputException;
import overhaul.base.Words;

/**
 * A question that only the user can settle. It travels as the cause of a refusal: the command line prints the refusal,
 * which names the option, and the window asks the question.
 */
public final class Ambiguity extends Exception {
    private static final long serialVersionUID = 1L;

    /**
     * A value for the setting, and the words that offer it.
     *
     * @param others further settings that belong to the answer
     */
    public record Answer(String value, String label, Map<Setting, String> others) {
        public Answer(String value, String label) {
            this(value, label, Map.of());
        }

        public Answer and(Setting setting, String its) {
            Map<Setting, String> more = new HashMap<>(others);
            more.put(setting, its);
            return new Answer(value, label, Map.copyOf(more));
        }

        /** The same answer among those to a question about another setting, which it then leaves alone. */
        public Answer under(Setting own, Setting asked) {
            return own.equals(asked)
                    ? this
                    : new Answer("", label, and(own, value).others());
        }

        /** All that it sets, as an answer about the given setting. */
        public Map<Setting, String> settings(Setting asked) {
            return value.isEmpty() && !others.isEmpty()
                    ? others
                    : and(asked, value).others();
        }
    }

    private final String question;
    private final transient Setting setting;
    private final transient List<Answer> answers;

    private Ambiguity(String question, Setting setting, List<Answer> answers) {
        super(question, null, false, false);
        this.question = question;
        this.setting = setting;
        this.answers = answers;
    }

    /**
     * @param doubt what is unclear, in words that suit both the window and the command line
     * @param advice how to settle it on the command line
     * @param answers the choices, or none where the user must type a value
     */
    public static InputException refusal(String doubt, String advice, Setting setting, List<Answer> answers) {
        InputException refusal = new InputException(doubt + "; " + advice);
        refusal.initCause(new Ambiguity(doubt, setting, answers));
        return refusal;
    }

    /** A refusal whose advice lists the answers. */
    public static InputException refusal(String doubt, Setting setting, Answer... answers) {
        List<String> options = Stream.of(answers)
                .map(answer -> setting.flag() + " " + answer.value())
                .toList();
        return refusal(doubt, "say which with " + Words.joined(options, "or"), setting, List.of(answers));
    }

    public static Optional<Ambiguity> behind(InputException refusal) {
        return refusal.getCause() instanceof Ambiguity ambiguity ? Optional.of(ambiguity) : Optional.empty();
    }

    /** Like {@link InputException#in}, but keeps the question. */
    public static InputException placed(InputException refusal, String place) {
        InputException placed = refusal.in(place);
        behind(refusal).ifPresent(placed::initCause);
        return placed;
    }

    public String question() {
        return question;
    }

    public Setting setting() {
        return setting;
    }

    public List<Answer> answers() {
        return answers;
    }
}
