package dev.bestiary.internal.motion.body;

import dev.bestiary.internal.motion.kinematics.Skeleton;
import dev.bestiary.rig.Pose;

/** One live creature's state that all the parts of its motion share. */
public record BodyState(
        Physique physique,
        Build build,
        Skeleton skeleton,
        Steering steering,
        Terrain terrain,
        MediumState whereabouts,
        Dynamics dynamics,
        Tracking tracking,
        IdleClock idle,
        Posture posture) {

    public static BodyState of(Physique physique, Build build, long seed) {
        Steering steering = Steering.of(physique);
        Skeleton skeleton = new Skeleton(new Pose(physique.rig()));
        Terrain terrain = new Terrain(build);
        MediumState whereabouts = new MediumState(physique, build, steering, terrain);
        return new BodyState(
                physique,
                build,
                skeleton,
                steering,
                terrain,
                whereabouts,
                new Dynamics(physique, build, steering, terrain, whereabouts),
                new Tracking(physique, build, steering, terrain, whereabouts),
                new IdleClock(seed),
                new Posture());
    }

    public Pose pose() {
        return skeleton.pose();
    }

    /** Returns the value of a channel of its posture. */
    public double get(Channel channel) {
        return posture.get(channel);
    }

    /** Returns its speed as a share of its normal pace. It changes smoothly, even when the speed leaps. */
    public double effort() {
        return steering.exertion() / physique.speed();
    }

    /** Returns how much of its idle motion shows: none under way, and none in death. */
    public double idleness() {
        return (1 - steering.moving()) * posture.life();
    }

    /** Returns the X part of its velocity, in its own space. */
    public double localVelocityX() {
        return steering.localX(steering.velocityX(), steering.velocityY());
    }

    public double localVelocityY() {
        return steering.localY(steering.velocityX(), steering.velocityY());
    }
}
