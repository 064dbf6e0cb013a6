package dev.bestiary.internal.pipeline.anatomy.drawing;

import dev.bestiary.blueprint.Knot;
import dev.bestiary.blueprint.Layer;
import dev.bestiary.blueprint.Role;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.pipeline.anatomy.sketch.Coloring;
import dev.bestiary.internal.pipeline.anatomy.sketch.Pen;
import dev.bestiary.internal.pipeline.anatomy.sketch.Side;
import java.util.EnumSet;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;

/**
 * What a drawing has in one layer and on one socket: an ear, or the lower half of a beak.
 *
 * @param joint names its joints and its layer
 * @param role how it moves. With {@link Role#NONE} and no joints of its own, it is rigid on its host
 * @param at its origin in the host's units, and {@code angle} the direction of its +X in radians
 * @param farAt how the far one of a pair is set off so that it shows, and {@code farAngle} how it is turned
 */
public record Piece(
        String joint,
        Position position,
        Side.Tier tier,
        boolean seamless,
        Role role,
        Vec2 at,
        double angle,
        Vec2 farAt,
        double farAngle,
        List<Mark> marks) {
    /** On which side of the body a piece lies. */
    public enum Position {
        PAIR,
        NEAR,
        FAR,
        /** On the midline, in front of the body. */
        FRONT,
        BEHIND,
        /** In the layer of the flesh that carries it. */
        HOST
    }

    /** Returns its shapes as pieces of their own, if it is only paint and shapes on its host, and otherwise itself. */
    public List<Piece> split() {
        return position != Position.HOST || role != Role.NONE || marks.get(0).type() == Mark.Type.JOINTS
                ? List.of(this)
                : marks.stream()
                        .map(mark -> new Piece(
                                joint, position, tier, seamless, role, at, angle, farAt, farAngle, List.of(mark)))
                        .toList();
    }

    boolean liesOn(Side side) {
        return position == Position.PAIR || (position == Position.FAR) == (side == Side.FAR);
    }

    /** Returns it as it is at some measures, with every point of its host's frame moved. It must not be turned. */
    public Piece warped(ToDoubleFunction<String> measures, UnaryOperator<Knot> warp) {
        Vec2 origin = warp.apply(Knot.at(at, 0)).point();
        UnaryOperator<Knot> local = knot -> {
            Knot moved = warp.apply(Knot.at(at.plus(knot.point()), knot.radius()));
            return Knot.at(moved.point().minus(origin), moved.radius());
        };
        List<Mark> moved = marks.stream()
                .map(mark -> mark.through(
                        mark.points().at(measures).stream().map(local).toList()))
                .toList();
        return new Piece(joint, position, tier, seamless, role, origin, angle, farAt, farAngle, moved);
    }

    public Piece withRole(Role other) {
        return new Piece(joint, position, tier, seamless, other, at, angle, farAt, farAngle, marks);
    }

    /** Draws it, and returns a pen on each of its joints. */
    public List<Pen> draw(
            Pen host, Side side, double scale, double turn, Coloring colors, ToDoubleFunction<String> measures) {
        Layer layer =
                switch (position) {
                    case PAIR, NEAR, FAR -> seamless ? side.limb(joint, tier) : side.piece(joint, tier);
                    case FRONT -> tier.front(joint);
                    case BEHIND -> tier.behind(joint);
                    case HOST -> host.layer();
                };
        String name = EnumSet.range(Position.PAIR, Position.FAR).contains(position) ? side.of(joint) : joint;
        double far = position == Position.PAIR ? side.far(1) : 0;
        Pen pen = host.on(host.joint(), layer).moved(at.plus(farAt.times(far)), angle + turn + farAngle * far, scale);
        return drawAt(pen, name, side, colors, measures);
    }

    /** Draws it at a pen's origin and in that pen's layer, with joints of some name. */
    public List<Pen> drawAt(Pen pen, String name, Side side, Coloring colors, ToDoubleFunction<String> measures) {
        Layer layer = pen.layer();
        Mark first = marks.get(0);
        List<String> joints = first.type() == Mark.Type.JOINTS
                ? pen.chain(name, first.points().at(measures), first.coat(colors, measures), role)
                : List.of(
                        role == Role.NONE
                                ? pen.joint()
                                : pen.hinged(name, layer, role).joint());
        for (Mark mark : marks) {
            if (mark.type() != Mark.Type.JOINTS && mark.shows(side, measures)) {
                mark.draw(pen.on(joints.get(mark.on()), layer), colors, measures);
            }
        }
        return joints.stream().map(each -> pen.on(each, layer)).toList();
    }
}
