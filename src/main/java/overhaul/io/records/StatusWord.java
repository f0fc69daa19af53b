package overhaul.io.records;

import java.util.Optional;

/**
 * One word of a status column.
 *
 * @param status how it is read; empty where that must be asked
 * @param likely the same, or else what the word hints at
 */
public record StatusWord(String text, Optional<Status> status, Optional<Status> likely) {}
