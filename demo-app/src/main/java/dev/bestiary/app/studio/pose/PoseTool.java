package dev.bestiary.app.studio.pose;

import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import dev.bestiary.app.studio.mode.Mode;
import dev.bestiary.app.studio.pose.PosePick.Kind;
import dev.bestiary.app.studio.stage.Canvas;
import dev.bestiary.app.studio.stage.Joints;
import dev.bestiary.app.studio.stage.Pointer;
import dev.bestiary.app.studio.stage.Stage;
import dev.bestiary.app.studio.ui.Colors;
import dev.bestiary.app.studio.ui.Mouse;
import dev.bestiary.blueprint.Role;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.rig.Pose;
import dev.bestiary.rig.Rig;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The mouse on the creature: what it points at, what it has picked, and the pose while it drags. */
final class PoseTool {
    /** How near a handle the pointer must be, in points. */
    private static final float REACH = 10;
    /** The width of the line from a held joint to the pointer. */
    private static final float LEVER = 1.6f;

    private final Stage stage;
    private final Playhead playhead;
    private final PoseEditor editor;
    private LimbMap limbs;
    private @Nullable PosePick hovered;
    private @Nullable Hold hold;
    private String picked = "";
    private boolean limbPicked;

    PoseTool(Stage stage, Playhead playhead, PoseEditor editor) {
        this.stage = stage;
        this.playhead = playhead;
        this.editor = editor;
        limbs = new LimbMap(playhead.creature());
    }

    /** Follows the playhead's new creature. A drag goes on only if the joints are the same. */
    void creatureChanged() {
        limbs = new LimbMap(playhead.creature());
        hovered = null;
        if (hold != null && !hold.pose.rig().joints().equals(rig().joints())) {
            hold = null;
        }
    }

    /** Drops a drag, without keeping its pose. */
    void letGo() {
        hold = null;
    }

    /** Returns the pose to show. */
    Pose pose() {
        return hold == null ? playhead.pose() : hold.pose;
    }

    /** Returns what is held, or else what is pointed at. */
    Optional<PosePick> target() {
        return Optional.ofNullable(hold == null ? hovered : hold.target);
    }

    /** Returns the joint that was last pressed, while the creature has it. */
    Optional<Integer> picked() {
        return Optional.of(rig().joints().stream().map(Rig.Joint::name).toList().indexOf(picked))
                .filter(joint -> joint >= 0);
    }

    /** Tells whether the picked joint was taken by its dot, and so stands for its whole limb. */
    boolean isLimbPicked() {
        return limbPicked;
    }

    void resetPicked() {
        picked().ifPresent(joint -> editor.reset(turned(joint, limbPicked).stream()));
    }

    void hover(@Nullable Pointer pointer) {
        hovered = pointer == null ? null : find(pointer).orElse(null);
    }

    Optional<Mode.Grip> press(Pointer pointer) {
        return find(pointer).map(target -> {
            playhead.setPlaying(false);
            picked = rig().joint(target.joint()).name();
            limbPicked = target.kind() == Kind.TIP;
            hold = new Hold(target, pointer);
            return hold;
        });
    }

    void draw(Canvas canvas) {
        Pose pose = pose();
        PosePick target = target().orElse(null);
        if (target != null) {
            BitSet turned = turned(target.joint(), target.kind() == Kind.TIP);
            PoseMarks.glow(canvas, playhead.creature(), pose, limbs.shares(turned));
        }
        if (hold != null && hold.target.kind() != Kind.ROOT) {
            canvas.line(pose.position(hold.target.joint()), hold.point, LEVER, Colors.INK.rgba());
        }
        for (int joint : handles()) {
            boolean hot = target != null && target.kind() != Kind.FLESH && target.joint() == joint;
            PoseMarks.handle(canvas, place(joint), joint == 0, hot);
        }
        target().map(PosePick::joint).or(this::picked).ifPresent(joint -> PoseMarks.pivot(canvas, place(joint)));
    }

    private Optional<PosePick> find(Pointer pointer) {
        Vector2f mouse = new Vector2f(pointer.mouse().x(), pointer.mouse().y());
        return handles().stream()
                .filter(joint -> onScreen(joint).distance(mouse) <= REACH)
                .min(Comparator.comparingDouble(joint -> onScreen(joint).distance(mouse)))
                .flatMap(joint -> pointer.on(0)
                        .map(point -> new PosePick(
                                joint == 0 ? Kind.ROOT : Kind.TIP,
                                joint,
                                rig().joint(joint).name(),
                                point,
                                0)))
                .or(() -> stage.pickNear(pointer)
                        .flatMap(hit -> pointer.on(hit.point().z)
                                .map(point -> new PosePick(
                                        Kind.FLESH,
                                        limbs.turner(hit.joint().getId()),
                                        part(hit.bone()),
                                        point,
                                        hit.point().z))));
    }

    private BitSet turned(int joint, boolean withItsLimb) {
        BitSet joints = withItsLimb ? limbs.limb(joint) : new BitSet();
        joints.set(joint);
        return joints;
    }

    /** A pupil goes by the name of its eye. */
    private String part(String bone) {
        Rig.Joint joint = rig().joint(rig().indexOf(bone));
        return joint.role() == Role.PUPIL && joint.parent() >= 0
                ? rig().joint(joint.parent()).name()
                : bone;
    }

    private List<Integer> handles() {
        return Stream.concat(limbs.tips().stream(), Stream.of(0)).toList();
    }

    private Vector2f onScreen(int joint) {
        return stage.camera().onScreen(Canvas.at(place(joint)));
    }

    /** Asks the armature, which has already placed every joint. */
    private Vec2 place(int joint) {
        Vector3f place =
                Joints.place(stage.player().node().orElseThrow().armature().getJoint(joint));
        return new Vec2(place.x, place.y);
    }

    private Rig rig() {
        return playhead.creature().rig();
    }

    /** One press. Its pose becomes an edit when it is released, unless it was only a click. */
    private final class Hold implements Mode.Grip {
        private final PosePick target;
        private final Mouse pressed;
        private final PoseDrag drag;
        private Pose pose = playhead.pose();
        private Vec2 point;
        private boolean moved;

        Hold(PosePick target, Pointer pointer) {
            this.target = target;
            pressed = pointer.mouse();
            point = target.point();
            Pose start = Poses.copy(pose);
            drag = switch (target.kind()) {
                case FLESH -> PoseDrag.turn(start, target.joint(), point);
                case TIP -> PoseDrag.pull(start, target.joint(), point);
                case ROOT -> PoseDrag.move(start, limbs.feet(), point);
            };
        }

        @Override
        public void drag(Pointer pointer) {
            moved |= pointer.mouse().hasLeft(pressed);
            pointer.on(target.depth()).filter(any -> moved).ifPresent(to -> {
                point = to;
                pose = drag.to(to, pointer.mouse().shift());
            });
        }

        @Override
        public void release(Pointer pointer) {
            if (equals(hold)) {
                hold = null;
                if (moved) {
                    editor.pose(target.kind().step, pose);
                }
            }
        }
    }
}
