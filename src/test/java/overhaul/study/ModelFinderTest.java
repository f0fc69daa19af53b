package overhaul.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import overhaul.policy.Model;
import overhaul.policy.Situation;

class ModelFinderTest {
    @Test
    void twoOrThreeAnswersLeadToEachModelAndEachQuestionOffersAChoice() {
        for (Model model : Catalogue.models()) {
            List<Situation> answers = model.suits();
            assertThat(answers).as(model.id()).hasSizeBetween(2, 3);
            assertThat(ModelFinder.next(answers)).isEmpty();
            assertThat(ModelFinder.propose(answers)).isSameAs(model);
            for (int asked = 0; asked < answers.size(); asked++) {
                assertThat(ModelFinder.next(answers.subList(0, asked)))
                        .hasSizeGreaterThan(1)
                        .extracting(Situation::question)
                        .containsOnly(answers.get(asked).question());
            }
        }
    }
}
