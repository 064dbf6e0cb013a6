package dev.bestiary.texture;

import static dev.bestiary.texture.Settings.ANGLE;
import static dev.bestiary.texture.Settings.BASIS;
import static dev.bestiary.texture.Settings.COLUMNS;
import static dev.bestiary.texture.Settings.DIRECTION;
import static dev.bestiary.texture.Settings.GAIN;
import static dev.bestiary.texture.Settings.OCTAVES;
import static dev.bestiary.texture.Settings.ROWS;
import static dev.bestiary.texture.Settings.SEED;
import static dev.bestiary.texture.Settings.SHAPE;
import static dev.bestiary.texture.Settings.STAGGER;
import static dev.bestiary.texture.Settings.choice;
import static dev.bestiary.texture.Settings.number;
import static dev.bestiary.texture.Settings.share;
import static dev.bestiary.texture.Settings.whole;

import dev.bestiary.color.Color;
import java.util.Arrays;
import java.util.List;

/**
 * What a node does, how many inputs it takes, and which settings it has.
 *
 * <p>Lengths are shares of the tile's side unless stated, so a node looks alike at every size. Angles are radians,
 * anticlockwise from +x as the picture is seen. Patterns are <em>ramps</em>: 1 in the middle of a mark, 0.5 at its edge,
 * and 0 as far outside. Patterns on a lattice have {@code columns} x {@code rows} cells; {@code stagger} moves every
 * other column down by that share of a cell, and {@code jitter} lets each site stray over that share of its cell.
 */
public enum NodeKind {
    /** One grey. */
    CONSTANT(0, share("value", 0.5)),
    /** An unrelated value at each pixel. */
    RANDOM(0, choice("channels", "grey", "color"), SEED),
    /** The lines between the cells of a lattice, as a ramp. */
    GRID(0, COLUMNS, ROWS, STAGGER, number("width", 0.001, 1, 0.04)),
    /** Parallel stripes, as a ramp. {@code width} is a share of their spacing. */
    STRIPES(0, whole("count", 1, 64, 4), DIRECTION, number("width", 0.01, 1, 0.5), share("variation", 0), SEED),
    /** A dot in each cell, as a ramp. {@code radius} is a share of the cell. */
    DOTS(0, COLUMNS, ROWS, STAGGER, number("radius", 0.01, 1, 0.25), SHAPE),
    /** Dots that stray from their places, and shrink by up to {@code variation}. */
    JITTER(
            0,
            COLUMNS,
            ROWS,
            STAGGER,
            number("radius", 0.01, 1, 0.25),
            SHAPE,
            share("jitter", 0.5),
            share("variation", 0),
            SEED),
    /** Dots of falling size, scattered with even gaps, as a ramp. */
    SCATTER(0, whole("count", 1, 256, 24), number("radius", 0.005, 0.25, 0.06), share("variation", 0.5), SEED),
    /** Evenly scattered broken rings, or the {@code centers} inside them, as a ramp. The smallest are solid spots. */
    ROSETTES(
            0,
            whole("count", 1, 64, 12),
            number("radius", 0.01, 0.25, 0.08),
            share("variation", 0.3),
            choice("output", "rings", "centers"),
            SEED),
    /** In each cell a fan of {@code tuft} curved brush strokes with pointed ends, as a ramp. */
    STROKES(
            0,
            COLUMNS,
            ROWS,
            STAGGER,
            share("jitter", 0.5),
            number("length", 0.01, 1, 0.2),
            number("width", 0.002, 0.25, 0.04),
            ANGLE,
            number("bend", -1, 1, 0),
            number("sway", 0, 1, 0),
            share("variation", 0),
            whole("tuft", 1, 5, 1),
            SEED),
    /**
     * The cells nearest to each site: the {@code distance} to the site or to the cell's {@code border}, both in cells, or
     * a random grey for each {@code cell}. {@code rounding} rounds the border's corners.
     */
    VORONOI(
            0,
            COLUMNS,
            ROWS,
            STAGGER,
            share("jitter", 1),
            choice("output", "distance", "border", "cell"),
            share("rounding", 0),
            SEED),
    /**
     * Overlapping scales whose free edges face -x, from round to pointed. The {@code outline} is a ramp that thins by
     * {@code fade} toward the root; {@code height} rises from the covered root; {@code tip} and {@code shaft} are ramps
     * on each scale's end and midline; {@code cell} is a random grey for each scale.
     */
    SCALES(
            0,
            COLUMNS,
            ROWS,
            share("jitter", 0),
            share("point", 0),
            number("width", 0.002, 0.25, 0.02),
            share("fade", 0),
            choice("output", "outline", "height", "tip", "shaft", "cell"),
            SEED),
    /** Gradient noise on a square lattice, around 0.5. */
    PERLIN(0, COLUMNS, ROWS, SEED),
    /** Gradient noise on a triangular lattice, around 0.5. An odd number of rows is rounded up, so that it tiles. */
    SIMPLEX(0, COLUMNS, ROWS, SEED),
    /** Octaves of noise, each twice as fine as the last and {@code gain} times as strong. */
    FRACTAL_SUM(0, COLUMNS, ROWS, BASIS, OCTAVES, GAIN, SEED),
    /** The fractal sum of the noise's absolute value. */
    TURBULENCE(0, COLUMNS, ROWS, BASIS, OCTAVES, GAIN, SEED),
    /** {@code count} sine waves, which turbulence shifts by up to {@code distortion} waves. */
    MARBLE(
            0,
            whole("count", 1, 64, 3),
            DIRECTION,
            number("distortion", 0, 16, 1),
            COLUMNS,
            ROWS,
            BASIS,
            OCTAVES,
            GAIN,
            SEED),
    /** A picture, stretched over the tile. It tiles as well as the picture does. */
    IMAGE(0, new Setting.Image("image", Raster.of(1, 1, new int[] {0xFF808080}))),

    /** Any kernel, in pixels. The result is divided by the weights' sum, unless that is 0, and {@code offset} is added. */
    KERNEL(1, new Setting.Kernel("weights", 15, 1000, List.of(1.0)), number("offset", -1, 1, 0)),
    /** The mean of a square that reaches {@code radius} pixels each way. */
    BOX_BLUR(1, whole("radius", 0, 64, 1)),
    /** A Gaussian of deviation {@code sigma}, in one pass along each axis. */
    GAUSSIAN_BLUR(1, number("sigma", 0, 0.25, 0.01)),
    /** A Gaussian along one direction. */
    MOTION_BLUR(1, number("sigma", 0, 0.25, 0.02), ANGLE),
    /** Adds {@code amount} times the edges to the picture. */
    SHARPEN(1, number("amount", 0, 8, 1)),
    /** Lights the picture, as a height, from the top left. Flat parts become 0.5. */
    EMBOSS(1, number("amount", 0, 8, 1)),
    /** Eight times each pixel, less its eight neighbours. */
    EDGE_DETECT(1, number("amount", 0, 8, 1)),
    /** Maps greys to evenly spaced colours. */
    COLOR_RAMP(1, new Setting.Colors("colors", 32, List.of(Color.BLACK, Color.WHITE))),
    /** The normal map (green up) of a height field in which white stands {@code depth} above black. */
    HEIGHT_TO_NORMAL(1, share("depth", 0.05)),
    /** Maps {@code low} to {@code from} and {@code high} to {@code to}, in a straight line that stops at both. */
    LEVELS(1, number("low", -4, 4, 0), number("high", -4, 4, 1), share("from", 0), share("to", 1)),
    /** Moves the first input right by the second and down by the third: {@code amount} at white, the reverse at black. */
    WARP(3, share("amount", 0.05)),
    /** Lays the second input over the first. The seed is for the {@code dissolve} mode. */
    BLEND(2, new Setting.Choice("mode", BlendMode.ids(), "normal"), share("opacity", 1), SEED);

    private final int inputCount;

    @SuppressWarnings("ImmutableEnumChecker") // An unmodifiable list of immutable settings.
    private final List<Setting> settings;

    NodeKind(int inputCount, Setting... settings) {
        this.inputCount = inputCount;
        this.settings = List.of(settings);
    }

    /** Returns the kind with the given {@link #id()}, or refuses the name with a list of those that exist. */
    public static NodeKind named(String id) {
        for (NodeKind kind : values()) {
            if (kind.id().equals(id)) {
                return kind;
            }
        }
        throw new IllegalArgumentException("there is no kind '" + id + "'; the kinds are "
                + Arrays.stream(values()).map(NodeKind::id).toList());
    }

    /** Returns the name that data uses, such as {@code gaussian-blur}. */
    public String id() {
        return Settings.word(this);
    }

    /** Returns how many inputs a node of this kind takes: none for a generator. */
    public int inputCount() {
        return inputCount;
    }

    /** Returns the settings, in the order in which an editor should show them. */
    public List<Setting> settings() {
        return settings;
    }
}
