package overhaul.task;

import overhaul.base.InputException;

/**
 * Why work gave no result.
 *
 * @param message complete enough to show as it stands
 */
public record Failure(String message, Throwable cause) {
    public static Failure of(Throwable cause) {
        if (cause instanceof InputException refused) {
            return new Failure(refused.getMessage(), cause);
        }
        return new Failure(
                cause instanceof OutOfMemoryError
                        ? "There is not enough memory for this. Try a smaller job."
                        : "Overhaul met a fault of its own, and the log file has the details. Your work is safe.",
                cause);
    }

    /** Whether the input was at fault, rather than the program. */
    public boolean isRefusal() {
        return cause instanceof InputException;
    }

    /** The path of the value at fault, or empty when no single value is. */
    public String path() {
        return cause instanceof InputException refused ? refused.path() : "";
    }

    /** The message without the path. */
    public String reason() {
        return cause instanceof InputException refused ? refused.reason() : message;
    }
}
