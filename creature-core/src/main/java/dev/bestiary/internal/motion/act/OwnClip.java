package dev.bestiary.internal.motion.act;

import dev.bestiary.rig.Pose;
import java.util.function.ObjDoubleConsumer;

/**
 * A blueprint's own clip that has the name of an action, and so plays in its place.
 *
 * @param poses overwrites a whole pose with the one at a time in seconds
 */
public record OwnClip(double duration, ObjDoubleConsumer<Pose> poses) {}
