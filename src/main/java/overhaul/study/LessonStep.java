package overhaul.study;

/**
 * One step of a lesson.
 *
 * @param answer words that stay hidden until the class has answered; may be empty
 * @param guess whether the cost curve and its optimum stay hidden until then too
 * @param scenario the step's own copy, with its chart and sliders, so that later edits of the study do not spoil it
 */
public record LessonStep(String title, String text, String answer, boolean guess, Scenario scenario) {
    public LessonStep {
        // A step has no use for the rest, and a guess is always made along the cost curve.
        scenario = scenario.withNote("")
                .withCompared(false)
                .withView(guess ? ChartChoice.USUAL : scenario.view().fittedTo(scenario.inputs()));
    }

    public boolean hidesSomething() {
        return guess || !answer.isBlank();
    }

    public LessonStep with(Scenario shown) {
        return new LessonStep(title, text, answer, guess, shown);
    }
}
