package dev.bestiary.internal.anatomy.sketch;

import dev.bestiary.blueprint.Coat;
import dev.bestiary.blueprint.Detail.Placement;
import dev.bestiary.blueprint.Knot;
import dev.bestiary.blueprint.Layer;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.lsystem.Twig;
import java.util.ArrayList;
import java.util.List;

/**
 * Draws details in the local units of a body part: a head's pen has the skull's centre at (0, 0), its radius as 1, and
 * +X toward the snout. Strokes are given as x, y, radius for each knot, and outlines as x, y for each point. Immutable.
 */
public final class Pen {
    /** The radius of a drawn line, in the sketch's units. */
    private static final double LINE = 0.0046;

    /** How far a straight piece may stray from the curve that it stands for. */
    private static final double TOLERANCE = 0.0007;

    private final Sketch sketch;
    private final String joint;
    private final Layer layer;
    private final Vec2 origin;
    /** Where the local (1, 0) points. */
    private final Vec2 axis;

    Pen(Sketch sketch, String joint, Layer layer, Vec2 origin, Vec2 axis) {
        this.sketch = sketch;
        this.joint = joint;
        this.layer = layer;
        this.origin = origin;
        this.axis = axis;
    }

    /** Returns a pen whose origin is a local point of this one, turned by an angle and with another unit. */
    public Pen moved(double x, double y, double angle, double unit) {
        return new Pen(sketch, joint, layer, at(x, y), axis.rotated(angle).times(unit));
    }

    public Pen moved(Vec2 point, double angle, double unit) {
        return moved(point.x(), point.y(), angle, unit);
    }

    /** Returns a pen in the same place whose details another joint carries, in another layer. */
    public Pen on(String otherJoint, Layer otherLayer) {
        return new Pen(sketch, otherJoint, otherLayer, origin, axis);
    }

    public String joint() {
        return joint;
    }

    public Layer layer() {
        return layer;
    }

    public double unit() {
        return axis.length();
    }

    public double angle() {
        return axis.angle();
    }

    /** Returns a local point in the sketch's coordinates. */
    public Vec2 at(double x, double y) {
        return origin.plus(axis.x() * x - axis.y() * y, axis.y() * x + axis.x() * y);
    }

    public Knot knot(double x, double y, double radius) {
        return Knot.at(at(x, y), radius * unit());
    }

    public List<Knot> knots(double... xyr) {
        List<Knot> knots = new ArrayList<>();
        for (int i = 0; i < xyr.length; i += 3) {
            knots.add(knot(xyr[i], xyr[i + 1], xyr[i + 2]));
        }
        return knots;
    }

    public void stroke(Placement placement, Coat coat, double... xyr) {
        sketch.stroke(joint, layer, placement, coat, knots(xyr));
    }

    /** Draws a stroke through knots that are already in the sketch's coordinates. */
    public void stroke(Placement placement, Coat coat, List<Knot> knots) {
        sketch.stroke(joint, layer, placement, coat, knots);
    }

    /** Draws an ink line that thins toward its ends. */
    public void line(double... xy) {
        line(Coat.of(sketch.colors.ink()), 1, xy);
    }

    /** Draws a line of some colour, {@code weight} times as heavy as an ink line. */
    public void line(Coat coat, double weight, double... xy) {
        List<Knot> knots = new ArrayList<>();
        for (int i = 0; i < xy.length; i += 2) {
            boolean end = xy.length > 4 ? i == 0 || i == xy.length - 2 : i == 0;
            knots.add(Knot.at(at(xy[i], xy[i + 1]), LINE * weight * (end ? 0.55 : 1)));
        }
        sketch.stroke(joint, layer, Placement.PAINT, coat, knots);
    }

    /** Draws a sheet whose outline is pulled toward the points as a quadratic B-spline. A point given twice is a corner. */
    public void blob(Placement placement, Coat coat, double... xy) {
        List<Vec2> points = new ArrayList<>();
        for (int i = 0; i < xy.length; i += 2) {
            points.add(new Vec2(xy[i], xy[i + 1]));
        }
        blob(placement, coat, points);
    }

    public void blob(Placement placement, Coat coat, List<Vec2> points) {
        List<Vec2> corners = new ArrayList<>();
        for (int i = 0; i < points.size(); i++) {
            Vec2 before = points.get((i + points.size() - 1) % points.size());
            Vec2 pull = points.get(i);
            Vec2 after = points.get((i + 1) % points.size());
            if (pull.equals(after)) {
                corners.add(at(pull.x(), pull.y()));
            } else if (!pull.equals(before)) {
                boolean fromCorner = before.equals(points.get((i + points.size() - 2) % points.size()));
                boolean toCorner = after.equals(points.get((i + 2) % points.size()));
                Vec2 from = fromCorner ? before : before.toward(pull, 0.5);
                Vec2 to = toCorner ? after : pull.toward(after, 0.5);
                double bow = from.toward(to, 0.5).distance(pull) * unit();
                int pieces = 1 + (int) Math.sqrt(bow / 2 / TOLERANCE);
                for (int piece = fromCorner ? 1 : 0; piece < pieces; piece++) {
                    double t = (double) piece / pieces;
                    Vec2 point = from.toward(pull, t).toward(pull.toward(to, t), t);
                    corners.add(at(point.x(), point.y()));
                }
            }
        }
        sketch.sheet(joint, layer, placement, coat, corners);
    }

    /** Draws the twigs of an L-system, as thick at the root as {@code radius}. Twigs that end become points. */
    public void twigs(Placement placement, Coat coat, List<Twig> twigs, double radius, double tipShare) {
        boolean[] bears = new boolean[twigs.size()];
        twigs.stream().filter(twig -> twig.parent() >= 0).forEach(twig -> bears[twig.parent()] = true);
        for (int i = 0; i < twigs.size(); i++) {
            Twig twig = twigs.get(i);
            Coat piece = bears[i] ? coat.withTipColor(null) : coat;
            double end = radius * twig.endThickness() * (bears[i] ? 1 : tipShare);
            stroke(
                    placement,
                    piece,
                    twig.start().x(),
                    twig.start().y(),
                    radius * twig.startThickness(),
                    twig.end().x(),
                    twig.end().y(),
                    end);
        }
    }
}
