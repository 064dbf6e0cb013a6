package dev.bestiary.internal.motion;

import dev.bestiary.action.Action;
import dev.bestiary.action.Event;
import dev.bestiary.action.MotionListener;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.motion.act.Director;
import dev.bestiary.internal.motion.act.OwnClip;
import dev.bestiary.internal.motion.act.Repertoire;
import dev.bestiary.internal.motion.body.BodyState;
import dev.bestiary.internal.motion.body.Physique;
import dev.bestiary.internal.motion.body.Steering;
import dev.bestiary.internal.motion.gait.Foot;
import dev.bestiary.internal.motion.gait.Gaits;
import dev.bestiary.internal.motion.gait.Locomotion;
import dev.bestiary.internal.motion.kinematics.Trig;
import dev.bestiary.internal.util.Numbers;
import dev.bestiary.rig.Pose;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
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

    private final BodyState body;
    private final Steering steering;
    private final Gaits gaits;
    private final Director director;
    private final Poser poser;
    private final Foot[] feet;

    private final BiConsumer<Event, Action> reporter = this::report;

    private @Nullable Consumer<Foot> onFootfall;
    private @Nullable MotionListener listener;

    /** Takes the blueprint's own clips that stand in for actions. */
    public Mover(Physique physique, long seed, Map<Action, OwnClip> ownClips) {
        gaits = new Gaits(physique, seed);
        body = gaits.body();
        steering = body.steering();

        director = new Director(body, new Repertoire(physique, gaits.legPairs(), ownClips));
        poser = new Poser(gaits, director);
        feet = gaits.feet().toArray(Foot[]::new);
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

    public BodyState body() {
        return body;
    }

    public Locomotion locomotion() {
        return poser.locomotion();
    }

    public JointOverrides overrides() {
        return poser.overrides();
    }

    public void lookAt(double x, double y) {
        poser.face().lookAt(x, y);
    }

    public void lookAhead() {
        poser.face().lookAhead();
    }

    public void onFootfall(@Nullable Consumer<Foot> listener) {
        onFootfall = listener;
    }

    public boolean isPlanted(int joint) {
        for (Foot foot : feet) {
            if (foot.joint() == joint) {
                return foot.isDown() && poser.leaves(foot);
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
            body.dynamics().drive(acted / steps);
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
            body.tracking().follow(x - dx * left / steps, y - dy * left / steps, acted / steps);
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
        locomotion().carry(x - fromX, steering.y() - fromY);
        pose(0);
    }

    /** Starts afresh from where the steering now has it. */
    public void restart() {
        poser.takeUpGait();
        pose(0);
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
            body.dynamics().drive(step);
            director.advance(step);
        }
        body.whereabouts().takeCarried();
        locomotion().carry(steering.x() - fromX, steering.y() - fromY);
        if (turning || steering.direction() != direction || steering.rotation() != rotation) {
            restart();
        }
    }

    /** One step. */
    private void pose(double seconds) {
        body.idle().advance(seconds);
        director.advance(seconds);
        poser.pose(seconds);
        for (Foot foot : feet) {
            if (foot.takeLanding() && onFootfall != null && poser.leaves(foot)) {
                onFootfall.accept(foot);
            }
        }
        if (seconds > 0) {
            director.events().report(reporter);
        }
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
