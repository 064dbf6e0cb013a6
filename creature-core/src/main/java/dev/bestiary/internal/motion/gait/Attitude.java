package dev.bestiary.internal.motion.gait;

import dev.bestiary.internal.motion.body.BodyState;
import dev.bestiary.internal.motion.kinematics.Spring;
import dev.bestiary.internal.motion.kinematics.Trig;
import dev.bestiary.internal.util.Numbers;

/** The pitch of a body that is free in air or water. It points along its path, and stays level when it is slow. */
final class Attitude {
    private static final double STEEPEST = 1.05;
    /** A path counts as level while the climb is small beside this share of the normal pace. */
    private static final double SLOW = 0.25;
    /** How briskly it pitches, in radians a second. */
    private static final double AGILITY = 7;
    /** It bends by this share of the turn that it has yet to make. */
    private static final double CURL = 0.8;

    private final BodyState body;
    private final double share;
    private final Spring pitch = new Spring(AGILITY);
    /** The slope of its path. The ground or a blow may change that at once, so it is smoothed too. */
    private final Spring wanted = new Spring(8 * AGILITY);

    /** Takes the share of the path's slope by which it pitches. */
    Attitude(BodyState body, double share) {
        this.body = body;
        this.share = share;
    }

    /** Returns the pitch after a step, in radians. */
    double follow(double seconds) {
        return follow(1, seconds);
    }

    /** The same, for a body that puts its nose down by only a share of the usual. */
    double follow(double dive, double seconds) {
        double along =
                Numbers.length(body.localVelocityX(), SLOW * body.physique().speed());
        // A body that is thrown back does not point where it goes.
        double heed = body.steering().isReeling() ? 0 : body.posture().life();
        double slope = heed * share * Numbers.clamp(Trig.atan2(body.localVelocityY(), along), -STEEPEST, STEEPEST);
        return pitch.follow(wanted.follow(slope < 0 ? dive * slope : slope, seconds), seconds);
    }

    /** Returns by how many radians the body bends into the turn that it is making. */
    double curl() {
        return CURL * (wanted.value() - pitch.value());
    }
}
