package dev.bestiary.texture;

import java.util.List;
import java.util.Locale;

/**
 * Shorthand for declaring settings, and the ones that several kinds share. A typed skin relies on the defaults, so they
 * never change.
 */
final class Settings {
    static final Setting SEED = whole("seed", 0, Integer.MAX_VALUE, 0);
    static final Setting COLUMNS = whole("columns", 1, 64, 4);
    static final Setting ROWS = whole("rows", 1, 64, 4);
    static final Setting STAGGER = number("stagger", 0, 0.5, 0);
    static final Setting OCTAVES = whole("octaves", 1, 8, 4);
    static final Setting GAIN = share("gain", 0.5);
    static final Setting BASIS = choice("basis", "perlin", "simplex");
    static final Setting SHAPE = choice("shape", "round", "diamond");
    static final Setting DIRECTION = choice("direction", "vertical", "horizontal");
    static final Setting ANGLE = number("angle", -Math.PI, Math.PI, 0);

    private Settings() {}

    static Setting number(String name, double min, double max, double initial) {
        return new Setting.Scalar(name, min, max, false, initial);
    }

    static Setting whole(String name, int min, int max, double initial) {
        return new Setting.Scalar(name, min, max, true, initial);
    }

    static Setting share(String name, double initial) {
        return number(name, 0, 1, initial);
    }

    /** The first option is the default. */
    static Setting choice(String name, String... options) {
        return new Setting.Choice(name, List.of(options), options[0]);
    }

    /** Returns a constant as data spells it. */
    static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
