package overhaul.fit;

import java.util.OptionalDouble;

/**
 * The records behind a fitted law.
 *
 * @param source where they came from, such as a file's name
 * @param fixedShape the shape that the fit held fixed, if any
 */
public record Evidence(String source, Records records, OptionalDouble fixedShape) {}
