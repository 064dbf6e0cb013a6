package dev.bestiary.internal.motion.gait;

import dev.bestiary.action.Medium;
import dev.bestiary.blueprint.Role;
import dev.bestiary.internal.motion.body.BodyState;
import dev.bestiary.internal.motion.body.Build;
import dev.bestiary.internal.motion.body.Physique;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A live body, and the ways of getting about that suit it. One that both walks and flies has two. */
public final class Gaits {
    /** Out of its element, a creature makes this share of its normal pace. */
    private static final double OUT_OF_ELEMENT = 0.3;

    private final BodyState body;
    /** Its gait while it steers up and down too. */
    private final Locomotion free;

    private final Locomotion onFoot;
    private final @Nullable WingBeat wings;
    private final int legPairs;

    public Gaits(Physique physique, long seed) {

        Legs legs = legs(physique);
        legPairs = legs.supports();
        double pace = OUT_OF_ELEMENT * physique.speed();
        if (!physique.stands() && legPairs > 0) {
            pace = Math.min(physique.speed(), new Gait(legs).topSpeed(pace));
        }
        Build build = Build.of(physique, legs.hipHeight(), legs.gap(), pace, physique.stands() || legPairs > 0);
        body = BodyState.of(physique, build, seed);
        boolean hovers = physique.isFigure() && physique.flies() && !physique.isWinged();
        wings = (physique.flies() && !hovers) || physique.isWinged() ? new WingBeat(body) : null;
        Locomotion flight =
                wings != null && physique.flies() ? new Flying(body, wings, legs) : hovers ? new Hovering(body) : null;
        if (!physique.isSideView()) {
            onFoot = new Crawling(body);
        } else if (legPairs > 0) {
            onFoot = new Walking(body, legs);
        } else if (physique.stands()) {
            onFoot = physique.isFigure() ? new Hopping(body) : new Slithering(body);
        } else if (flight != null) {
            onFoot = flight;
        } else {
            onFoot = Pulsing.suits(physique) ? new Pulsing(body) : new Swimming(body);
        }
        free = flight == null ? onFoot : flight;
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
        boolean mayStand = physique.isSideView() && physique.home() != Medium.WATER;
        return new Legs(physique, mayStand ? physique.limbs(Role.LEG) : List.of());
    }

    public BodyState body() {
        return body;
    }

    /** Returns the way of getting about that its blueprint names. */
    public Locomotion own() {
        return in(body.physique().home());
    }

    /** Returns its way of getting about in a medium. */
    public Locomotion in(Medium medium) {
        return medium == Medium.GROUND ? onFoot : free;
    }

    /** Tells whether all its gaits pose a joint completely. */
    public boolean alwaysDrive(int joint) {
        return free.drives(joint) && onFoot.drives(joint);
    }

    /** Returns the way that suits where it is now. */
    public Locomotion current() {
        return body.whereabouts().isFree() ? free : onFoot;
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

    /** Starts a step of a gait and of the wings, which go on from one gait into the other. */
    public void advance(Locomotion gait, double seconds) {
        gait.advance(seconds);
        if (wings != null) {
            wings.advance(gait, seconds);
        }
    }

    /** Beats or folds its wings, on a trunk that has been placed. */
    public void poseWings(Locomotion gait) {
        if (wings != null) {
            wings.pose(gait);
        }
    }
}
