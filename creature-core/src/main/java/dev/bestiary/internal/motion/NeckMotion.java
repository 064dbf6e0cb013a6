package dev.bestiary.internal.motion;

import dev.bestiary.blueprint.Role;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.motion.body.BodyState;
import dev.bestiary.internal.motion.body.Channel;
import dev.bestiary.internal.motion.body.Physique;
import dev.bestiary.internal.motion.gait.Locomotion;
import dev.bestiary.internal.motion.kinematics.Skeleton;
import dev.bestiary.internal.motion.kinematics.Spring;
import dev.bestiary.internal.motion.kinematics.Trig;
import dev.bestiary.internal.util.Numbers;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Bends one neck and works its jaws. Several heads sway apart, and each does a little later what the last one did. */
final class NeckMotion {
    /** A head without a neck takes this share of a neck's bend. */
    private static final double NECKLESS = 0.3;
    /** To graze, a neck bends down by at most this many radians, and points at most this far below level. */
    private static final double DEEPEST_BOW = 2;

    private static final double NECKLESS_BOW = 0.75;
    private static final double STEEPEST = 1.05;

    /** How far one of several necks sways, in radians, and the cycles from one's sway to the next one's. */
    private static final double SWAY = 0.13;

    private static final double STAGGER = 0.38;

    /** How briskly the second head follows the first, in radians a second. */
    private static final double ECHO = 21;

    private static final double ECHO_DAMPING = 0.6;

    private final BodyState body;

    /** The joints that share a turn of the head, from the trunk outward. */
    private final int[] neck;

    private final Jaw[] jaws;

    /** Which head it is, from 0. */
    private final int rank;

    private final boolean alone;
    private final boolean sideView;

    /** How far the head reaches below its joint, as it grazes. */
    private final double chin;

    /** The way from the neck's root to the head, at rest. */
    private final Vec2 throat;

    private final Spring lateBend;
    private final Spring lateNod;
    private final Spring lateGape;

    private NeckMotion(BodyState body, IntStream joints, IntStream hinges, int rank, boolean alone) {
        this.body = body;
        this.rank = rank;
        this.alone = alone;
        Physique physique = body.physique();
        neck = joints.toArray();
        jaws = hinges.mapToObj(hinge -> Jaw.of(physique, hinge)).toArray(Jaw[]::new);
        sideView = physique.isSideView();
        int head = head();
        chin = physique.radius(head) + physique.lever(head).length() / 2;
        throat = neck.length == 0
                ? Vec2.ZERO
                : physique.rest(neck.length > 1 ? head : Math.max(head, physique.next(head)))
                        .minus(physique.rest(neck[0]));
        double frequency = ECHO / Math.sqrt(Math.max(1, rank));
        lateBend = new Spring(frequency, ECHO_DAMPING);
        lateNod = new Spring(frequency, ECHO_DAMPING);
        lateGape = new Spring(frequency, ECHO_DAMPING);
    }

    /** Returns at least one. The first has every joint of a neck and every jaw that no later head has to itself. */
    static NeckMotion[] of(BodyState body) {
        Physique physique = body.physique();
        int[] heads = physique.limbRoots(Role.HEAD);
        int[] owners = new int[physique.rig().size()];
        for (int rank = heads.length - 1; rank >= 0; rank--) {
            for (int joint : physique.withAncestors(IntStream.of(heads[rank]))) {
                owners[joint] = rank;
            }
            for (int joint : physique.subtree(heads[rank], any -> true)) {
                owners[joint] = rank;
            }
        }
        NeckMotion[] all = new NeckMotion[Math.max(1, heads.length)];
        Arrays.setAll(
                all,
                rank -> new NeckMotion(
                        body,
                        IntStream.concat(
                                Arrays.stream(physique.joints(Role.NECK))
                                        .filter(joint -> joint > 0 && owners[joint] == rank),
                                Arrays.stream(heads).skip(rank).limit(1)),
                        Arrays.stream(physique.limbRoots(Role.JAW)).filter(joint -> owners[joint] == rank),
                        rank,
                        all.length == 1));
        return all;
    }

    /** Returns the joint that the head turns about, or the root. */
    int head() {
        return neck.length == 0 ? 0 : neck[neck.length - 1];
    }

    /** Returns how far the trunk has turned the neck, apart from any tumble. */
    double carried() {
        return neck.length == 0 ? 0 : body.skeleton().inherited(neck[0]) - Math.PI * body.get(Channel.TUMBLE);
    }

    /** Turns the head by an angle, and lays the posture over that. */
    void pose(Locomotion gait, double turn, double seconds) {
        for (int joint : neck) {
            body.skeleton().turn(joint, turn / neck.length);
        }
        if (neck.length > 0 && !(alone && body.posture().isAtEase())) {
            double bend = late(lateBend, Channel.NECK, seconds) + (alone ? 0 : sway(0));
            double nod = late(lateNod, Channel.NOD, seconds) + (alone ? 0 : sway(0.2));
            act(gait, carried() + turn, bend, nod);
        }
        double gape = late(lateGape, Channel.GAPE, seconds);
        for (Jaw jaw : jaws) {
            jaw.open(body.skeleton(), rank == 0 ? gape : Math.max(0, gape));
        }
    }

    private double late(Spring spring, Channel channel, double seconds) {
        return rank == 0 ? body.get(channel) : spring.follow(body.get(channel), seconds);
    }

    private double sway(double delay) {
        return SWAY * body.posture().tone() * Trig.wave(body.idle().phase() - STAGGER * rank - delay);
    }

    /** Bends the neck as the posture asks, given how far the head is turned already. */
    private void act(Locomotion gait, double turned, double arched, double nodded) {
        Skeleton skeleton = body.skeleton();
        boolean bends = neck.length > 1;
        double bend = sideView ? arched : 0;
        double graze = sideView ? body.get(Channel.GRAZE) : 0;
        if (graze != 0 && throat.length() > 0) {
            double above = skeleton.y(neck[0]) - gait.floor(skeleton.x(neck[0]) + throat.x()) - chin;
            double sine = Numbers.clamp(above / throat.length(), -0.5, Trig.sin(STEEPEST));
            double bow = -Trig.atan2(sine, Math.sqrt(1 - sine * sine)) - Trig.atan2(throat.y(), throat.x()) - turned;
            bend += graze * Numbers.clamp(bow, bends ? -DEEPEST_BOW : -NECKLESS_BOW, 0);
        }
        // The neck's root takes most of the bend, and the head takes it out again. The face itself never bends.
        double nod = nodded - graze * turned;
        int head = neck[neck.length - 1];
        if (bends) {
            skeleton.turn(neck[0], neck.length > 2 ? 0.7 * bend : bend);
            skeleton.turn(neck[1], neck.length > 2 ? 0.3 * bend : 0);
            skeleton.turn(head, nod - bend);
        } else {
            skeleton.turn(head, nod + NECKLESS * bend);
        }
    }
}
