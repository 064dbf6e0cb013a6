package dev.bestiary.internal.motion.gait;

import dev.bestiary.action.Medium;
import dev.bestiary.blueprint.Form;
import dev.bestiary.blueprint.Knot;
import dev.bestiary.blueprint.Role;
import dev.bestiary.geometry.Bounds;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.motion.body.BodyState;
import dev.bestiary.internal.motion.body.Channel;
import dev.bestiary.internal.motion.body.Physique;
import dev.bestiary.internal.motion.kinematics.Skeleton;
import dev.bestiary.internal.motion.kinematics.Spring;
import dev.bestiary.internal.motion.kinematics.Trig;
import dev.bestiary.internal.util.Numbers;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A body's wings. A wing beats toward the viewer, so it is foreshortened: its root's scale along the span runs from 1,
 * through edge-on, to below 0. The joints beyond the root shift and scale but never turn, because engines disagree
 * about a turned child of an unevenly scaled joint. Narrow stiff wings only buzz, in the plane. A swimmer
 * beats its wings gently in time with its tail, and spreads them in a leap.
 */
final class WingBeat {
    /** The beats a second of a jointed wing one unit long. */
    private static final double FLAPS = 2.1;

    private static final double FLUTTERS = 2.8;
    /** A buzzing body bobs this often a second, and beats its wings a whole number of times in each bob. */
    private static final double BOBS = 1;

    private static final int BUZZES_PER_BOB = 11;
    /** A stiff wing flutters if it is at least this share of the creature's size, or is stubby. */
    private static final double BROAD = 0.62;

    /** A stubby wing has an aspect ratio, its length squared over its area, below this. */
    private static final double STUBBY = 2.8;

    private static final double BUZZ = 0.36;
    /** The scale of a wing at the bottom of its stroke, and in a glide. */
    private static final double DOWN = -0.86;

    private static final double GLIDE = 0.55;
    /** No scale is nearer to 0 than this, or an engine could not invert it. */
    private static final double THINNEST = 1e-3;
    /** A wing that leans further than this from plumb is swung to it, in radians. */
    private static final double LEAN = 0.22;
    /** It sweeps forward by this many radians on the way down, and back on the way up. */
    private static final double SWEEP = 0.2;
    /** On the upstroke the hand shortens by this share, and trails by this share of its length. */
    private static final double FLEX = 0.3;

    private static final double TRAIL = 0.3;
    /** A folded wing has this share of its width, and between these shares of its length. */
    private static final double FOLDED_CHORD = 0.62;

    private static final double SHORTEST_FOLD = 0.5;
    private static final double LONGEST_FOLD = 0.85;
    /** A dead butterfly's wings fall open, and are seen at this share of their height. */
    private static final double FALLEN = 0.3;
    /** A folded wing is as long as this many times the way from the shoulder to the rump. */
    private static final double OVERHANG = 1.5;
    /** Under water, wings are this far from beating toward gliding. */
    private static final double SUBMERGED = 0.5;

    /** How briskly wings open and shut, in radians a second. */
    private static final double OPENING = 16;

    /**
     * One wing.
     *
     * @param joints from the shoulder outward
     * @param alongY whether its span is nearer to its Y axis than to its X
     * @param heading the direction of that axis, toward the tip
     * @param span from the shoulder to the tip
     * @param folded the share of its length that it keeps when folded
     */
    @SuppressWarnings("ArrayRecordComponent") // Wings are never compared.
    private record Wing(int[] joints, boolean stiff, boolean alongY, double heading, Vec2 span, double folded) {}

    private final BodyState body;
    private final Physique physique;
    private final Wing[] wings;
    private final boolean buzzes;
    private final double rate;
    /** The direction in which folded wings lie. */
    private final double back;

    private final Oscillator clock = new Oscillator();
    private final Spring flight = new Spring(OPENING);
    private final Spring glide = new Spring(OPENING);

    WingBeat(BodyState body) {
        this.body = body;
        physique = body.physique();
        wings = Stream.concat(physique.limbs(Role.WING).stream(), physique.limbs(Role.INSECT_WING).stream())
                .map(this::measure)
                .toArray(Wing[]::new);
        double longest = Arrays.stream(wings)
                .filter(wing -> !wing.stiff)
                .mapToDouble(wing -> wing.span.length())
                .max()
                .orElse(0);
        buzzes = Arrays.stream(wings).allMatch(wing -> wing.stiff && !isBroad(wing));
        rate = buzzes ? BOBS : longest == 0 ? FLUTTERS : Math.min(4, FLAPS / Math.sqrt(longest));
        back = physique.axis().angle() + Math.PI;
        flight.snap(physique.stands() ? 0 : 1);
    }

    /** Returns every joint of every wing, and whatever they carry. */
    int[] joints() {
        return Arrays.stream(wings)
                .flatMapToInt(wing -> IntStream.of(physique.subtree(wing.joints[0], any -> true)))
                .toArray();
    }

    boolean buzzes() {
        return buzzes;
    }

    /** Returns how far through a beat they are, from the top of the stroke. */
    double phase() {
        return clock.phase();
    }

    /** Returns 1 in full flight, and less in a glide. */
    double vigor() {
        return 1 - 0.7 * glide.value();
    }

    double cadence() {
        return buzzes ? rate : rate * (0.9 + 0.15 * Math.min(Locomotion.SPRINT, body.effort()));
    }

    /** Starts a step, before the trunk is posed, since that bobs with the beat. */
    void advance(Locomotion gait, double seconds) {
        boolean swims = !physique.flies();
        boolean leaps = swims
                && body.whereabouts().medium() == Medium.AIR
                && body.posture().life() > 0.5;
        boolean flies = body.whereabouts().isFree() || leaps;
        flight.chase(flies ? 1 : 0, seconds);
        double dive = flies ? Numbers.smoothstep(0, -physique.airSpeed(), body.localVelocityY()) : 0;
        glide.follow(leaps ? 1 : swims ? SUBMERGED : dive, seconds);
        clock.run(swims ? gait.cadence() : cadence(), seconds);
        if (beating() < THINNEST) {
            clock.set(0); // The next flight starts with a downstroke.
        }
    }

    void pose(Locomotion gait) {
        boolean swims = !physique.flies();
        double beating = beating();
        double open = Numbers.mix(body.get(Channel.WINGS), 1, beating);
        for (int i = 0; i < wings.length; i++) {
            Wing wing = wings[i];
            if (wing.stiff && buzzes) {
                double swing = BUZZ * (Trig.wave((swims ? 1 : BUZZES_PER_BOB) * clock.phase() - 0.17 * i) + 0.4);
                double turn = beating * (wing.span.y() < 0 ? -swing : swing);
                body.skeleton().turn(wing.joints[0], turn + (1 - open) * 0.9 * fold(wing));
            } else {
                beat(wing, gait, beating, open);
            }
        }
    }

    /** Returns 1 while they beat, and 0 while they rest. */
    private double beating() {
        return Math.max(flight.value(), body.get(Channel.FLAP));
    }

    private void beat(Wing wing, Locomotion gait, double beating, double open) {
        Skeleton skeleton = body.skeleton();
        int shoulder = wing.joints[0];
        // The downstroke is quicker than the upstroke.
        double beat = Trig.TAU * clock.phase() + 0.25 * Trig.wave(clock.phase());
        double stroke = Numbers.mix(GLIDE, Numbers.mix(DOWN, 1, (1 + Trig.cos(beat)) / 2), vigor());
        stroke = Numbers.mix(stroke, 1, Numbers.clamp(body.get(Channel.WINGS) - body.get(Channel.FLAP), 0, 1));
        // Near the ground the stroke is shallow.
        double room = (skeleton.y(shoulder) - gait.floor(skeleton.x(shoulder))) / wing.span.length();
        double lowest = -Numbers.clamp(0.85 * room, 0, -DOWN);
        double height = Numbers.mix(1, 1 - (1 - stroke) * (1 - lowest) / (1 - DOWN), beating);

        // Mirrored, a wing that leans back leans the other way round its shoulder, so the correction changes sign.
        double lean = Trig.wrap(wing.span.angle() - wing.heading);
        double upright = Trig.wrap(Math.PI / 2 - wing.heading) - 0.6 * skeleton.inherited(shoulder);
        double excess = wing.stiff ? 0 : lean - Numbers.clamp(lean, -LEAN, LEAN);
        double flying = upright - height * (excess + vigor() * SWEEP * Trig.sin(beat));
        double shut = wing.stiff ? 0 : 1 - open; // A butterfly rests with its wings up.
        double fallen = wing.stiff ? Math.PI * body.get(Channel.TUMBLE) - skeleton.inherited(shoulder) : 0;
        skeleton.turn(shoulder, beating * flying + shut * fold(wing) + body.get(Channel.LIFELESS) * fallen);

        double length = height
                * (wing.stiff ? Numbers.mix(1, FALLEN, body.get(Channel.LIFELESS)) : Numbers.mix(1, wing.folded, shut));
        length = Math.copySign(Math.max(THINNEST, Math.abs(length)), length);
        scale(wing, shoulder, Numbers.mix(1, FOLDED_CHORD, shut), length);
        double upstroke = beating * vigor() * Numbers.smoothstep(-0.3, 1, -Trig.sin(beat));
        int hand = wing.joints.length / 2;
        if (hand > 0 && hand < wing.joints.length - 1) {
            scale(wing, wing.joints[hand], 1, 1 - FLEX * upstroke);
            double trail = TRAIL * upstroke * wing.span.length() / wing.joints.length;
            body.pose().setShift(wing.joints[hand], -trail * Trig.sin(wing.heading), trail * Trig.cos(wing.heading));
        }
    }

    private void scale(Wing wing, int joint, double chord, double length) {
        body.pose().setScale(joint, wing.alongY ? chord : length, wing.alongY ? length : chord);
    }

    /** Returns the turn that lays a wing along the back. */
    private double fold(Wing wing) {
        return Trig.wrap(back - 0.2 - wing.span.angle());
    }

    private Wing measure(int[] joints) {
        Vec2 shoulder = physique.rest(joints[0]);
        Vec2 span = new Vec2(0, 1e-3 * physique.size());
        for (int joint : physique.subtree(joints[0], any -> true)) {
            for (Knot disc : physique.hull().discs(joint)) {
                Vec2 out = physique.rest(joint).plus(disc.point()).minus(shoulder);
                span = out.length() > span.length() ? out : span;
            }
        }
        boolean stiff = physique.role(joints[0]) == Role.INSECT_WING;
        // A wing that stands up at all is taken for a raised one, however far it leans.
        boolean alongY = Math.abs(span.y()) > (stiff ? 0 : 0.5) * Math.abs(span.x());
        double heading = alongY ? Math.copySign(Math.PI / 2, span.y()) : span.x() < 0 ? Math.PI : 0;
        double toRump = shoulder.x() + body.build().rump();
        double folded = Numbers.clamp(OVERHANG * toRump / span.length(), SHORTEST_FOLD, LONGEST_FOLD);
        return new Wing(joints, stiff, alongY, heading, span, folded);
    }

    private boolean isBroad(Wing wing) {
        Bounds box = physique.carried(wing.joints[0]);
        String bone = physique.bone(wing.joints[0]).name();
        return Math.min(box.width(), box.height()) >= BROAD * physique.size()
                || physique.blueprint().details().stream()
                        .anyMatch(detail -> detail.bone().equals(bone)
                                && detail.placement().isSolid()
                                && detail.form() instanceof Form.Sheet sheet
                                && isStubby(sheet.corners()));
    }

    private static boolean isStubby(List<Vec2> corners) {
        double area = 0;
        double length = 0;
        for (int i = 0; i < corners.size(); i++) {
            area += corners.get(i).cross(corners.get((i + 1) % corners.size())) / 2;
            length = Math.max(length, corners.get(i).length());
        }
        return length * length < STUBBY * Math.abs(area);
    }
}
