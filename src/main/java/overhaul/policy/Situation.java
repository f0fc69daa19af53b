package overhaul.policy;

/** An answer to one of the plain questions that lead a newcomer to a model. Answers are offered in this order. */
public enum Situation {
    ONE_UNIT(Questions.AIM, "When to replace one part or machine"),
    SEVERAL_UNITS(Questions.AIM, "Planned stops for several parts or machines"),
    INSPECTED(Questions.AIM, "How often to inspect or test"),
    SHOCKED(Questions.AIM, "When to replace equipment that shocks wear out"),

    RENEWED(Questions.REPAIR, "We fit a new one"),
    PATCHED(Questions.REPAIR, "We patch it up, and it is as worn as before"),
    PARTLY_RENEWED(Questions.REPAIR, "We repair it, and that takes some wear away"),

    AGE_KNOWN(Questions.CLOCK, "Its own age: the clock restarts with each new part"),
    CALENDAR(Questions.CLOCK, "The calendar: all are changed on the day, however new"),

    STOPS_FIXED(Questions.EARLY_STOP, "No: we repair what failed, and keep to the plan"),
    STOPS_BROUGHT_FORWARD(Questions.EARLY_STOP, "Yes: once the line is down, we may overhaul all of it"),

    WARNING_SIGNS(Questions.SOUGHT, "Early signs of a failure to come, such as a crack or vibration"),
    HIDDEN_FAILURE(Questions.SOUGHT, "A failure that nobody would notice, as of an alarm or a relief valve"),

    DAMAGE_ADDS_UP(Questions.HARM, "Each leaves some damage, which adds up"),
    NO_TIME_TO_RECOVER(Questions.HARM, "Only when one comes too soon after the last");

    private static final class Questions {
        static final String AIM = "What do you want to plan?";
        static final String REPAIR = "What do you do when it fails?";
        static final String CLOCK = "What should set the day of a planned change?";
        static final String EARLY_STOP = "Can a failure bring a planned stop forward?";
        static final String SOUGHT = "What do you look for?";
        static final String HARM = "How do the shocks do harm?";
    }

    private final String question;
    private final String answer;

    Situation(String question, String answer) {
        this.question = question;
        this.answer = answer;
    }

    public String question() {
        return question;
    }

    public String answer() {
        return answer;
    }
}
