package dev.bestiary.internal.motion.body;

import dev.bestiary.internal.kinematics.Skeleton;
import dev.bestiary.rig.Pose;

/** One live creature's state that all the parts of its motion share. */
public record Body(
        Physique physique, Skeleton skeleton, Steering steering, Terrain terrain, IdleClock idle, Gestures gestures) {
    public static Body of(Physique physique, long seed) {
        Steering steering = Steering.of(physique);
        Skeleton skeleton = new Skeleton(new Pose(physique.rig()));
        return new Body(physique, skeleton, steering, new Terrain(steering), new IdleClock(seed), new Gestures());
    }

    public Pose pose() {
        return skeleton.pose();
    }

    /** Returns its speed as a share of its normal pace. */
    public double effort() {
        return steering.speed() / physique.speed();
    }

    /** Returns the X part of its velocity, in its own space. */
    public double localVelocityX() {
        return steering.localX(steering.velocityX(), steering.velocityY());
    }

    public double localVelocityY() {
        return steering.localY(steering.velocityX(), steering.velocityY());
    }
}
