package dev.bestiary.internal.motion;

import dev.bestiary.blueprint.Bone;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.motion.body.BodyState;
import dev.bestiary.internal.motion.body.Channel;
import dev.bestiary.internal.motion.body.Physique;
import dev.bestiary.internal.motion.gait.Locomotion;
import dev.bestiary.rig.Pose;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Squashes and stretches the trunk, and keeps its area. Engines disagree about a turned child of an unevenly scaled
 * joint, so the trunk is scaled evenly to its new thickness, and its joints are shifted to give it its new length.
 * Limbs are scaled back.
 */
final class Squash {

    private final BodyState body;
    private final Vec2 axis;
    private final boolean[] inTrunk;
    /** The joints whose parents are in the trunk. */
    private final int[] children;

    /** The joints that flesh passes through. Only there does a shift stretch it: any other goes along with the flesh. */
    private final BitSet stretching = new BitSet();

    private final @Nullable Jelly jelly;
    private double girth = 1;

    Squash(BodyState body) {
        this.body = body;
        Physique physique = body.physique();
        axis = physique.axis();
        jelly = Jelly.suits(physique) ? new Jelly(body) : null;
        inTrunk = new boolean[physique.rig().size()];
        for (int joint : physique.trunk()) {
            inTrunk[joint] = true;
        }
        for (int joint = 1; joint < physique.blueprint().bones().size(); joint++) {
            Bone bone = physique.bone(joint);
            Bone before = physique.bone(physique.parent(joint));
            if (bone.hasFlesh() && before.hasFlesh() && bone.layer().equals(before.layer())) {
                stretching.set(physique.parent(joint));
            }
        }
        children = IntStream.range(1, inTrunk.length)
                .filter(joint -> inTrunk[physique.parent(joint)])
                .toArray();
    }

    /** Returns how thick a joint's flesh is, as a share of its rest. */
    double girth(int joint) {
        return inTrunk[joint] ? girth : 1;
    }

    /** Shifts the joints. Until {@link #finish} nothing is scaled, so the skeleton gives their true places. */
    void start(Locomotion gait) {
        double level = axis.x() * axis.x() - axis.y() * axis.y();
        double length = 1 + gait.stretch(body.get(Channel.STRETCH) + level * body.get(Channel.SQUASH));
        if (jelly != null) {
            jelly.stretch(length);
            return;
        }
        girth = 1 / length;
        for (int i = 0; girth != 1 && i < children.length; i++) {
            Vec2 offset = body.physique().rig().joint(children[i]).offset();
            double along = stretching.get(children[i]) ? (length - girth) * offset.dot(axis) : 0;
            body.pose()
                    .setShift(
                            children[i],
                            along * axis.x() + (girth - 1) * offset.x(),
                            along * axis.y() + (girth - 1) * offset.y());
        }
    }

    /** Scales the flesh, and leaves every joint where it is. */
    void finish() {
        scale(girth);
    }

    /** Undoes {@link #finish}. */
    void unfinish() {
        scale(1 / girth);
    }

    private void scale(double by) {
        if (by == 1) {
            return;
        }
        Pose pose = body.pose();
        pose.setScale(0, by * pose.scaleX(0), by * pose.scaleY(0));
        for (int joint : children) {
            Vec2 offset = pose.rig().joint(joint).offset();
            pose.setShift(
                    joint,
                    (offset.x() + pose.shiftX(joint)) / by - offset.x(),
                    (offset.y() + pose.shiftY(joint)) / by - offset.y());
            if (!inTrunk[joint]) {
                pose.setScale(joint, pose.scaleX(joint) / by, pose.scaleY(joint) / by);
            }
        }
    }
}
