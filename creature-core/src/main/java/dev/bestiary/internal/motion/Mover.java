package dev.bestiary.internal.motion;

import dev.bestiary.action.Action;
import dev.bestiary.action.Event;
import dev.bestiary.action.MotionListener;
import dev.bestiary.blueprint.Role;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.kinematics.Trig;
import dev.bestiary.internal.motion.act.Director;
import dev.bestiary.internal.motion.act.OwnClip;
import dev.bestiary.internal.motion.act.Repertoire;
import dev.bestiary.internal.motion.body.Body;
import dev.bestiary.internal.motion.body.Physique;
import dev.bestiary.internal.motion.body.Steering;
import dev.bestiary.internal.motion.gait.Foot;
import dev.bestiary.internal.motion.gait.Gaits;
import dev.bestiary.internal.motion.gait.Locomotion;
import dev.bestiary.internal.util.Numbers;
import dev.bestiary.rig.Pose;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Moves one creature through time. Live motion and baked clips both come from here. */
public final class Mover {
    /** A frame is cut into steps no longer than this many seconds, which leaves room for 60 frames a second. */
    private static final double LONGEST_STEP = 1.0 / 50;
    /** Of a frame longer than this many seconds, only this much is acted out. The creature is carried for the rest. */
    private static final double LONGEST_FRAME = 0.25;
    /** Steering alone catches up on a stall in at most this many steps. */
    private static final int MOST_CATCH_UP_STEPS = 200;
    /** A move of more than this many times its top speed, and half its size more, is a teleport. */
    private static final double TELEPORT = 3;

    private final Body body;
    private final Steering steering;
    private final Gaits gaits;
    private final Director director;
    private final Squash squash;
    private final Contact contact;
    private final TrunkMotion trunk;
    private final HeadMotion face;
    private final SecondaryMotion secondary;
    private final Overrides overrides;
    private final Crossfade crossfade;
    private final Foot[] feet;
    /** The joints of the trunk, and those where legs, wings and the head leave it. */
    private final int[] frame;

    private final BiConsumer<Event, Action> reporter = this::report;

    private Locomotion locomotion;
    private @Nullable OwnClip ownClip;
    private double ownTime;
    private boolean fresh = true;
    /** Whether the last crossfade was between two gaits, and so must stay out of the ground. */
    private boolean changedGait;

    private @Nullable Consumer<Foot> onFootfall;
    private @Nullable MotionListener listener;

    /** Takes the blueprint's own clips that stand in for actions. */
    public Mover(Physique physique, long seed, Map<Action, OwnClip> ownClips) {
        gaits = new Gaits(physique, seed);
        body = gaits.body();
        steering = body.steering();
        locomotion = gaits.current();
        director = new Director(body, new Repertoire(physique, gaits.legPairs(), ownClips));
        IntStream roots = Stream.of(Role.LEG, Role.HEAD, Role.WING, Role.INSECT_WING)
                .flatMapToInt(role -> IntStream.of(physique.limbRoots(role)));
        frame = physique.withAncestors(IntStream.concat(IntStream.of(0), roots));
        squash = new Squash(body);
        contact = new Contact(body, squash, gaits.flutters());
        trunk = new TrunkMotion(body, contact, frame);
        face = new HeadMotion(body);
        secondary = new SecondaryMotion(body, locomotion);
        crossfade = new Crossfade(body.pose());
        feet = gaits.feet().toArray(Foot[]::new);
        overrides = new Overrides(
                body,
                IntStream.of(frame)
                        .filter(joint ->
                                !List.of(Role.LEG, Role.WING, Role.INSECT_WING).contains(physique.role(joint)))
                        .toArray());
        pose(0);
    }

    public Director director() {
        return director;
    }

    /** Returns the way of getting about that its blueprint names. */
    public Locomotion ownGait() {
        return gaits.own();
    }

    public void setListener(@Nullable MotionListener listener) {
        this.listener = listener;
    }

    public Body body() {
        return body;
    }

    public Locomotion locomotion() {
        return locomotion;
    }

    public Overrides overrides() {
        return overrides;
    }

    public void lookAt(double x, double y) {
        face.lookAt(x, y);
    }

    public void lookAhead() {
        face.lookAhead();
    }

    public void onFootfall(@Nullable Consumer<Foot> listener) {
        onFootfall = listener;
    }

    public boolean isPlanted(int joint) {
        for (Foot foot : feet) {
            if (foot.joint() == joint) {
                return foot.isDown() && isOwnFoot(foot);
            }
        }
        return false;
    }

    /** Goes its own way for a frame. */
    public void update(double seconds) {
        if (seconds > LONGEST_FRAME) {
            catchUp(seconds - LONGEST_FRAME);
        }
        double acted = Math.min(seconds, LONGEST_FRAME);
        int steps = steps(acted);
        for (int i = 0; i < steps; i++) {
            body.whereabouts().drive(acted / steps);
            pose(acted / steps);
        }
    }

    /** Is moved to a place during a frame. */
    public void follow(double x, double y, double seconds) {
        double dx = x - steering.x();
        double dy = y - steering.y();
        double acted = Math.min(seconds, LONGEST_FRAME);
        double plausible = TELEPORT * Math.max(gaits.own().topSpeed(), steering.speed()) * seconds
                + body.physique().size() / 2;
        if (seconds == 0 || Numbers.length(dx, dy) > plausible) {
            // It arrives still going as it was.
            dx = steering.velocityX() * acted;
            dy = steering.velocityY() * acted;
            steering.lead();
            placeAt(x - dx, y - dy);
        } else if (acted < seconds) {
            dx *= acted / seconds;
            dy *= acted / seconds;
            steering.lead();
            placeAt(x - dx, y - dy);
        }
        int steps = steps(acted);
        for (int left = steps - 1; left >= 0; left--) {
            body.whereabouts().follow(x - dx * left / steps, y - dy * left / steps, acted / steps);
            pose(acted / steps);
        }
    }

    /** Is put somewhere at once, in the middle of whatever it was doing. */
    public void placeAt(double x, double y) {
        placeAt(x, y, body.build().height());
    }

    /** The same, for a walker that is put on ground as far as a distance below. */
    public void placeAt(double x, double y, double drop) {
        double fromX = steering.x();
        double fromY = steering.y();
        steering.moveTo(x, y);
        body.whereabouts().relocate(drop);
        director.acceptMedium();
        locomotion.carry(x - fromX, steering.y() - fromY);
        pose(0);
    }

    /** Starts afresh from where the steering now has it. */
    public void restart() {
        takeUpGait();
        pose(0);
    }

    private void takeUpGait() {
        locomotion = gaits.current();
        locomotion.restart();
        secondary.restart();
        fresh = true;
    }

    private void catchUp(double seconds) {
        double fromX = steering.x();
        double fromY = steering.y();
        double rotation = steering.rotation();
        double direction = steering.direction();
        boolean turning = steering.turning() < 1;
        int steps = Math.min(MOST_CATCH_UP_STEPS, steps(seconds));
        for (int i = 0; i < steps; i++) {
            double step = Math.min(seconds / steps, LONGEST_STEP);
            body.whereabouts().drive(step);
            director.advance(step);
        }
        body.whereabouts().takeCarried();
        locomotion.carry(steering.x() - fromX, steering.y() - fromY);
        if (turning || steering.direction() != direction || steering.rotation() != rotation) {
            restart();
        }
    }

    /** One step. */
    private void pose(double seconds) {
        body.idle().advance(seconds);
        director.advance(seconds);
        poseBody(seconds);
        if (startsChange()) {
            poseBody(0); // The same moment in the new way, for the crossfade to measure.
        }
        for (Foot foot : feet) {
            if (foot.takeLanding() && onFootfall != null && isOwnFoot(foot)) {
                onFootfall.accept(foot);
            }
        }
        if (seconds > 0) {
            director.events().report(reporter);
        }
    }

    private void poseBody(double seconds) {
        body.pose().reset();
        contact.update(locomotion, fresh, seconds);
        fresh = false;

        squash.start();
        locomotion.poseTrunk(seconds);
        trunk.pose(locomotion, seconds);
        contact.liftTrunk(locomotion);
        body.skeleton().place(frame);
        face.pose(locomotion, seconds);
        contact.liftHead(locomotion);
        overrides.poseTrunk(seconds);
        body.skeleton().place(frame);
        locomotion.poseLimbs(seconds);
        gaits.poseWings(locomotion, seconds);
        secondary.pose(locomotion, contact.weight(), seconds);
        contact.liftLimbs(locomotion);
        if (ownClip != null) {
            // On the step in which it is cut short, it stays as it was.
            boolean goesOn = ownClip.equals(director.ownClip()) && (director.isLooping() || director.time() > ownTime);
            ownClip.poses().accept(body.pose(), goesOn ? director.time() : ownTime);
        }
        overrides.poseLimbs(seconds);
        if (crossfade.isUnderWay()) {
            crossfade.apply(seconds);
            if (changedGait) {
                contact.liftBody(locomotion, crossfade.midway());
            }
        }
        squash.finish();
    }

    /** Takes up the gait and the own clip that suit it now. If either is new, it starts a crossfade and says so. */
    private boolean startsChange() {
        OwnClip clip = director.ownClip();
        boolean restarted = clip != null && director.time() < ownTime && !director.isLooping();
        boolean newClip = !Objects.equals(clip, ownClip) || restarted;
        boolean changes = newClip || gaits.current() != locomotion;
        if (changes) {
            changedGait = clip == null && !newClip;
            squash.unfinish();
            crossfade.start();
        }
        if (gaits.current() != locomotion) {
            takeUpGait();
        }
        ownClip = clip;
        ownTime = director.time();
        return changes;
    }

    /** Tells whether the gait has a foot, and neither a clip nor the game has taken it. */
    private boolean isOwnFoot(Foot foot) {
        return ownClip == null
                && !body.whereabouts().isFree()
                && !overrides.moves(foot.joint())
                && !crossfade.isUnderWay();
    }

    private void report(Event event, Action action) {
        if (listener == null) {
            return;
        }
        if (event == Event.STRIKE) {
            Repertoire.Point weapon =
                    director.repertoire().weapon(body.whereabouts().isFree());
            // Scales count here, so the point is carried up its chain of joints.
            Pose pose = body.pose();
            double x = weapon.offset().x();
            double y = weapon.offset().y();
            for (int joint = weapon.joint(); joint >= 0; joint = body.physique().parent(joint)) {
                Vec2 offset = pose.rig().joint(joint).offset();
                double cos = Trig.cos(pose.angle(joint));
                double sin = Trig.sin(pose.angle(joint));
                double scaledX = x * pose.scaleX(joint);
                double scaledY = y * pose.scaleY(joint);
                x = offset.x() + pose.shiftX(joint) + cos * scaledX - sin * scaledY;
                y = offset.y() + pose.shiftY(joint) + sin * scaledX + cos * scaledY;
            }
            listener.hear(event, action, steering.worldX(x, y), steering.worldY(x, y));
        } else {
            listener.hear(
                    event,
                    action,
                    steering.x(),
                    event == Event.SPLASH ? body.whereabouts().surface() : steering.y());
        }
    }

    private static int steps(double seconds) {
        return (int) Math.ceil(seconds / LONGEST_STEP);
    }
}
