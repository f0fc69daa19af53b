package overhaul.fit;

import java.util.List;

/** The failures of repairable systems, each watched from age 0. */
public record Histories(List<History> systems) implements Records {}
