package dev.bestiary.internal.motion;

import dev.bestiary.blueprint.Role;
import dev.bestiary.internal.motion.body.Body;
import dev.bestiary.internal.motion.body.Physique;
import dev.bestiary.internal.motion.body.Steering;
import dev.bestiary.internal.motion.gait.Foot;
import dev.bestiary.internal.motion.gait.Locomotion;
import dev.bestiary.internal.util.Numbers;
import java.util.function.Consumer;
import java.util.stream.IntStream;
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
    private final Locomotion locomotion;
    private final HeadMotion face;
    private final SecondaryMotion secondary;
    private final Overrides overrides;
    private final Foot[] feet;
    /** The joints of the trunk, and those where legs leave it. */
    private final int[] frame;

    private @Nullable Consumer<Foot> onFootfall;

    public Mover(Physique physique, long seed) {
        body = Body.of(physique, seed);
        steering = body.steering();
        locomotion = Locomotion.of(body);
        face = new HeadMotion(body, locomotion.headSteadiness());
        secondary = new SecondaryMotion(body, locomotion);
        feet = locomotion.feet().toArray(Foot[]::new);
        IntStream roots = IntStream.concat(
                IntStream.of(physique.limbRoots(Role.LEG)), IntStream.of(physique.limbRoots(Role.HEAD)));
        frame = physique.withAncestors(IntStream.concat(IntStream.of(0), roots));
        overrides = new Overrides(
                body,
                IntStream.of(frame)
                        .filter(joint -> physique.role(joint) != Role.LEG)
                        .toArray());
        pose(0);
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
                return foot.isDown() && !overrides.moves(joint);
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
            steering.drive(acted / steps);
            pose(acted / steps);
        }
    }

    /** Is moved to a place during a frame. */
    public void follow(double x, double y, double seconds) {
        double dx = x - steering.x();
        double dy = y - steering.y();
        double acted = Math.min(seconds, LONGEST_FRAME);
        double plausible = TELEPORT * Math.max(locomotion.topSpeed(), steering.speed()) * seconds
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
            steering.follow(x - dx * left / steps, y - dy * left / steps, acted / steps);
            pose(acted / steps);
        }
    }

    /** Is put somewhere at once, in the middle of whatever it was doing. */
    public void placeAt(double x, double y) {
        double dx = x - steering.x();
        double dy = y - steering.y();
        steering.moveTo(x, y);
        locomotion.carry(dx, dy);
        pose(0);
    }

    /** Starts afresh from where the steering now has it. */
    public void restart() {
        locomotion.restart();
        secondary.restart();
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
            steering.drive(Math.min(seconds / steps, LONGEST_STEP));
        }
        locomotion.carry(steering.x() - fromX, steering.y() - fromY);
        if (turning || steering.direction() != direction || steering.rotation() != rotation) {
            restart();
        }
    }

    /** One step. */
    private void pose(double seconds) {
        body.idle().advance(seconds);
        body.gestures().advance(seconds);
        body.pose().reset();
        locomotion.poseTrunk(seconds);
        body.skeleton().place(frame);
        face.pose(seconds);
        overrides.poseTrunk(seconds);
        body.skeleton().place(frame);
        locomotion.poseLimbs(seconds);
        secondary.pose(seconds);
        overrides.poseLimbs(seconds);
        for (Foot foot : feet) {
            if (foot.takeLanding() && onFootfall != null && !overrides.moves(foot.joint())) {
                onFootfall.accept(foot);
            }
        }
    }

    private static int steps(double seconds) {
        return (int) Math.ceil(seconds / LONGEST_STEP);
    }
}
