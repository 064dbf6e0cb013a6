package dev.bestiary.texture;

import dev.bestiary.color.Color;
import dev.bestiary.internal.util.Numbers;
import java.util.ArrayList;
import java.util.List;

/** What one setting of a {@link NodeKind} may hold: enough for an editor to handle any node. Immutable. */
public abstract sealed class Setting {
    private final String name;

    private Setting(String name) {
        this.name = name;
    }

    /** Returns its key, in a node's settings and in a file. */
    public final String name() {
        return name;
    }

    /** Returns the value that a node has until it is given another. A node stores any value in this same type. */
    public abstract Object initial();

    /** Returns the value in the form that a node stores, or refuses one of the wrong type or out of range. */
    abstract Object accept(Object value);

    @Override
    public final String toString() {
        return name;
    }

    /** A number in a closed range, given as any {@link Number}. */
    public static final class Scalar extends Setting {
        private final double min;
        private final double max;
        private final boolean whole;
        private final Double initial;

        Scalar(String name, double min, double max, boolean whole, Double initial) {
            super(name);
            this.min = min;
            this.max = max;
            this.whole = whole;
            this.initial = initial;
        }

        public double min() {
            return min;
        }

        public double max() {
            return max;
        }

        /** Tells whether it must be without a fraction. */
        public boolean isWhole() {
            return whole;
        }

        @Override
        public Double initial() {
            return initial;
        }

        @Override
        Double accept(Object value) {
            double number = number(name(), value, min, max);
            if (whole && number != Math.floor(number)) {
                throw new IllegalArgumentException(name() + " must be a whole number, but is " + number);
            }
            return number;
        }
    }

    /** One of a few words. */
    public static final class Choice extends Setting {
        private final List<String> options;
        private final String initial;

        Choice(String name, List<String> options, String initial) {
            super(name);
            this.options = List.copyOf(options);
            this.initial = initial;
        }

        /** Returns the words that it may be. */
        public List<String> options() {
            return options;
        }

        @Override
        public String initial() {
            return initial;
        }

        @Override
        String accept(Object value) {
            if (value instanceof String word && options.contains(word)) {
                return word;
            }
            throw new IllegalArgumentException(name() + " must be one of " + options + ", but is '" + value + "'");
        }
    }

    /** A square of weights from {@code -limit} to {@code limit}, as one list in rows from the top. Its side is odd. */
    public static final class Kernel extends Setting {
        private final int maxSide;
        private final double limit;
        private final List<Double> initial;

        Kernel(String name, int maxSide, double limit, List<Double> initial) {
            super(name);
            this.maxSide = maxSide;
            this.limit = limit;
            this.initial = List.copyOf(initial);
        }

        /** Returns the longest side that the square may have. */
        public int maxSide() {
            return maxSide;
        }

        /** Returns the greatest size of a weight, of either sign. */
        public double limit() {
            return limit;
        }

        @Override
        public List<Double> initial() {
            return initial;
        }

        @Override
        List<Double> accept(Object value) {
            List<?> items = list(name(), value, 1, maxSide * maxSide);
            int side = (int) Math.sqrt(items.size());
            if (side * side != items.size() || side % 2 == 0) {
                throw new IllegalArgumentException(
                        name() + " must fill a square with an odd side (1, 9, 25...), but has " + items.size());
            }
            List<Double> weights = new ArrayList<>();
            for (Object item : items) {
                weights.add(number(name(), item, -limit, limit));
            }
            return List.copyOf(weights);
        }
    }

    /** A list of two or more colours, each given as a {@link Color} or as {@code "#rrggbb"}. */
    public static final class Colors extends Setting {
        private final int maxCount;
        private final List<Color> initial;

        Colors(String name, int maxCount, List<Color> initial) {
            super(name);
            this.maxCount = maxCount;
            this.initial = List.copyOf(initial);
        }

        /** Returns the most colours that it may have. */
        public int maxCount() {
            return maxCount;
        }

        @Override
        public List<Color> initial() {
            return initial;
        }

        @Override
        List<Color> accept(Object value) {
            List<Color> colors = new ArrayList<>();
            for (Object item : list(name(), value, 2, maxCount)) {
                if (item instanceof Color color) {
                    colors.add(color);
                } else if (item instanceof String text && text.matches("#[0-9a-fA-F]{6}")) {
                    colors.add(new Color(Integer.parseInt(text.substring(1), 16)));
                } else {
                    throw new IllegalArgumentException(
                            name() + " must hold colours as #rrggbb, but has '" + item + "'");
                }
            }
            return List.copyOf(colors);
        }
    }

    /** A {@link Raster}. */
    public static final class Image extends Setting {
        private final Raster initial;

        Image(String name, Raster initial) {
            super(name);
            this.initial = initial;
        }

        @Override
        public Raster initial() {
            return initial;
        }

        @Override
        Raster accept(Object value) {
            if (value instanceof Raster raster) {
                return raster;
            }
            throw new IllegalArgumentException(name() + " must be a raster, but is '" + value + "'");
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
