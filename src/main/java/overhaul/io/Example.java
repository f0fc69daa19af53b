package overhaul.io;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import overhaul.base.Resources;
import overhaul.study.Study;

/**
 * A study bundled with the program.
 *
 * @param id its file name in {@code examples/}, without the ending
 * @param group the heading that it is listed under
 */
public record Example(String id, String group, String label) {
    public static final String PAPERS = "From the papers";
    public static final String LESSONS = "Lessons";

    private static final List<Example> ALL = List.of(
            new Example("pump-and-vessel", "Illustrative", "A cooling pump and its vessel"),
            new Example("packaging-line", "Illustrative", "A packaging line with six components"),
            new Example("bearing", "Illustrative", "A bearing"),
            new Example("conveyor", "Illustrative", "Inspecting a conveyor gearbox"),
            new Example("relief-valve", "Illustrative", "Testing a relief valve"),
            new Example("engine", "Illustrative", "An engine that repairs partly renew"),
            new Example("fan-records", "Illustrative", "A bearing, from its records"),
            new Example("lai", PAPERS, "Shock damage (Lai et al.)"),
            new Example("hsu", PAPERS, "Individual or group replacement (Hsu et al.)"),
            new Example("rangan", PAPERS, "δ-shock (Rangan and Tansu)"),
            new Example("nursanti", PAPERS, "Hybrid minimal repair (Nursanti et al.)"),
            new Example("lesson-records", LESSONS, "From records to a decision"),
            new Example("lesson-lai", LESSONS, "Damage that adds up"),
            new Example("lesson-hsu", LESSONS, "One by one, or all together?"),
            new Example("lesson-rangan", LESSONS, "Shocks that come too soon"),
            new Example("lesson-nursanti", LESSONS, "Patch it, or overhaul it?"));

    public static List<Example> all() {
        return ALL;
    }

    /** The one that the window opens on. */
    public static Example first() {
        return ALL.get(0);
    }

    public static Optional<Example> find(String id) {
        return ALL.stream().filter(example -> example.id().equals(id)).findFirst();
    }

    public boolean isLesson() {
        return group.equals(LESSONS);
    }

    public String text() {
        return new String(Resources.bytes("examples/" + id + ".json"), StandardCharsets.UTF_8);
    }

    public Study study() {
        return StudyJson.read(text());
    }
}
