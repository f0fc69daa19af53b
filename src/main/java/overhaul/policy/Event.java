package overhaul.policy;

/** The kinds of event, each drawn its own way. */
public enum Event {
    HARMLESS,
    REPAIR,
    PREVENTIVE,
    FAILURE
}
