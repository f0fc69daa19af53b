package overhaul.cli;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import overhaul.base.InputException;

/** Stops a command when its reader has gone, as {@code head} does. A PrintWriter alone would hide that, and work on. */
public final class StandardOutput extends FilterOutputStream {
    private boolean failed;

    public StandardOutput(OutputStream out) {
        super(out);
    }

    /** Throws only once, so that the flushes on the way out are harmless. */
    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        try {
            out.write(bytes, offset, length);
        } catch (IOException fault) {
            if (failed) {
                throw fault;
            }
            failed = true;
            throw refusal();
        }
    }

    static InputException refusal() {
        return new InputException("the results could not be written to standard output");
    }
}
