package dev.bestiary.internal.pipeline.field;

import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.blueprint.Bone;
import dev.bestiary.blueprint.Knot;
import dev.bestiary.blueprint.Role;
import dev.bestiary.blueprint.Shape;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.util.Numbers;
import dev.bestiary.rig.Rig;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns a chain of bones into sources, and lays body coordinates along it. */
final class BoneSources {
    /** The width of the fillet where a chain leaves another, in its own radii. */
    private static final double FILLET = 0.6;

    private static final double MUSCLE_END = 0.5;

    private final Blueprint blueprint;
    private final Rig rig;
    private final Kernel kernel;
    private final Scale scale;

    BoneSources(Blueprint blueprint, Rig rig, Kernel kernel, Scale scale) {
        this.blueprint = blueprint;
        this.rig = rig;
        this.kernel = kernel;
        this.scale = scale;
    }

    /** Returns a chain's sources. Its coordinates go on from those of the nearest of the {@code earlier} ones. */
    List<Source> of(List<Chains.Link> chain, int chainIndex, List<Source> earlier) {
        List<Source> sources = new ArrayList<>();
        Chains.Link leader =
                chain.stream().filter(link -> !link.backward()).findFirst().orElseThrow();
        Vec2 run = blueprint.bones().get(leader.bone()).offset();
        // Coordinates run toward +X where the chain allows, so that its left side is the back. A neck
        // leads to a head, however far back it leans.
        double sense =
                blueprint.bones().get(leader.bone()).role() != Role.NECK && run.x() < -0.3 * Math.abs(run.y()) ? -1 : 1;
        Vec2 start = end(chain.get(0), true).point();
        ChainFrame trunk = ChainFrame.nearest(earlier, start.x(), start.y());
        double offset = trunk == null ? 0 : trunk.alongAt(start.x(), start.y());
        double travelled = 0;
        for (int i = 0; i < chain.size(); i++) {
            Chains.Link link = chain.get(i);
            Bone bone = blueprint.bones().get(link.bone());
            boolean balls = bone.shape() instanceof Shape.Metaballs;
            List<Knot> knots = knots(link, neighbour(chain, i, -1), neighbour(chain, i, 1));
            List<Tint> tints = new ArrayList<>();
            for (int k = 0; k < knots.size(); k++) {
                tints.add(Tint.of(bone.coat(), blueprint.look().palette(), k / Math.max(1.0, knots.size() - 1)));
            }
            if (link.backward()) {
                Collections.reverse(knots);
                Collections.reverse(tints);
            }
            Vec2 origin = end(link, true).point();
            Vec2 axis = end(link, false).point().minus(origin);
            for (int k = 0; k < knots.size() - (balls ? 0 : 1); k++) {
                int next = balls ? k : k + 1;
                int owner = balls ? Source.BALLS : chainIndex;
                Source source =
                        new Source(knots.get(k), knots.get(next), mover(link), owner, tints.get(k), tints.get(next));
                Vec2 head = (balls || source.length == 0 ? heading(chain, i) : new Vec2(source.dirX, source.dirY))
                        .times(sense);
                double along = travelled + (balls ? origin.distance(knots.get(k).point()) : 0);
                double radius = source.radiusAt(source.length / 2);
                source.frame = new ChainFrame(
                        chainIndex, source.x, source.y, head.x(), head.y(), offset + sense * along, radius);
                if (!balls && chainIndex > 0) {
                    // No fillet at the very start, or the far side of the joint would bulge.
                    source.startFillet = FILLET * Math.min(along, source.radius);
                    source.endFillet = FILLET * Math.min(along + source.length, source.radiusAt(source.length));
                }
                travelled += source.length;
                sources.add(source);
            }
            travelled += balls ? axis.length() : 0;
        }
        return sources;
    }

    /** Returns the way that a chain runs at a link. One without length, such as a ball on the root, takes its neighbour's. */
    private Vec2 heading(List<Chains.Link> chain, int place) {
        for (int other : new int[] {place, Math.min(place + 1, chain.size() - 1), Math.max(place - 1, 0)}) {
            Vec2 axis = end(chain.get(other), false)
                    .point()
                    .minus(end(chain.get(other), true).point());
            if (axis.length() > 0) {
                return axis.unit();
            }
        }
        return new Vec2(1, 0);
    }

    /** A segment is moved by the joint at its start. Flesh on the root is a ball that the root moves. */
    private int mover(Chains.Link link) {
        return Math.max(0, rig.joint(link.bone()).parent());
    }

    /** Returns the knot at which the chain enters or leaves a bone. */
    private Knot end(Chains.Link link, boolean entry) {
        Shape shape = blueprint.bones().get(link.bone()).shape();
        boolean start = entry != link.backward();
        double radius = !start && shape instanceof Shape.Spline spline ? spline.tip() : shape.thickness();
        return Knot.at(rig.joint(start ? mover(link) : link.bone()).position(), blunted(radius, shape));
    }

    /** Returns the far knot of the next or previous bone of the chain, if that bone is a spline. */
    private @Nullable Knot neighbour(List<Chains.Link> chain, int place, int direction) {
        int other = place + direction;
        boolean spline = other >= 0
                && other < chain.size()
                && blueprint.bones().get(chain.get(other).bone()).shape() instanceof Shape.Spline;
        return spline ? end(chain.get(other), direction < 0) : null;
    }

    /** Returns the knots of a bone's flesh, from its parent's joint to its own. */
    private List<Knot> knots(Chains.Link link, @Nullable Knot before, @Nullable Knot after) {
        Shape shape = blueprint.bones().get(link.bone()).shape();
        Vec2 from = rig.joint(mover(link)).position();
        Vec2 to = rig.joint(link.bone()).position();
        double thickness = shape.thickness();
        double tolerance = scale.tolerance();
        if (shape instanceof Shape.Metaballs balls) {
            boolean atRoot = mover(link) == 0
                    || (blueprint.bones().get(mover(link)).isSocket()
                            && rig.joint(mover(link)).parent() == 0);
            return Metaballs.place(balls, from, to, !atRoot, kernel);
        } else if (shape instanceof Shape.Arc arc) {
            return Curves.arc(from, to, arc.bend(), share -> thickness, tolerance);
        } else if (shape instanceof Shape.Horn horn) {
            double root = blunted(thickness, shape);
            double tip = blunted(horn.tip(), shape);
            return Curves.arc(from, to, horn.bend(), share -> Numbers.mix(root, tip, share), tolerance);
        } else if (shape instanceof Shape.Muscle muscle) {
            return Curves.arc(
                    from, to, muscle.bend(), t -> thickness * Numbers.mix(MUSCLE_END, 1, 4 * t * (1 - t)), tolerance);
        } else if (shape instanceof Shape.Spline) {
            return link.backward()
                    ? Curves.span(after, end(link, false), end(link, true), before, tolerance)
                    : Curves.span(before, end(link, true), end(link, false), after, tolerance);
        }
        return new ArrayList<>(List.of(Knot.at(from, thickness), Knot.at(to, thickness)));
    }

    private double blunted(double radius, Shape shape) {
        return Math.max(radius, Math.min(scale.point(), shape.thickest()));
    }
}
