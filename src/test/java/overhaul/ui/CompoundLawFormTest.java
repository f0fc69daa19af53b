package overhaul.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import overhaul.law.CompetingLaw;
import overhaul.law.Law;
import overhaul.law.LawFamily;
import overhaul.law.LocatedWeibullLaw;
import overhaul.law.WeibullLaw;
import overhaul.policy.Variables;

class CompoundLawFormTest extends ShellTestBase {
    private static final WeibullLaw EXAMPLE = new WeibullLaw(2.5, 10);

    @Test
    void modesAreAddedNamedNestedAndRemoved() {
        openModel("age-replacement");
        pick("life", LawFamily.COMPETING.ordinal());
        fire("unfold-life.modes.2");
        enter("life.modes.2.name", "Surge");
        choose("life.modes.2.life", LawFamily.WEIBULL3);
        enter("life.modes.2.life.shape", "0.5");
        enter("life.modes.2.life.scale", "80");
        enter("life.modes.2.life.location", "3");
        assertThat(life())
                .isEqualTo(new CompetingLaw(List.of(
                        new CompetingLaw.Mode("Mode 1", EXAMPLE),
                        new CompetingLaw.Mode("Surge", new LocatedWeibullLaw(0.5, 80, 3)))));

        choose("life.modes.2.life", LawFamily.MIXTURE);
        fire("add-life.modes.2.life");
        enter("life.modes.2.life.parts.3.share", "0.5");
        assertThat(value("life.modes.2.life.parts.1.share")).isCloseTo(0.45, within(1e-12));
        enter("life.modes.2.life.parts.3.share", "2");
        assertThat(remarks()).containsExactly("2 is not allowed; it must be a number from 0 to 1.");

        fire("remove-life.modes.2");
        assertThat(life()).isEqualTo(EXAMPLE);
        assertThat(remarks()).isEmpty();
        assertThat(text("field-life.shape")).isEqualTo("2.5");
    }

    private void choose(String path, LawFamily family) {
        pick(path, LawFamily.WITH_HAZARD.indexOf(family));
    }

    private Law life() {
        return fromFx(() -> Variables.laws(workbench.edits().scenario().inputs())
                .values()
                .iterator()
                .next()
                .law());
    }
}
