package dev.bestiary.sculpt;

import dev.bestiary.blueprint.Bone;
import dev.bestiary.blueprint.Detail;
import dev.bestiary.blueprint.Eye;
import dev.bestiary.blueprint.Knot;
import dev.bestiary.blueprint.Shape;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.pipeline.field.BallRow;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Pulls whatever has come loose back onto the body. Going out from the root, each limb, detail and eye must touch
 * something that its own joint or an ancestor moves. To touch another limb is not enough, since they part as it walks.
 */
final class Reattachment {
    /** What is pulled in sinks until its middle is this share of the way from the host's middle to its skin. */
    private static final double SUNK = 0.75;
    /** The share of the thinner one's radius by which two pieces must overlap. */
    private static final double GRIP = 0.25;
    /** A limb must be in by this share of the girth too, or a thin one could miss flesh that curves away. */
    private static final double GRAZE = 0.025;

    /** The smoothness at which the first of a row of metaballs reaches back to its joint. */
    private static final double SMOOTHEST = 1.6;

    /** The closest place between a piece and what might hold it. */
    private record Contact(Knot own, Knot host) {
        double gap() {
            return own.point().distance(host.point())
                    - own.radius()
                    - host.radius()
                    + GRIP * Math.min(own.radius(), host.radius());
        }

        Vec2 pull() {
            Vec2 out = own.point().minus(host.point());
            return out.unit().times(Math.min(0, SUNK * host.radius() - out.length()));
        }
    }

    private final EditableBlueprint body;
    /** For each joint, the pieces that it and its ancestors move. */
    private final Map<String, List<Hull>> holds = new HashMap<>();

    private Reattachment(EditableBlueprint body) {
        this.body = body;
    }

    static void mend(EditableBlueprint body) {
        Reattachment reattachment = new Reattachment(body);
        body.branch(body.root().name()).forEach(reattachment::settle);
    }

    private void settle(Bone bone) {
        String joint = bone.name();
        List<Hull> hold = new ArrayList<>(holds.getOrDefault(body.mover(bone).name(), List.of()));
        if (bone.parent() == null) {
            // A root that has lost its own flesh has the nearest limb for a body.
            body.branch(joint).stream().filter(Bone::hasFlesh).limit(1).forEach(first -> hold.addAll(flesh(first)));
        } else {
            if (!bone.hasFlesh()) {
                seat(joint, hold);
            }
            closeUp(joint, hold);
        }
        body.meeting(joint).forEach(meeting -> hold.addAll(flesh(meeting)));
        fasten(joint, hold);
        for (Eye eye : List.copyOf(body.eyes)) {
            if (eye.bone().equals(joint)) {
                loose(List.of(Hull.disc(body.place(eye), eye.radius())), hold)
                        .ifPresent(pull -> body.updateEye(eye.name(), old -> KnotMaps.mapped(old, by(pull))));
            }
        }
        holds.put(joint, hold);
    }

    /** Moves a bare joint until the limb that starts there, or else what it carries, touches the body. */
    private void seat(String joint, List<Hull> hold) {
        List<Bone> limbs = body.meeting(joint);
        if (limbs.stream().noneMatch(this::meltsIn)) {
            List<Hull> starts = limbs.isEmpty()
                    ? solids(joint).stream().map(this::detail).toList()
                    : limbs.stream().map(this::start).toList();
            loose(starts, hold).ifPresent(pull -> body.shift(joint, pull));
        }
    }

    /** Closes up a row of metaballs whose first ball is too far from the flesh at its joint. */
    private void closeUp(String joint, List<Hull> hold) {
        for (Bone row : body.children(joint)) {
            if (balls(row).isPresent()
                    && !meltsIn(row)
                    && loose(List.of(start(row)), hold).isPresent()) {
                body.put(row.withShape(new Shape.Metaballs(row.shape().thickness(), SMOOTHEST)));
            }
        }
    }

    /** The first of a row of metaballs lies away from its joint, and may join the body only because densities add up. */
    private boolean meltsIn(Bone bone) {
        if (balls(bone).isEmpty()) {
            return false;
        }
        Set<Bone> hosts = new LinkedHashSet<>();
        for (Bone joint = body.mover(bone); joint.parent() != null; joint = body.mover(joint)) {
            hosts.addAll(body.meeting(body.mover(joint).name()));
        }
        return balls(bone)
                .orElseThrow()
                .meltsInto(hosts.stream()
                        .filter(host -> host.layer().equals(bone.layer()))
                        .flatMap(host -> balls(host).stream())
                        .flatMap(row -> row.balls().stream())
                        .toList());
    }

    private Optional<BallRow> balls(Bone bone) {
        Bone mover = body.mover(bone);
        return bone.hasFlesh() && bone.shape() instanceof Shape.Metaballs shape
                ? Optional.of(
                        BallRow.of(shape, body.place(mover.name()), body.place(bone.name()), mover.parent() == null))
                : Optional.empty();
    }

    private Hull start(Bone bone) {
        Knot first = flesh(bone).get(0).knots().get(0);
        return Hull.disc(first.point(), first.radius() - GRAZE * body.girth());
    }

    /** Of metaballs only the balls are sure: the necks between them may be thin. */
    private List<Hull> flesh(Bone bone) {
        return balls(bone)
                .map(row -> row.balls().stream()
                        .map(ball -> Hull.disc(ball.point(), ball.radius()))
                        .toList())
                .orElseGet(() -> List.of(Hull.of(body, bone)));
    }

    /** Adds a joint's details to its hold. Those that touch nothing move in together, so that they keep their design. */
    private void fasten(String joint, List<Hull> hold) {
        List<Integer> waiting = new ArrayList<>(solids(joint));
        while (!waiting.isEmpty()) {
            int before = waiting.size();
            for (Integer index : List.copyOf(waiting)) {
                if (loose(List.of(detail(index)), hold).isEmpty()) {
                    hold.add(detail(index));
                    waiting.remove(index);
                }
            }
            if (waiting.size() == before) {
                Integer nearest = Collections.min(
                        waiting,
                        Comparator.comparingDouble(
                                index -> closest(List.of(detail(index)), hold).gap()));
                moveIn(joint, waiting, closest(List.of(detail(nearest)), hold).pull());
                hold.add(detail(nearest));
                waiting.remove(nearest);
            }
        }
    }

    /** Moves some details, and the paint that is on them. */
    private void moveIn(String joint, List<Integer> solids, Vec2 pull) {
        List<Integer> moved = new ArrayList<>(solids);
        for (int i = 0; i < body.details.size(); i++) {
            Detail paint = body.details.get(i);
            if (paint.bone().equals(joint) && !paint.placement().isSolid()) {
                List<Hull> under = solids.stream()
                        .filter(solid -> body.details.get(solid).layer().equals(paint.layer()))
                        .map(this::detail)
                        .toList();
                if (!under.isEmpty() && loose(List.of(detail(i)), under).isEmpty()) {
                    moved.add(i);
                }
            }
        }
        moved.forEach(index -> body.details.set(index, KnotMaps.mapped(body.details.get(index), by(pull))));
    }

    private List<Integer> solids(String joint) {
        return IntStream.range(0, body.details.size())
                .filter(i -> body.details.get(i).bone().equals(joint)
                        && body.details.get(i).placement().isSolid())
                .boxed()
                .toList();
    }

    private Hull detail(int index) {
        return Hull.of(body, body.details.get(index));
    }

    /** Returns the move that brings some pieces onto a hold, unless one touches it already. */
    private static Optional<Vec2> loose(List<Hull> pieces, List<Hull> hold) {
        return pieces.isEmpty() || hold.isEmpty()
                ? Optional.empty()
                : Optional.of(closest(pieces, hold))
                        .filter(contact -> contact.gap() > 0)
                        .map(Contact::pull);
    }

    /** Returns the first contact that overlaps, or else the closest. The newest hosts are the likeliest. */
    private static Contact closest(List<Hull> pieces, List<Hull> hold) {
        Contact best =
                new Contact(pieces.get(0).knots().get(0), hold.get(0).knots().get(0));
        for (int i = hold.size() - 1; i >= 0; i--) {
            Hull host = hold.get(i);
            for (Hull piece : pieces) {
                for (Knot knot : piece.knots()) {
                    best = closer(best, new Contact(knot, host.nearest(knot.point())));
                    if (best.gap() <= 0) {
                        return best;
                    }
                }
                for (Knot knot : host.knots()) {
                    best = closer(best, new Contact(piece.nearest(knot.point()), knot));
                }
            }
        }
        return best;
    }

    private static Contact closer(Contact one, Contact other) {
        return other.gap() < one.gap() ? other : one;
    }

    private static UnaryOperator<Knot> by(Vec2 pull) {
        return KnotMaps.moving(pull::plus);
    }
}
