package dev.bestiary.internal.pipeline.anatomy.sketch;

import dev.bestiary.blueprint.Coat;
import dev.bestiary.blueprint.Detail.Placement;
import dev.bestiary.blueprint.Knot;
import dev.bestiary.blueprint.Layer;
import dev.bestiary.blueprint.Role;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.lsystem.Twig;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Draws details in the local units of a body part: a head's pen has the skull's centre at (0, 0), its radius as 1, and
 * +X toward the snout. Immutable.
 */
public final class Pen {
    /** The radius of a drawn line, in the sketch's units. */
    private static final double LINE = 0.0046;

    /** A line's ends are this share as wide. */
    private static final double LINE_END = 0.55;

    private final Sketch sketch;
    private final String joint;
    private final Layer layer;
    private final Vec2 origin;
    /** Where the local (1, 0) points. */
    private final Vec2 axis;

    /** 1 if the local +Y is to the left of the axis, and -1 if to the right. */
    private final int hand;

    private final UnaryOperator<Vec2> warp;

    Pen(Sketch sketch, String joint, Layer layer, Vec2 origin, Vec2 axis, int hand) {
        this(sketch, joint, layer, origin, axis, hand, UnaryOperator.identity());
    }

    private Pen(Sketch sketch, String joint, Layer layer, Vec2 origin, Vec2 axis, int hand, UnaryOperator<Vec2> warp) {
        this.hand = hand;
        this.warp = warp;
        this.sketch = sketch;
        this.joint = joint;
        this.layer = layer;
        this.origin = origin;
        this.axis = axis;
    }

    /** Returns a pen whose origin is a local point of this one, turned by an angle and with another unit. */
    public Pen moved(double x, double y, double angle, double unit) {
        return new Pen(
                sketch, joint, layer, unwarped(x, y), axis.rotated(hand * angle).times(unit), hand, warp);
    }

    /** Returns a pen that draws the mirror image in its X axis. */
    public Pen mirrored() {
        return new Pen(sketch, joint, layer, origin, axis, -hand, warp);
    }

    public Pen moved(Vec2 point, double angle, double unit) {
        return moved(point.x(), point.y(), angle, unit);
    }

    /** Returns a pen at an inner knot of a chain, with +X along the chain and the knot's radius as its unit. */
    public Pen along(List<Knot> chain, int index) {
        Vec2 heading = chain.get(index + 1).point().minus(chain.get(index - 1).point());
        return moved(chain.get(index).point(), heading.angle(), chain.get(index).radius());
    }

    /** Returns a pen in the same place whose details another joint carries, in another layer. */
    public Pen on(String otherJoint, Layer otherLayer) {
        return new Pen(sketch, otherJoint, otherLayer, origin, axis, hand, warp);
    }

    /** Returns a pen whose points are moved once more after they are placed, so that a drawing follows a bent body. */
    public Pen warped(UnaryOperator<Vec2> by) {
        return new Pen(sketch, joint, layer, origin, axis, hand, by);
    }

    /** Adds a socket at the origin, and returns a pen in the same place for the part that swings from it. */
    public Pen hinged(String name, Layer partsLayer, Role role) {
        return on(sketch.socket(name, joint, at(0, 0), partsLayer, role), partsLayer);
    }

    /** Adds a socket at the first knot and a smooth bone to each further one, in its layer. Returns the joints' names. */
    public List<String> chain(String name, List<Knot> knots, Coat coat, Role role) {
        return sketch.chain(name, joint, placed(knots), coat, layer, role);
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
        return warp.apply(unwarped(x, y));
    }

    private Vec2 unwarped(double x, double y) {
        return origin.plus(axis.x() * x - axis.y() * hand * y, axis.y() * x + axis.x() * hand * y);
    }

    /** Returns a local knot in the sketch's coordinates. */
    public Knot knot(double x, double y, double radius) {
        return Knot.at(at(x, y), radius * unit());
    }

    /** Returns local knots in the sketch's coordinates. */
    public List<Knot> placed(Knot... knots) {
        return placed(Arrays.asList(knots));
    }

    public List<Knot> placed(List<Knot> knots) {
        List<Knot> placed = new ArrayList<>(knots.size());
        for (Knot knot : knots) {
            placed.add(knot(knot.x(), knot.y(), knot.radius()));
        }
        return placed;
    }

    public void disc(Placement placement, Coat coat, double x, double y, double radius) {
        stroke(placement, coat, new Knot(x, y, radius));
    }

    /** Draws a smooth stroke that has each knot's radius as it passes that knot. */
    public void stroke(Placement placement, Coat coat, Knot... knots) {
        stroke(placement, coat, Arrays.asList(knots));
    }

    public void stroke(Placement placement, Coat coat, List<Knot> knots) {
        placedStroke(placement, coat, placed(knots));
    }

    /** Draws a stroke through knots that are already in the sketch's coordinates. */
    public void placedStroke(Placement placement, Coat coat, List<Knot> knots) {
        sketch.stroke(joint, layer, placement, coat, knots);
    }

    /** Draws an ink line that thins toward its ends. */
    public void line(Vec2... points) {
        line(Coat.of(sketch.colors.ink()), 1, points);
    }

    /** Draws a line of some colour, {@code weight} times as heavy as an ink line. */
    public void line(Coat coat, double weight, Vec2... points) {
        List<Knot> knots = new ArrayList<>();
        for (int i = 0; i < points.length; i++) {
            boolean thin = i == 0 || (i == points.length - 1 && points.length > 2);
            knots.add(Knot.at(at(points[i].x(), points[i].y()), LINE * weight * (thin ? LINE_END : 1)));
        }
        placedStroke(Placement.PAINT, coat, knots);
    }

    /** Fills a contour. */
    public void sheet(Placement placement, Coat coat, Contour contour) {
        List<Vec2> corners = contour.polygon(unit());
        corners.replaceAll(corner -> at(corner.x(), corner.y()));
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
            stroke(placement, piece, Knot.at(twig.start(), radius * twig.startThickness()), Knot.at(twig.end(), end));
        }
    }
}
