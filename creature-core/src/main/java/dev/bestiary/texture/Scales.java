package dev.bestiary.texture;

import dev.bestiary.internal.util.Numbers;
import java.util.Locale;

/**
 * Scales laid like roof tiles. Each has its tip at a site and runs on toward +x, under the columns there. Its end is a
 * pointed arch: two circular arcs, which make a half circle when their radius is half the scale's width.
 */
final class Scales implements Pattern {
    private enum Output {
        OUTLINE,
        HEIGHT,
        TIP,
        SHAFT,
        CELL
    }

    /** The arcs' radius at the sharpest point, in half widths. */
    private static final double SHARPEST = 8;

    /** How far a scale strays sideways at full jitter, in rows. */
    private static final double STRAY = 0.3;

    /** Where a shaft's middle lies, and how far it runs each way, as shares of what shows of the scale. */
    private static final double SHAFT_MIDDLE = 0.42;

    private static final double SHAFT_REACH = 0.23;

    /** How many columns are searched beyond those that an arch spans. */
    private static final int SPARE_COLUMNS = 5;

    private final Sites lattice;
    private final Output output;
    private final double halfLine;
    private final double fade;
    private final double halfWidth;
    private final double arcRadius;
    private final double archLength;

    /** How much of a scale's midline shows before the next in line covers it. */
    private final double exposed;

    /** How many columns can lie over one point. */
    final int depth;

    Scales(TextureNode node) {
        lattice = new Sites(node, 0.5, node.number("jitter"), STRAY * node.number("jitter"));
        output = Output.valueOf(node.word("output").toUpperCase(Locale.ROOT));
        halfLine = node.number("width") / 2;
        fade = node.number("fade");
        halfWidth = 0.5 / lattice.rows;
        arcRadius = halfWidth * Numbers.mix(1, SHARPEST, node.number("point"));
        archLength = Math.sqrt(halfWidth * (2 * arcRadius - halfWidth));
        exposed = 2.0 / lattice.columns;
        depth = (int) (archLength * lattice.columns) + SPARE_COLUMNS;
    }

    /** Goes down through the layers over a point until one covers it. */
    @Override
    public double at(double x, double y) {
        int top = Numbers.floor(x * lattice.columns) + 1;
        double toCover = exposed;
        double outline = 0;
        for (int column = top; column > top - depth; column--) {
            int row = nearestRow(column, y);
            double along = x - lattice.x(column, row);
            double aside = Math.abs(y - lattice.y(column, row));
            double outside = Numbers.length(Math.max(0, archLength - along), aside + arcRadius - halfWidth) - arcRadius;
            double rootward = fade * Math.max(0, along) / archLength;
            double thinning = rootward * rootward;
            outline = Math.max(outline, Pattern.ramp(Math.abs(outside) + halfLine * thinning * thinning, halfLine));
            if (outside < 0) {
                return switch (output) {
                    case OUTLINE -> outline;
                    case HEIGHT -> toCover / halfWidth;
                    case TIP -> 1 - along / exposed;
                    case SHAFT -> shaft(along, aside);
                    case CELL -> lattice.luck(column, row);
                };
            }
            toCover = Math.min(toCover, outside);
        }
        return output == Output.OUTLINE ? outline : 0;
    }

    /** A line with pointed ends, which stops short of the outlines. */
    private double shaft(double along, double aside) {
        double fromMiddle = (along / exposed - SHAFT_MIDDLE) / SHAFT_REACH;
        return Pattern.ramp(aside + halfLine * fromMiddle * fromMiddle, halfLine);
    }

    private int nearestRow(int column, double y) {
        int above = Numbers.floor(y * lattice.rows - lattice.shift(column) - 0.5);
        return y - lattice.y(column, above) < lattice.y(column, above + 1) - y ? above : above + 1;
    }
}
