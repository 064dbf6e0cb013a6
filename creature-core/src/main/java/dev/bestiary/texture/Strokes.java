package dev.bestiary.texture;

import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.util.Dice;

/** Brush strokes: thickest in the middle, pointed at both ends, and bent into a parabola. */
final class Strokes {
    /** The spacing of a tuft's strokes in widths, the angle between them, and how much shorter each outer one is. */
    private static final double TUFT_SPACING = 1.7;

    private static final double TUFT_FAN = 0.16;
    private static final double TUFT_SHORTENING = 0.25;

    private Strokes() {}

    static Raster render(TextureNode node, int size) {
        Sites lattice = new Sites(node);
        Dice dice = new Dice(node.whole("seed"), "strokes");
        Stamps tile = new Stamps(size);
        for (int row = 0; row < lattice.rows; row++) {
            for (int column = 0; column < lattice.columns; column++) {
                double scale = 1 - node.number("variation") * lattice.luck(column, row);
                stampTuft(tile, node, new Vec2(lattice.x(column, row), lattice.y(column, row)), scale, dice);
            }
        }
        return tile.finish();
    }

    private static void stampTuft(Stamps tile, TextureNode node, Vec2 site, double scale, Dice dice) {
        int tuft = node.whole("tuft");
        double angle = node.number("angle") + node.number("sway") * dice.range(-1, 1);
        double width = node.number("width") * Math.sqrt(scale);
        for (int i = 0; i < tuft; i++) {
            double place = i - (tuft - 1) / 2.0;
            // Rows run down, so an anticlockwise angle is a negative one here.
            Vec2 heading = Vec2.polar(1, place * TUFT_FAN - angle);
            Vec2 middle = site.plus(heading.left().times(place * TUFT_SPACING * width));
            double halfLength = node.number("length") * scale * (1 - TUFT_SHORTENING * Math.abs(place)) / 2;
            new Stroke(heading, halfLength, width / 2, node.number("bend") * halfLength / 2).stamp(tile, middle);
        }
    }

    /** {@code sag} is how far the ends lie to the side of the middle. */
    private record Stroke(Vec2 heading, double halfLength, double halfWidth, double sag) implements Pattern {
        /** Where the ramp reaches 0 beyond an end, in half lengths. */
        private static final double OVERSHOOT = Math.sqrt(2);

        void stamp(Stamps tile, Vec2 middle) {
            double along = OVERSHOOT * halfLength;
            double aside = 2 * Math.max(halfWidth, Math.abs(sag));
            double cos = Math.abs(heading.x());
            double sin = Math.abs(heading.y());
            tile.stamp(middle.x(), middle.y(), along * cos + aside * sin, along * sin + aside * cos, this);
        }

        @Override
        public double at(double x, double y) {
            double along = (x * heading.x() + y * heading.y()) / halfLength;
            double aside = y * heading.x() - x * heading.y() + sag * along * along;
            return Pattern.ramp(Math.abs(aside) + halfWidth * along * along, halfWidth);
        }
    }
}
