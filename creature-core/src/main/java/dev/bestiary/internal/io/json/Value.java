package dev.bestiary.internal.io.json;

import dev.bestiary.internal.util.Numbers;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * One value of a file. Each accessor returns it as one type, or throws a {@link Mistake}. Numbers, words and texts are
 * all kept as they were typed, so quotes round a number change nothing.
 *
 * @param key the key that it stands under; the items of a list share the list's
 * @param children the items of a list, or the members of an object
 */
public record Value(String key, int line, Kind kind, String typed, List<Value> children) {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?");
    private static final Pattern WITH_A_COMMA = Pattern.compile("[-+]?[\\d.]*+,[\\d.,]++");
    private static final int LONGEST_TEXT = 1000;
    private static final char MINUS_SIGN = '\u2212';

    /** What a value looks like. */
    public enum Kind {
        NOTHING,
        TEXT,
        LIST,
        OBJECT
    }

    public Mistake mistake(String reason) {
        return new Mistake(line, reason);
    }

    public boolean is(Kind wanted) {
        return kind == wanted;
    }

    /** Returns a name, a word or a path. */
    public String text() {
        if (longText().length() > LONGEST_TEXT) {
            throw mistake(label() + " has " + typed.length() + " characters, but the limit is " + LONGEST_TEXT);
        }
        return typed;
    }

    /** Returns a text of any length, such as an image's data. */
    public String longText() {
        return expect(Kind.TEXT, "a text").typed;
    }

    public boolean isNumber() {
        return is(Kind.TEXT)
                && typed.length() <= LONGEST_TEXT
                && NUMBER.matcher(digits()).matches();
    }

    /** Tells whether a number was meant, though perhaps with a decimal comma. */
    public boolean looksLikeANumber() {
        return isNumber() || WITH_A_COMMA.matcher(digits()).matches();
    }

    public double number() {
        double number = isNumber() ? Double.parseDouble(digits()) : Double.NaN;
        if (Double.isFinite(number)) {
            return number;
        }
        throw WITH_A_COMMA.matcher(digits()).matches()
                ? mistake(label() + " is " + shown() + ": " + SyntaxErrors.DECIMAL_COMMA)
                : wrong("a finite number");
    }

    public double number(double min, double max) {
        double number = number();
        if (number < min || number > max) {
            throw wrong("from " + Numbers.text(min) + " to " + Numbers.text(max));
        }
        return number;
    }

    public int whole() {
        double number = number(Integer.MIN_VALUE, Integer.MAX_VALUE);
        if (number != Math.rint(number)) {
            throw wrong("a whole number");
        }
        return (int) number;
    }

    public boolean flag() {
        return word(List.of("false", "true")).equals("true");
    }

    /** Returns the one of these words that was typed, in their spelling. */
    public String word(Collection<String> words) {
        String typedWord = Spelling.keyword(expect(Kind.TEXT, "a word").text());
        return words.stream()
                .filter(word -> Spelling.keyword(word).equals(typedWord))
                .findFirst()
                .orElseThrow(() -> mistake("there is no " + key + " " + shown() + Spelling.advice(typed, words)));
    }

    /** Returns the constant that was typed, as {@link JsonText#word} writes it. */
    public <E extends Enum<E>> E constant(Class<E> type) {
        List<E> constants = List.of(type.getEnumConstants());
        for (E constant : constants) {
            if (constant.name().equalsIgnoreCase(typed)) {
                return constant;
            }
        }
        List<String> words = constants.stream().map(JsonText::word).toList();
        return constants.get(words.indexOf(word(words)));
    }

    public List<Value> items() {
        return expect(Kind.LIST, "a list in [ ]").children;
    }

    public List<Value> items(int fewest, int most) {
        int count = items().size();
        if (count < fewest || count > most) {
            throw mistake(label() + " has " + count + " items, but "
                    + (count > most ? "the limit is " + most : "needs at least " + fewest));
        }
        return children;
    }

    /** Returns a list of exactly as many values as the example has, such as {@code [x, y]}. */
    public List<Value> tuple(int size, String example) {
        int count = children.size();
        if (!is(Kind.LIST)) {
            throw wrong(size + " numbers, as " + example);
        } else if (count != size) {
            throw mistake(label() + " must be " + size + " numbers, as " + example + ", but has " + count
                    + (count > size ? "; if one has a decimal comma, write a point, as in 0.25" : ""));
        }
        return children;
    }

    /** Returns the members of an object whose keys are free. */
    public List<Value> members() {
        return expect(Kind.OBJECT, "an object in { }").children;
    }

    /** Returns the member with a key, in any spelling, before the object's other keys have been checked. */
    public Optional<Value> peek(String wanted) {
        return members().stream()
                .filter(member -> Spelling.keyword(member.key).equals(wanted))
                .findFirst();
    }

    /**
     * Returns an object that may have these keys and no others.
     *
     * @param what names it in messages: "a bone"
     */
    public Fields fields(String what, Keys keys) {
        if (!is(Kind.OBJECT)) {
            throw mistake(what + " must be an object in { }, but is " + shown());
        }
        return new Fields(this, what, keys);
    }

    /** Returns a mistake that says what this value must be. */
    public Mistake wrong(String wanted) {
        return mistake(label() + " must be " + wanted + ", but is " + shown());
    }

    private Value expect(Kind wanted, String description) {
        if (!is(wanted)) {
            throw wrong(description);
        }
        return this;
    }

    private String digits() {
        return Spelling.trimmed(typed).replace(MINUS_SIGN, '-');
    }

    private String label() {
        return Spelling.quoted(key);
    }

    private String shown() {
        return switch (kind) {
            case NOTHING -> "null";
            case TEXT -> Spelling.quoted(typed);
            case LIST -> "a list";
            case OBJECT -> "an object";
        };
    }
}
