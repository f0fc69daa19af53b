package overhaul.schema;

import overhaul.law.Law;

/** A law in its place in a scenario, with words that name the place. */
public record LawSlot(String caption, LawParameter parameter, Law law) {}
