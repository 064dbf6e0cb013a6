package dev.bestiary.internal.motion.body;

import dev.bestiary.action.Medium;
import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.blueprint.Bone;
import dev.bestiary.blueprint.Coat;
import dev.bestiary.blueprint.Detail;
import dev.bestiary.blueprint.Form;
import dev.bestiary.blueprint.Knot;
import dev.bestiary.blueprint.Role;
import dev.bestiary.blueprint.Shape;
import dev.bestiary.blueprint.View;
import dev.bestiary.geometry.Bounds;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.rig.Rig;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What motion needs to know of a blueprint: each joint's part in the body, and the flesh round it. Immutable. */
public final class Physique {

    /** A walker with wings flies at least this fast, in units a second, if it is one unit long. */
    private static final double AIR_SPEED = 1.6;

    /** An upright spine rises more steeply than this sine. */
    private static final double UPRIGHT = 0.75;

    private final Blueprint blueprint;
    private final Rig rig;
    private final Role[] roles;
    private final double[] radii;
    private final Bounds[] carried;
    /** The child through which a joint's own limb goes on furthest, or -1. */
    private final int[] next;

    private final double size;
    private final CollisionDiscs hull;
    private final Vec2 forward;
    private final boolean winged;

    public Physique(Blueprint typed, Rig rig) {
        blueprint = typed.withSockets();
        this.rig = rig;
        roles = rig.joints().stream().map(Rig.Joint::role).toArray(Role[]::new);
        forward = isSideView() ? view().forward() : Heading.of(blueprint, rig);
        winged = isSideView() && joints(Role.WING, Role.INSECT_WING).length > 0;
        if (blueprint.bones().stream().allMatch(bone -> bone.role() == Role.NONE)) {
            guessRoles();
        }
        radii = new double[rig.size()];
        next = new int[rig.size()];
        Arrays.fill(next, -1);
        double[] beyond = new double[rig.size()];
        Bounds box = Bounds.EMPTY;
        for (int joint = blueprint.bones().size() - 1; joint >= 0; joint--) {
            Shape shape = blueprint.bones().get(joint).shape();
            radii[joint] = Math.max(radii[joint], tipRadius(shape));
            box = box.union(Bounds.around(rest(joint).x(), rest(joint).y(), radii[joint]));
            int parent = parent(joint);
            if (parent >= 0 && roles[joint] == roles[parent]) {
                radii[parent] = Math.max(radii[parent], shape.thickness());
                double length = isFoot(joint)
                        ? Double.POSITIVE_INFINITY
                        : beyond[joint] + rig.joint(joint).offset().length();
                if (length >= beyond[parent]) {
                    beyond[parent] = length;
                    next[parent] = joint;
                }
            }
        }
        double span = Math.max(box.width(), box.height());
        // A body whose flesh all comes to points at one place still has the girth of its thickest bone.
        size = span > 0
                ? span
                : 2
                        * blueprint.bones().stream()
                                .mapToDouble(bone -> bone.shape().thickest())
                                .max()
                                .orElseThrow();
        hull = new CollisionDiscs(blueprint, rig);
        carried = new Bounds[rig.size()];
        Arrays.fill(carried, Bounds.around(0, 0, 0));
        for (Detail detail : blueprint.details()) {
            int joint = rig.indexOf(detail.bone());
            if (detail.placement().isSolid()) {
                carried[joint] = carried[joint].union(bounds(detail.form()));
            }
        }
    }

    public Blueprint blueprint() {
        return blueprint;
    }

    public Rig rig() {
        return rig;
    }

    public View view() {
        return blueprint.movement().view();
    }

    /** Seen from above, returns 1 for a joint whose flesh is on the creature's left, -1 on its right, and 0 on its midline. */
    public int flank(int joint) {
        double across =
                forward().cross(rest(joint).plus(lever(joint).times(0.5)).minus(rest(0)));
        return Math.abs(across) < 1e-3 * size() ? 0 : across > 0 ? 1 : -1;
    }

    /** Returns the medium that it is drawn for, and starts in. */
    public Medium home() {
        return switch (blueprint.movement().kind()) {
            case WALK, CRAWL -> Medium.GROUND;
            case FLY -> Medium.AIR;
            case SWIM -> Medium.WATER;
        };
    }

    /** Tells whether it is drawn standing on y = 0. */
    public boolean stands() {
        return view().hasGravity() && home() == Medium.GROUND;
    }

    /** Tells whether it is a figure: an upright trunk that has its face on it, and no head. A mollusc swims, and is none. */
    public boolean isFigure() {
        return isSideView()
                && home() != Medium.WATER
                && joints(Role.HEAD).length == 0
                && joints(Role.SPINE).length > 1
                && axis().y() > UPRIGHT;
    }

    /** Tells whether it is soft through and through, as a figure of glossy flesh is that sits on the ground. */
    public boolean isJelly() {
        return isFigure()
                && stands()
                && joints(Role.LEG).length == 0
                && blueprint.bones().stream()
                        .anyMatch(
                                bone -> bone.role() == Role.SPINE && bone.coat().finish() == Coat.Finish.GLOSSY);
    }

    /** Tells whether it can fly: it is a flyer, or a walker with wings. */
    public boolean flies() {
        return home() == Medium.AIR || (stands() && winged);
    }

    /** Tells whether it has wings that are seen from the side, and so beat and fold. */
    public boolean isWinged() {
        return winged;
    }

    /** Returns its normal pace on the wing. A walker's own would be too slow to look like flight. */
    public double airSpeed() {
        return stands() ? Math.max(speed(), AIR_SPEED * Math.sqrt(size)) : speed();
    }

    /** Returns its normal pace, in units a second. */
    public double speed() {
        return blueprint.movement().speed();
    }

    /** Returns the longer side of the box round its flesh. */
    public double size() {
        return size;
    }

    public CollisionDiscs hull() {
        return hull;
    }

    public boolean isSideView() {
        return view() == View.SIDE;
    }

    /** Returns the direction of its head at rest. */
    public Vec2 forward() {
        return forward;
    }

    public Role role(int joint) {
        return roles[joint];
    }

    public int parent(int joint) {
        return rig.joint(joint).parent();
    }

    public Vec2 rest(int joint) {
        return rig.joint(joint).position();
    }

    /** Returns the radius of the flesh at a joint. */
    public double radius(int joint) {
        return radii[joint];
    }

    /** Returns the radius of a bone's own flesh at its joint. */
    public double tip(int joint) {
        return tipRadius(bone(joint).shape());
    }

    public Bone bone(int joint) {
        return blueprint.bones().get(joint);
    }

    /** Returns the box round the solid details on a joint, and the joint itself, measured from the joint. */
    public Bounds carried(int joint) {
        return carried[joint];
    }

    /** Returns the next joint of the same limb, or -1 at its tip. */
    public int next(int joint) {
        return next[joint];
    }

    /** Returns the line along what a joint swings: to its next joint, or else through its details. It may be zero. */
    public Vec2 lever(int joint) {
        return next[joint] >= 0
                ? rig.joint(next[joint]).offset()
                : carried[joint].center().times(2);
    }

    /** Returns the joints that have one of some roles, parents first. */
    public int[] joints(Role... wanted) {
        List<Role> list = List.of(wanted);
        return IntStream.range(0, rig.size())
                .filter(joint -> list.contains(roles[joint]))
                .toArray();
    }

    /** Returns the joint at which each limb of a role leaves the body. */
    public int[] limbRoots(Role role) {
        return limbs(role).stream().mapToInt(limb -> limb[0]).toArray();
    }

    /** Returns some joints and all their ancestors, parents first: what must be placed before they can be. */
    public int[] withAncestors(IntStream joints) {
        BitSet needed = new BitSet();
        joints.forEach(joint -> {
            for (int at = joint; at >= 0 && !needed.get(at); at = parent(at)) {
                needed.set(at);
            }
        });
        return needed.stream().toArray();
    }

    /** Returns a joint and those that hang from it through joints that pass a test, parents first. */
    public int[] subtree(int top, IntPredicate member) {
        BitSet found = new BitSet();
        found.set(top);
        for (int joint = top + 1; joint < rig.size(); joint++) {
            found.set(joint, found.get(parent(joint)) && member.test(joint));
        }
        return found.stream().toArray();
    }

    /** Returns the root, and the spine and whatever has no role on it. */
    public int[] trunk() {
        return subtree(0, joint -> roles[joint] == Role.SPINE || roles[joint] == Role.NONE);
    }

    /** Returns the line of its trunk at rest, from the rear end of the spine to the front, or upward. */
    public Vec2 axis() {
        int[] spine = joints(Role.SPINE);
        int first = furthest(spine, 0);
        Vec2 line = rest(first).minus(rest(furthest(spine, first)));
        return line.length() == 0 ? forward() : line.unit().times(line.x() + line.y() < 0 ? -1 : 1);
    }

    /** Tells whether it is built as a person is: an upright spine, two legs with one knee each, and arms with elbows. */
    public boolean isUpright() {
        List<int[]> legs = limbs(Role.LEG);
        return stands()
                && legs.size() == 2
                && axis().y() > UPRIGHT
                && legs.stream()
                        .allMatch(leg -> IntStream.of(leg)
                                        .skip(1)
                                        .filter(joint -> bone(joint).hasFlesh())
                                        .count()
                                == 2)
                && !arms().isEmpty();
    }

    /** Returns the arms that have elbows, the nearest to the viewer first. */
    public List<int[]> arms() {
        return limbs(Role.ARM).stream()
                .filter(arm -> arm.length > 2)
                .sorted(Comparator.comparingInt(arm -> -bone(arm[1]).layer().depth()))
                .toList();
    }

    /** Returns the way from an arm's hand to the furthest point of what it holds, which is zero for an empty hand. */
    public Vec2 held(int[] arm) {
        return Stream.of(hull.discs(arm[arm.length - 1]))
                .map(Knot::point)
                .max(Comparator.comparingDouble(Vec2::length))
                .orElse(Vec2.ZERO);
    }

    /** Returns each limb of a role as its joints, from where it leaves the body to its foot or furthest tip. */
    public List<int[]> limbs(Role role) {
        List<int[]> limbs = new ArrayList<>();
        for (int joint : joints(role)) {
            if (joint > 0 && (parent(joint) == 0 || roles[parent(joint)] != role)) {
                limbs.add(IntStream.iterate(joint, at -> at >= 0, at -> isFoot(at) ? -1 : next[at])
                        .toArray());
            }
        }
        return limbs;
    }

    private int furthest(int[] joints, int from) {
        return IntStream.of(joints)
                .reduce(from, (a, b) -> rest(b).distance(rest(from)) > rest(a).distance(rest(from)) ? b : a);
    }

    private boolean isFoot(int joint) {
        return rig.joint(joint).name().endsWith("_foot");
    }

    /** Without any roles, the way from the root to the foremost joint is the spine, and the rest hangs loose. */
    private void guessRoles() {
        int bones = blueprint.bones().size();
        int foremost = 0;
        for (int joint = 0; joint < bones; joint++) {
            roles[joint] = Role.TENTACLE;
            foremost = ahead(joint) > ahead(foremost) ? joint : foremost;
        }
        for (int joint = foremost; joint >= 0; joint = parent(joint)) {
            roles[joint] = Role.SPINE;
        }
    }

    private double ahead(int joint) {
        Vec2 fromRoot = rest(joint).minus(rest(0));
        return fromRoot.dot(forward()) - Math.abs(fromRoot.cross(forward()));
    }

    static double tipRadius(Shape shape) {
        if (shape instanceof Shape.Horn horn) {
            return horn.tip();
        }
        if (shape instanceof Shape.Spline spline) {
            return spline.tip();
        }
        return shape instanceof Shape.Muscle ? shape.thickness() / 2 : shape.thickness();
    }

    private static Bounds bounds(Form form) {
        List<Bounds> parts = form instanceof Form.Stroke stroke
                ? stroke.knots().stream()
                        .map(knot -> Bounds.around(knot.x(), knot.y(), knot.radius()))
                        .toList()
                : ((Form.Sheet) form)
                        .corners().stream()
                                .map(corner -> Bounds.around(corner.x(), corner.y(), 0))
                                .toList();
        return parts.stream().reduce(Bounds.EMPTY, Bounds::union);
    }
}
