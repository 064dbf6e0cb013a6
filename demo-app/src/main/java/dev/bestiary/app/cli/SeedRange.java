package dev.bestiary.app.cli;

import dev.bestiary.genome.Seeds;
import java.math.BigInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What {@code --seed} says: one number, one text, or whole numbers from one to another.
 *
 * @param text the text of a single seed, or null for a range
 */
record SeedRange(long first, int count, @Nullable String text) {
    private static final Pattern RANGE = Pattern.compile("([-+]?\\d+)\\s*\\.\\.\\s*([-+]?\\d+)");
    private static final Pattern UNSAFE_IN_A_NAME = Pattern.compile("[^\\p{L}\\p{M}\\p{N}-]");

    /** Reads the option, and refuses a range of more than {@code most} seeds. */
    static SeedRange parse(String argument, int most) {
        String text = requireText(argument);
        Matcher range = RANGE.matcher(text);
        if (!range.matches()) {
            return new SeedRange(Seeds.of(text), 1, text);
        }
        BigInteger first = new BigInteger(range.group(1));
        BigInteger last = new BigInteger(range.group(2));
        BigInteger count = last.subtract(first).add(BigInteger.ONE);
        if (count.signum() <= 0) {
            throw new UsageException("the range " + text + " runs backward; write " + last + ".." + first);
        } else if (count.compareTo(BigInteger.valueOf(most)) > 0) {
            throw new UsageException("the range " + text + " has " + count + " seeds, and the limit is " + most);
        } else if (first.bitLength() >= Long.SIZE || last.bitLength() >= Long.SIZE) {
            throw new UsageException("the ends of the range " + text + " must fit in 64 bits");
        }
        return new SeedRange(first.longValue(), count.intValue(), null);
    }

    /** Reads the option of a command that makes one thing. A range is refused, and not taken for a text. */
    static String single(String argument) {
        String text = requireText(argument);
        if (RANGE.matcher(text).matches()) {
            throw new UsageException("--seed takes one seed here, not the range " + text);
        }
        return text;
    }

    private static String requireText(String argument) {
        if (argument.isBlank()) {
            throw new UsageException("--seed is empty; give a number or a text");
        }
        return argument.strip();
    }

    long seed(int index) {
        return first + index;
    }

    /** Returns a seed as a part of a file's name. It holds no dot or separator, so it cannot choose the folder. */
    String label(int index) {
        return text == null
                ? Long.toString(seed(index))
                : UNSAFE_IN_A_NAME.matcher(text).replaceAll("_");
    }
}
