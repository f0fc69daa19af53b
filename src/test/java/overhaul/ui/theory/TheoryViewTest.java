package overhaul.ui.theory;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import org.junit.jupiter.api.Test;
import overhaul.chart.ChartTheme;
import overhaul.policy.Inputs;
import overhaul.policy.Model;
import overhaul.policy.Overrides;
import overhaul.policy.Theory;
import overhaul.schema.Units;
import overhaul.study.Catalogue;
import overhaul.study.Scenario;
import overhaul.study.Study;
import overhaul.ui.WindowTestBase;
import overhaul.ui.state.Page;
import overhaul.ui.state.View;

class TheoryViewTest extends WindowTestBase {
    private View view;

    private void openTheory(Model... models) {
        open(new Study(
                "",
                new Units("year", "EUR"),
                Stream.of(models)
                        .map(model -> Scenario.of(model.id(), Inputs.exampleOf(model)))
                        .toList()));
        view = show(Page.THEORY);
        awaitPictures(models[0]);
    }

    private List<String> texts() {
        return view.lookupAll(".label").stream()
                .map(node -> ((Label) node).getText())
                .toList();
    }

    private List<ImageView> images() {
        return view.lookupAll(".picture").stream()
                .map(node ->
                        (ImageView) ((Picture) node).getChildrenUnmodifiable().get(0))
                .toList();
    }

    private void awaitPictures(Model model) {
        Theory theory = model.theory();
        await(
                "the theory of " + model.id(),
                () -> texts().containsAll(theory.story())
                        && images().size() == 1 + theory.formulas().size()
                        && areSharp());
    }

    private boolean areSharp() {
        double scale = workbench.windows().owner().getRenderScaleX();
        return images().stream()
                .allMatch(shown -> shown.getImage() != null
                        && Math.abs(shown.getImage().getWidth() - scale * shown.getFitWidth()) < 0.01);
    }

    private boolean hasPixel(Image image, int argb) {
        int width = (int) image.getWidth();
        return IntStream.range(0, width * (int) image.getHeight())
                .anyMatch(i -> image.getPixelReader().getArgb(i % width, i / width) == argb);
    }

    @Test
    void followsTheFormAndTheSelectedModel() {
        Model age = Catalogue.byId("age-replacement");
        Model group = Catalogue.byId("group-replacement");
        openTheory(age, group);
        assertThat(fromFx(this::texts))
                .contains("cf", "2,000 EUR", age.theory().source())
                .containsAll(age.theory().assumptions());
        assertThat(fromFx(() -> view.lookup(".diagram").getAccessibleText()))
                .contains("From Running to Failure, cf: fails first.");
        onFx(() -> workbench.edits().editInputs("cost", inputs -> Overrides.set(inputs, "failureCost", 100)));
        await("the new values", () -> texts().containsAll(List.of("100 EUR", "never (best)")));
        onFx(() -> workbench.edits().select(1));
        awaitPictures(group);
        assertThat(fromFx(this::texts)).contains("Cs").doesNotContain("cf");
    }

    @Test
    void picturesAreRedrawnForDenseScreensTheDarkThemeAndPresenting() {
        openTheory(Catalogue.byId("age-replacement"));
        double width = fromFx(() -> images().get(0).getFitWidth());
        onFx(() -> workbench.windows().owner().setRenderScaleX(2));
        await("twice the pixels", () -> areSharp() && images().get(0).getImage().getWidth() > 1.99 * width);
        onFx(() -> workbench.windows().darkProperty().set(true));
        await(
                "light letters",
                () -> images().stream()
                        .allMatch(shown -> hasPixel(
                                shown.getImage(), ChartTheme.DARK.text().getRGB())));
        onFx(() -> workbench.windows().presentingProperty().set(true));
        await("larger pictures", () -> areSharp() && images().get(0).getFitWidth() > 1.2 * width);
    }
}
