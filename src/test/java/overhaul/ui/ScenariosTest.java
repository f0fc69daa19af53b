package overhaul.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.ref.WeakReference;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import org.junit.jupiter.api.Test;
import overhaul.base.Cancellation;
import overhaul.io.Example;
import overhaul.policy.Inputs;
import overhaul.policy.Model;
import overhaul.policy.Overrides;
import overhaul.study.Catalogue;
import overhaul.study.Scenario;

class ScenariosTest extends ShellTestBase {
    @Test
    void scenariosAreAddedRenamedComparedResetAndDeleted() {
        open(Example.find("bearing").orElseThrow().study());
        menu("duplicate");
        enter("failureCost", "9000");
        menu("name-and-note");
        fill("scenario-name", "Fan bearing");
        fire("dialog-ok");
        fill("scenario-name", "Dearer");
        fire("dialog-ok");
        menu("keep-for-comparison");
        assertThat(fromFx(workbench.edits()::scenario))
                .satisfies(scenario -> assertThat(scenario.compared()).isTrue());
        menu("reset-to-the-example");
        assertThat(text("field-failureCost")).isEqualTo("5200");
        menu("new-scenario");
        ComboBox<Model> models = node("models");
        onFx(() -> models.getSelectionModel().select(Catalogue.byId("shock-damage")));
        fire("dialog-ok");
        await("the new scenario", () -> workbench.edits().selected() == 2);
        assertThat(awaitSolution().model().id()).isEqualTo("shock-damage");
        menu("delete");
        assertThat(fromFx(workbench.edits()::study).scenarios())
                .extracting(Scenario::name)
                .containsExactly("Fan bearing", "Dearer");
        menu("undo");
        assertThat(awaitSolution().model().id()).isEqualTo("shock-damage");
    }

    @Test
    void newUnitsReachTheAnswer() {
        openModel("age-replacement");
        menu("title-and-units");
        fill("study-time", "week");
        fire("dialog-ok");
        awaitSolution();
        assertThat(text("answer")).contains("weeks");
    }

    @Test
    void cancelStopsASlowSolveAndNoOtherScenariosAnswerIsLeftOnShow() throws InterruptedException {
        Model quick = Catalogue.byId("age-replacement");
        CountDownLatch stopped = new CountDownLatch(1);
        Model slowAtFirst = (Model) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {Model.class}, (proxy, method, arguments) -> {
                    if (method.getName().equals("problem") && stopped.getCount() > 0) {
                        while (!Thread.currentThread().isInterrupted()) {
                            LockSupport.park();
                        }
                        stopped.countDown();
                        Cancellation.check();
                    }
                    return method.getName().equals("equals") ? proxy == arguments[0] : method.invoke(quick, arguments);
                });
        open(studyOf(quick)
                .withScenarios(List.of(
                        Scenario.of("Quick", Inputs.exampleOf(quick)),
                        Scenario.of("Slow", Inputs.exampleOf(slowAtFirst)))));
        menu("next-scenario");
        await(
                "the Cancel button",
                () -> lookup("#cancel").tryQuery().filter(Node::isVisible).isPresent());
        Node cancel = node("cancel");
        clickOn(cancel);
        assertThat(stopped.await(60, TimeUnit.SECONDS)).isTrue();
        assertThat(text("notice")).isEqualTo("No answer. Solving was cancelled.");
        assertThat(fromFx(workbench.answers()::solved)).isEmpty();
        fire("solve-again");
        assertThat(awaitSolution().model()).isSameAs(slowAtFirst);
    }

    @Test
    void oldStudiesAndFormsAreLetGo() {
        openModel("age-replacement");
        menu("duplicate");
        enter("failureCost", "2500");
        WeakReference<Object> form = new WeakReference<>(node("field-life.shape"));
        WeakReference<Object> study = new WeakReference<>(fromFx(workbench.edits()::study));
        onFx(() -> {
            IntStream.range(0, 300)
                    .forEach(i -> workbench
                            .edits()
                            .editInputs("cost", inputs -> Overrides.set(inputs, "failureCost", 3000.0 + i)));
            IntStream.range(0, 4).forEach(i -> workbench.edits().select(i % 2));
        });
        enter("failureCost", "2600");
        awaitIdle();
        await("both to be collected", () -> {
            System.gc();
            return form.get() == null && study.get() == null;
        });
    }
}
