package dev.bestiary.internal.motion.gait;

import dev.bestiary.blueprint.Movement;
import dev.bestiary.blueprint.Role;
import dev.bestiary.internal.motion.body.BodyState;
import dev.bestiary.internal.motion.body.Build;
import dev.bestiary.internal.motion.body.Physique;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A live body, and the ways of getting about that suit it. A flyer with legs has two. */
public final class Gaits {
    /** Out of its element, a creature makes this share of its normal pace. */
    private static final double OUT_OF_ELEMENT = 0.3;

    private final BodyState body;
    private final Locomotion own;
    private final Locomotion onFoot;
    private final @Nullable WingBeat wings;
    private final int legPairs;

    public Gaits(Physique physique, long seed) {
        Movement.Kind kind = physique.kind();
        Legs legs = legs(physique);
        legPairs = legs.supports();
        double pace = OUT_OF_ELEMENT * physique.speed();
        if (kind == Movement.Kind.FLY && legPairs > 0) {
            pace = Math.min(physique.speed(), new Gait(legs).topSpeed(pace));
        }
        Build build =
                Build.of(physique, legs.hipHeight(), legs.gap(), pace, kind == Movement.Kind.WALK || legPairs > 0);
        body = BodyState.of(physique, build, seed);
        wings = kind == Movement.Kind.FLY ? new WingBeat(body) : null;
        if (wings != null) {
            own = new Flying(body, wings);
        } else if (kind == Movement.Kind.SWIM) {
            own = Pulsing.suits(physique) ? new Pulsing(body) : new Swimming(body);
        } else if (kind == Movement.Kind.WALK) {
            own = legPairs == 0 ? new Slithering(body) : new Walking(body, legs);
        } else {
            own = new Crawling(body);
        }
        onFoot = wings != null && legPairs > 0 ? new Walking(body, legs) : own;
    }

    /** Returns how many pairs of legs a body stands on. */
    public static int legPairs(Physique physique) {
        return legs(physique).pairs();
    }

    /** Returns the hips of the legs that a body stands on. */
    public static Set<Integer> standingHips(Physique physique) {
        return Arrays.stream(legs(physique).all()).map(leg -> leg.hip).collect(Collectors.toSet());
    }

    private static Legs legs(Physique physique) {
        boolean mayStand = physique.kind() == Movement.Kind.WALK || physique.kind() == Movement.Kind.FLY;
        return new Legs(physique, mayStand ? physique.limbs(Role.LEG) : List.of());
    }

    public BodyState body() {
        return body;
    }

    /** Returns the way of getting about that its blueprint names. */
    public Locomotion own() {
        return own;
    }

    /** Returns the way that suits where it is now. */
    public Locomotion current() {
        return body.whereabouts().isFree() ? own : onFoot;
    }

    /** Returns the feet that it plants, when it is on the ground. */
    public List<Foot> feet() {
        return onFoot.feet();
    }

    /** Returns how many pairs of legs it stands on. */
    public int legPairs() {
        return legPairs;
    }

    /** Tells whether any stiff wings that it has are broad. */
    public boolean flutters() {
        return wings != null && !wings.buzzes();
    }

    /** Beats or folds a flyer's wings, on a trunk that has been placed. They go on from one gait into the other. */
    public void poseWings(Locomotion gait, double seconds) {
        if (wings != null) {
            wings.pose(gait, seconds);
        }
    }
}
