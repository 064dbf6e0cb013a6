package dev.bestiary.texture;

import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.util.Dice;
import dev.bestiary.internal.util.Numbers;

/** Patterns of round marks. */
final class Dots {
    /** Half the thickness of a rosette's ring, and the size of its centre, as shares of its radius. */
    private static final double PETAL = 0.22;

    private static final double CENTER = 0.63;

    /** By what share petals differ, and the distance between the middles of their round ends, in thicknesses. */
    private static final double UNEVEN = 0.2;

    private static final double GAP = 1.35;

    /** A rosette smaller than this share of the largest is a solid spot. */
    private static final double SOLID = 0.55;

    private Dots() {}

    static Raster onLattice(TextureNode node, int size) {
        Sites lattice = new Sites(node);
        boolean diamond = node.word("shape").equals("diamond");
        Stamps tile = new Stamps(size);
        for (int row = 0; row < lattice.rows; row++) {
            for (int column = 0; column < lattice.columns; column++) {
                double radius = node.number("radius") * (1 - node.numberOr("variation", 0) * lattice.luck(column, row));
                Dot dot = new Dot(radius / lattice.columns, radius / lattice.rows, diamond);
                dot.stamp(tile, lattice.x(column, row), lattice.y(column, row));
            }
        }
        return tile.finish();
    }

    static Raster scattered(TextureNode node, int size) {
        Stamps tile = new Stamps(size);
        Packing discs = new Packing(node);
        for (int i = 0; i < discs.radius.length; i++) {
            new Dot(discs.radius[i], discs.radius[i], false).stamp(tile, discs.x[i], discs.y[i]);
        }
        return tile.finish();
    }

    static Raster rosettes(TextureNode node, int size) {
        Stamps tile = new Stamps(size);
        Packing discs = new Packing(node);
        Dice dice = new Dice(node.whole("seed"), "petals");
        boolean centers = node.word("output").equals("centers");
        for (int i = 0; i < discs.radius.length; i++) {
            double radius = discs.radius[i];
            boolean solid = radius < SOLID * node.number("radius");
            if (centers != solid) {
                // A ring's centre and a solid spot are the same dot, on different outputs.
                new Dot(CENTER * radius, CENTER * radius, false).stamp(tile, discs.x[i], discs.y[i]);
            } else if (!solid) {
                stampPetals(tile, new Vec2(discs.x[i], discs.y[i]), radius, dice);
            }
        }
        return tile.finish();
    }

    /** Cuts a ring into two or three arcs of unequal length and thickness. */
    private static void stampPetals(Stamps tile, Vec2 center, double radius, Dice dice) {
        int petals = dice.between(2, 3);
        double turn = dice.range(0, 2 * Math.PI);
        double ring = radius * (1 - PETAL);
        double from = 0;
        for (int i = 1; i <= petals; i++) {
            double to = 2 * Math.PI * (i == petals ? i : i + dice.range(-UNEVEN, UNEVEN)) / petals;
            double halfWidth = radius * PETAL * dice.range(1 - UNEVEN, 1 + UNEVEN);
            double halfArc = Math.max(0, (to - from) / 2 - GAP * halfWidth / ring);
            Petal petal = new Petal(Vec2.polar(1, turn + (from + to) / 2), Vec2.polar(ring, halfArc), ring, halfWidth);
            tile.stamp(center.x(), center.y(), ring + 2 * halfWidth, ring + 2 * halfWidth, petal);
            from = to;
        }
    }

    private record Dot(double radiusX, double radiusY, boolean diamond) implements Pattern {
        void stamp(Stamps tile, double x, double y) {
            tile.stamp(x, y, 2 * radiusX, 2 * radiusY, this);
        }

        @Override
        public double at(double x, double y) {
            double u = x / radiusX;
            double v = y / radiusY;
            return Pattern.ramp(diamond ? Math.abs(u) + Math.abs(v) : Numbers.length(u, v), 1);
        }
    }

    /** An arc with round ends. {@code end} is one of them, in the frame whose +x is the arc's {@code middle}. */
    private record Petal(Vec2 middle, Vec2 end, double ring, double halfWidth) implements Pattern {
        @Override
        public double at(double x, double y) {
            double along = x * middle.x() + y * middle.y();
            double aside = Math.abs(y * middle.x() - x * middle.y());
            boolean pastEnd = end.x() * aside > end.y() * along;
            double distance = pastEnd
                    ? Numbers.length(along - end.x(), aside - end.y())
                    : Math.abs(Numbers.length(along, aside) - ring);
            return Pattern.ramp(distance, halfWidth);
        }
    }
}
