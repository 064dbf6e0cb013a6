package dev.bestiary.texture;

import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.util.Dice;
import dev.bestiary.internal.util.Numbers;
import java.util.ArrayList;
import java.util.List;

/** Patterns of round marks. */
final class Dots {
    /** How many places are tried for each scattered dot. */
    private static final int CANDIDATES = 48;

    /** Half the thickness of a rosette's ring, and the size of its centre, as shares of its radius. */
    private static final double PETAL = 0.29;

    private static final double CENTER = 0.72;

    private Dots() {}

    static Raster onLattice(Node node, int size) {
        Lattice lattice = new Lattice(node);
        boolean diamond = node.word("shape").equals("diamond");
        Canvas canvas = new Canvas(size);
        for (int row = 0; row < lattice.rows; row++) {
            for (int column = 0; column < lattice.columns; column++) {
                double radius = node.number("radius") * (1 - node.numberOr("variation", 0) * lattice.luck(column, row));
                Dot dot = new Dot(radius / lattice.columns, radius / lattice.rows, diamond);
                dot.stamp(canvas, lattice.x(column, row), lattice.y(column, row));
            }
        }
        return canvas.finish();
    }

    static Raster scattered(Node node, int size) {
        Canvas canvas = new Canvas(size);
        for (Disc disc : scatter(node)) {
            new Dot(disc.radius, disc.radius, false).stamp(canvas, disc.x, disc.y);
        }
        return canvas.finish();
    }

    static Raster rosettes(Node node, int size) {
        Canvas canvas = new Canvas(size);
        Dice dice = new Dice(node.whole("seed"), "petals");
        for (Disc disc : scatter(node)) {
            if (node.word("output").equals("centers")) {
                new Dot(CENTER * disc.radius, CENTER * disc.radius, false).stamp(canvas, disc.x, disc.y);
            } else {
                stampPetals(canvas, disc, dice);
            }
        }
        return canvas.finish();
    }

    /** Cuts a ring into two to four arcs of unequal length and thickness. */
    private static void stampPetals(Canvas canvas, Disc disc, Dice dice) {
        int petals = dice.between(2, 4);
        double slot = 2 * Math.PI / petals;
        double turn = dice.range(0, slot);
        double ring = disc.radius * (1 - PETAL);
        for (int i = 0; i < petals; i++) {
            double halfWidth = disc.radius * PETAL * dice.range(0.85, 1.15);
            double halfGap = dice.range(1, 1.35) * halfWidth / ring;
            Vec2 middle = Vec2.polar(1, turn + slot * (i + dice.range(-0.04, 0.04)));
            Petal petal = new Petal(middle, Vec2.polar(ring, slot / 2 - halfGap), ring, halfWidth);
            canvas.stamp(disc.x, disc.y, ring + 2 * halfWidth, ring + 2 * halfWidth, petal);
        }
    }

    /** Mitchell's best-candidate sampling, largest disc first, so that small ones fill the gaps. */
    private static List<Disc> scatter(Node node) {
        int count = node.whole("count");
        Dice dice = new Dice(node.whole("seed"), "scatter");
        List<Disc> discs = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            double radius = node.number("radius") * (1 - node.number("variation") * i / count);
            double bestX = 0;
            double bestY = 0;
            double mostRoom = Double.NEGATIVE_INFINITY;
            for (int candidate = 0; candidate < CANDIDATES; candidate++) {
                double x = dice.next();
                double y = dice.next();
                double room = Double.POSITIVE_INFINITY;
                for (int j = 0; j < i && room > mostRoom; j++) {
                    room = Math.min(room, discs.get(j).distance(x, y));
                }
                if (room > mostRoom) {
                    mostRoom = room;
                    bestX = x;
                    bestY = y;
                }
            }
            discs.add(new Disc(bestX, bestY, radius));
        }
        return discs;
    }

    private record Disc(double x, double y, double radius) {
        double distance(double fromX, double fromY) {
            return Numbers.length(Lines.toWhole(fromX - x), Lines.toWhole(fromY - y)) - radius;
        }
    }

    private record Dot(double radiusX, double radiusY, boolean diamond) implements Pattern {
        void stamp(Canvas canvas, double x, double y) {
            canvas.stamp(x, y, 2 * radiusX, 2 * radiusY, this);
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
