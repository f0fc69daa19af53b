package overhaul.io.json;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Map;
import overhaul.base.Numbers;

/** Writes indented JSON, with a small flat object such as a law on one line. */
public final class JsonWriter {
    private static final int MOST_ON_A_LINE = 4;

    private final Writer out;

    private JsonWriter(Writer out) {
        this.out = out;
    }

    public static void write(JsonObject root, Writer out) {
        try {
            new JsonWriter(out).value(root, "\n");
            out.write('\n');
            out.flush();
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }

    private void value(Object value, String indent) throws IOException {
        if (value instanceof JsonObject object) {
            object(object.members(), indent);
        } else if (value instanceof double[] numbers) {
            out.write('[');
            for (int i = 0; i < numbers.length; i++) {
                out.write(i == 0 ? "" : ", ");
                number(numbers[i]);
            }
            out.write(']');
        } else if (value instanceof Iterable<?> items) {
            list(items, indent);
        } else if (value instanceof Double number) {
            number(number);
        } else if (value instanceof String text) {
            text(text);
        } else {
            out.write(value.toString());
        }
    }

    private void object(Map<String, Object> members, String indent) throws IOException {
        boolean oneLine = members.size() <= MOST_ON_A_LINE;
        for (Object member : members.values()) {
            oneLine &= !(member instanceof JsonObject || member instanceof Iterable);
        }
        String inner = indent + "  ";
        String separator = oneLine ? "" : inner;
        out.write('{');
        for (Map.Entry<String, Object> member : members.entrySet()) {
            out.write(separator);
            text(member.getKey());
            out.write(": ");
            value(member.getValue(), inner);
            separator = oneLine ? ", " : "," + inner;
        }
        out.write(oneLine ? "}" : indent + "}");
    }

    private void list(Iterable<?> items, String indent) throws IOException {
        String inner = indent + "  ";
        boolean empty = true;
        out.write('[');
        for (Object item : items) {
            out.write(empty ? inner : "," + inner);
            value(item, inner);
            empty = false;
        }
        out.write(empty ? "]" : indent + "]");
    }

    private void number(double number) throws IOException {
        if (Double.isFinite(number)) {
            out.write(Numbers.exact(number));
        } else {
            out.write(Double.isNaN(number) ? "null" : '"' + Numbers.exact(number) + '"');
        }
    }

    private void text(String text) throws IOException {
        out.write('"');
        out.write(JsonStringEncoder.getInstance().quoteAsString(text));
        out.write('"');
    }
}
