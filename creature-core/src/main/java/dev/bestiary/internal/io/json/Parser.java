package dev.bestiary.internal.io.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Reads JSON with comments, trailing commas, single quotes and bare keys into values that know their line. */
public final class Parser {
    private static final int MAX_NESTING = 32;
    private static final int MAX_VALUES = 500_000;
    private static final int MAX_KEYS = 4096;

    private static final JsonFactory JACKSON = JsonFactory.builder()
            .enable(
                    JsonReadFeature.ALLOW_JAVA_COMMENTS,
                    JsonReadFeature.ALLOW_YAML_COMMENTS,
                    JsonReadFeature.ALLOW_TRAILING_COMMA,
                    JsonReadFeature.ALLOW_SINGLE_QUOTES,
                    JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES,
                    JsonReadFeature.ALLOW_LEADING_PLUS_SIGN_FOR_NUMBERS,
                    JsonReadFeature.ALLOW_LEADING_DECIMAL_POINT_FOR_NUMBERS,
                    JsonReadFeature.ALLOW_TRAILING_DECIMAL_POINT_FOR_NUMBERS,
                    JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
            .build();

    private final JsonParser tokens;
    private final String text;
    private int values;

    private Parser(JsonParser tokens, String text) {
        this.tokens = tokens;
        this.text = text;
    }

    /** Returns the one value that a text holds. */
    public static Value parse(String text) {
        try (JsonParser tokens = JACKSON.createParser(Preprocessor.plain(text))) {
            return new Parser(tokens, text).whole();
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible); // The text is in memory.
        }
    }

    private Value whole() throws IOException {
        try {
            if (tokens.nextToken() == null) {
                throw new Mistake(1, "the file is empty");
            }
            Value top = value("the file", 0);
            if (tokens.nextToken() != null) {
                throw new Mistake(line(), "the text goes on after its last closing bracket");
            }
            return top;
        } catch (JsonProcessingException broken) {
            JsonLocation place = Objects.requireNonNullElse(broken.getLocation(), tokens.currentLocation());
            throw new Mistake(
                    Math.max(1, place.getLineNr()),
                    SyntaxErrors.explain(broken, text, (int) place.getCharOffset(), tokens.getParsingContext()));
        }
    }

    private Value value(String key, int depth) throws IOException {
        int line = line();
        if (depth > MAX_NESTING) {
            throw new Mistake(line, "brackets are nested too deeply: the limit is " + MAX_NESTING);
        } else if (++values > MAX_VALUES) {
            throw new Mistake(line, "the file has too many values: the limit is " + MAX_VALUES);
        }
        JsonToken token = tokens.currentToken();
        if (token.isScalarValue()) {
            return token == JsonToken.VALUE_NULL
                    ? new Value(key, line, Value.Kind.NOTHING, "null", List.of())
                    : new Value(key, line, Value.Kind.TEXT, tokens.getText(), List.of());
        }
        boolean object = token == JsonToken.START_OBJECT;
        List<Value> children = new ArrayList<>();
        while (!tokens.nextToken().isStructEnd()) {
            String name = object ? tokens.currentName() : key;
            if (object && children.size() == MAX_KEYS) {
                throw new Mistake(line, "an object has too many keys: the limit is " + MAX_KEYS);
            } else if (object) {
                tokens.nextToken();
            }
            children.add(value(name, depth + 1));
        }
        return new Value(key, line, object ? Value.Kind.OBJECT : Value.Kind.LIST, "", List.copyOf(children));
    }

    private int line() {
        return tokens.currentTokenLocation().getLineNr();
    }
}
