package overhaul.io.json;

import static java.lang.Double.POSITIVE_INFINITY;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import overhaul.base.InputException;
import overhaul.base.Words;

/** Parses JSON into maps, lists, strings, doubles and booleans. A list of numbers becomes a {@code double[]}. */
final class JsonTreeParser {
    static final Object NULL = new Object();

    private static final int DEEPEST = 32;

    private JsonTreeParser() {}

    static Object parse(String text) {
        JsonFactory factory = JsonFactory.builder()
                .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
                .build();
        try (JsonParser parser = factory.createParser(text)) {
            try {
                if (parser.nextToken() == null) {
                    throw new InputException("the file is empty");
                }
                Object root = value(parser, 1);
                if (parser.nextToken() != null) {
                    throw at(parser.currentTokenLocation(), "there is more text after the closing brace");
                }
                return root;
            } catch (StreamConstraintsException overlong) {
                throw at(parser.currentLocation(), "a key, number or text is longer than any study needs");
            } catch (JsonProcessingException syntax) {
                throw at(parser.currentLocation(), "this is not valid JSON: " + plain(syntax));
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    private static String plain(JsonProcessingException syntax) {
        String message = syntax.getOriginalMessage();
        if (syntax instanceof JsonEOFException || message.startsWith("Unexpected end-of-input")) {
            return "the file ends too early";
        }
        // The parser's advice is for programmers.
        return Words.oneLine(message.replaceAll(
                        "(?s)(: enable | \\(not recognized as| \\(for \\w+ starting at|: JSON spec does not).*", "")
                .replaceAll(" \\(code [^)]*\\)", ""));
    }

    private static Object value(JsonParser parser, int depth) throws IOException {
        if (parser.currentToken().isStructStart() && depth > DEEPEST) {
            throw at(parser.currentTokenLocation(), "the nesting is deeper than the limit of " + DEEPEST);
        }
        return switch (parser.currentToken()) {
            case START_OBJECT -> object(parser, depth);
            case START_ARRAY -> list(parser, depth);
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> number(parser);
            case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
            case VALUE_STRING -> parser.getText();
            default -> NULL;
        };
    }

    private static double number(JsonParser parser) throws IOException {
        double number = parser.getDoubleValue();
        if (Double.isInfinite(number)) {
            throw at(
                    parser.currentTokenLocation(),
                    Words.quoted(parser.getText()) + " is too large; write \"inf\" where infinity is allowed");
        }
        return number;
    }

    private static Map<String, Object> object(JsonParser parser, int depth) throws IOException {
        Map<String, Object> members = new LinkedHashMap<>();
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String key = parser.currentName();
            if (members.containsKey(key)) {
                throw at(parser.currentTokenLocation(), "the key " + Words.quoted(key) + " appears twice");
            }
            parser.nextToken();
            members.put(key, value(parser, depth + 1));
        }
        return members.isEmpty() ? Map.of() : members;
    }

    private static Object list(JsonParser parser, int depth) throws IOException {
        DoubleStream.Builder leading = DoubleStream.builder();
        while (parser.nextToken().isNumeric()
                || (parser.currentToken() == JsonToken.VALUE_STRING
                        && parser.getText().equals("inf"))) {
            leading.add(parser.currentToken().isNumeric() ? number(parser) : POSITIVE_INFINITY);
        }
        double[] numbers = leading.build().toArray();
        if (parser.currentToken() == JsonToken.END_ARRAY) {
            return numbers.length == 0 ? List.of() : numbers;
        }
        List<Object> items = boxed(numbers);
        do {
            items.add(value(parser, depth + 1));
        } while (parser.nextToken() != JsonToken.END_ARRAY);
        return items;
    }

    static List<Object> boxed(double[] numbers) {
        List<Object> items = new ArrayList<>();
        for (double number : numbers) {
            items.add(Double.isInfinite(number) ? "inf" : number);
        }
        return items;
    }

    private static InputException at(JsonLocation location, String reason) {
        return new InputException(
                "line " + location.getLineNr() + ", column " + location.getColumnNr() + ": " + reason);
    }
}
