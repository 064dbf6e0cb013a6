package dev.bestiary.texture;

import dev.bestiary.color.Color;
import dev.bestiary.internal.util.Numbers;
import java.util.ArrayList;
import java.util.List;

/** What one setting of a {@link NodeKind} may hold: enough for a file reader or an editor to handle any node. */
public sealed interface Setting {
    String name();

    /** Returns the value that a node has until it is given another. */
    Object initial();

    /**
     * Returns the value in the form that a node stores, which is the type of {@link #initial()}.
     *
     * @throws IllegalArgumentException if it has the wrong type or is out of range
     */
    Object accept(Object value);

    /** A number in a closed range, given as any {@link Number}. With {@code whole} it may have no fraction. */
    record Scalar(String name, double min, double max, boolean whole, Double initial) implements Setting {
        @Override
        public Double accept(Object value) {
            double number = number(name, value, min, max);
            if (whole && number != Math.floor(number)) {
                throw new IllegalArgumentException(name + " must be a whole number, but is " + number);
            }
            return number;
        }
    }

    /** One of a few words. */
    record Choice(String name, List<String> options, String initial) implements Setting {
        public Choice {
            options = List.copyOf(options);
        }

        @Override
        public String accept(Object value) {
            if (value instanceof String word && options.contains(word)) {
                return word;
            }
            throw new IllegalArgumentException(name + " must be one of " + options + ", but is '" + value + "'");
        }
    }

    /** A square of weights from {@code -limit} to {@code limit}, as one list in rows from the top. Its side is odd. */
    record Kernel(String name, int maxSide, double limit, List<Double> initial) implements Setting {
        public Kernel {
            initial = List.copyOf(initial);
        }

        @Override
        public List<Double> accept(Object value) {
            List<?> items = list(name, value, 1, maxSide * maxSide);
            int side = (int) Math.sqrt(items.size());
            if (side * side != items.size() || side % 2 == 0) {
                throw new IllegalArgumentException(
                        name + " must fill a square with an odd side (1, 9, 25...), but has " + items.size());
            }
            List<Double> weights = new ArrayList<>();
            for (Object item : items) {
                weights.add(number(name, item, -limit, limit));
            }
            return List.copyOf(weights);
        }
    }

    /** A list of two or more colours, each given as a {@link Color} or as {@code "#rrggbb"}. */
    record Colors(String name, int maxCount, List<Color> initial) implements Setting {
        public Colors {
            initial = List.copyOf(initial);
        }

        @Override
        public List<Color> accept(Object value) {
            List<Color> colors = new ArrayList<>();
            for (Object item : list(name, value, 2, maxCount)) {
                if (item instanceof Color color) {
                    colors.add(color);
                } else if (item instanceof String text && text.matches("#[0-9a-fA-F]{6}")) {
                    colors.add(new Color(Integer.parseInt(text.substring(1), 16)));
                } else {
                    throw new IllegalArgumentException(name + " must hold colours as #rrggbb, but has '" + item + "'");
                }
            }
            return List.copyOf(colors);
        }
    }

    /** An image. */
    record Image(String name, Raster initial) implements Setting {
        @Override
        public Raster accept(Object value) {
            if (value instanceof Raster raster) {
                return raster;
            }
            throw new IllegalArgumentException(name + " must be a raster, but is '" + value + "'");
        }
    }

    private static double number(String name, Object value, double min, double max) {
        if (value instanceof Number number) {
            // Adding zero turns -0 into 0, so that equal settings compare equal.
            return Numbers.require(name, number.doubleValue(), min, max) + 0.0;
        }
        throw new IllegalArgumentException(name + " must be a number, but is '" + value + "'");
    }

    private static List<?> list(String name, Object value, int minCount, int maxCount) {
        if (!(value instanceof List<?> items)) {
            throw new IllegalArgumentException(name + " must be a list, but is '" + value + "'");
        }
        if (items.size() < minCount || items.size() > maxCount) {
            throw new IllegalArgumentException(
                    name + " must have from " + minCount + " to " + maxCount + " items, but has " + items.size());
        }
        return items;
    }
}
