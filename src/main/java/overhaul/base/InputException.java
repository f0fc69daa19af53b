package overhaul.base;

import java.util.Objects;

/** A refusal of something the user gave. Its message is complete enough to show as it stands. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String path;
    private final String reason;

    public InputException(String reason) {
        this("", reason);
    }

    /** Refuses the value at a path such as {@code components.2.life.shape}, so that a form can point at its field. */
    public InputException(String path, String reason) {
        super(path.isEmpty() ? reason : path + ": " + reason);
        this.path = path;
        this.reason = reason;
    }

    /** The path of the value at fault, or empty when no single value is. */
    public String path() {
        return path;
    }

    /** The message without the path. */
    public String reason() {
        return reason;
    }

    /** The same refusal, one level further down a path. */
    public InputException under(String parent) {
        return new InputException(path.isEmpty() ? parent : parent + "." + path, reason);
    }

    /** The same refusal, with the file, line or scenario where it arose in front. */
    public InputException in(String place) {
        return new InputException(place + ": " + getMessage());
    }

    @Override
    public String getMessage() {
        return Objects.requireNonNull(super.getMessage());
    }
}
