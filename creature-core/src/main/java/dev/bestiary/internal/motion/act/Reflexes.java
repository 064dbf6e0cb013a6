package dev.bestiary.internal.motion.act;

import dev.bestiary.action.Action;
import dev.bestiary.action.Event;
import dev.bestiary.action.Medium;
import dev.bestiary.internal.motion.body.BodyState;
import dev.bestiary.internal.motion.body.MediumState;
import dev.bestiary.internal.motion.body.Steering;
import dev.bestiary.internal.util.Numbers;

/** The actions that a creature starts and ends by itself, because of where it is and where it wants to go. */
final class Reflexes {
    /** A flyer that has fallen from a jump for this many seconds opens its wings. */
    private static final double LONGEST_PLUNGE = 0.5;
    /** The lightest landing has this share of the strength of the hardest. */
    private static final double LIGHTEST = 0.35;
    /** Being moved at this share of its pace ends a rest, once that has lasted this many seconds. */
    private static final double ROUSING = 0.25;

    private static final double SETTLING = 0.4;
    /** After a blow, going backward without slowing for this many seconds is running away. */
    private static final double STEADY = 0.2;

    private final BodyState body;
    private final Steering steering;
    private final MediumState whereabouts;
    private final Repertoire repertoire;
    private final Director director;
    private double lastBackward;
    private double steadyFor;

    Reflexes(BodyState body, Repertoire repertoire, Director director) {
        this.body = body;
        this.repertoire = repertoire;
        this.director = director;
        steering = body.steering();
        whereabouts = body.whereabouts();
    }

    /** Takes off, falls, lands or splashes, as the medium has changed. */
    void changeMedium() {
        Medium from = director.medium;
        director.medium = whereabouts.medium();
        director.inMediumFor = 0;
        Action action = director.main.action();
        if (director.medium == Medium.AIR) {
            if (action == Action.JUMP || action == Action.TAKEOFF) {
                director.main.skipToCue();
            } else if (whereabouts.isFree() && repertoire.has(Action.TAKEOFF)) {
                director.setMain(Action.TAKEOFF, 1);
                director.main.skipToCue();
            } else {
                director.events.add(Event.TAKEOFF, director.isDead() ? Action.DIE : Action.FALL);
                director.setMain(director.isDead() ? action : null, 1);
            }
            return;
        }
        if (from == Medium.AIR) {
            boolean dry = director.medium == Medium.GROUND;
            director.events.add(
                    dry ? Event.LAND : Event.SPLASH, director.isDead() ? Action.DIE : dry ? Action.LAND : Action.FALL);
        }
        if (director.isDead() || (director.waiting && (action != Action.LAND || director.medium == Medium.GROUND))) {
            director.setMain(action, 1);
        } else if (from == Medium.AIR && director.medium == Medium.GROUND && repertoire.has(Action.LAND)) {
            double hardest = Math.sqrt(2 * whereabouts.gravity() * director.usualJump());
            director.setMain(Action.LAND, Numbers.clamp(whereabouts.impact() / hardest, LIGHTEST, 1));
        } else if (action != Action.JUMP || director.main.isCued()) {
            director.setMain(null, 1);
        }
    }

    /** Starts and ends what the creature's own wishes call for. */
    void decide() {
        Action action = director.main.action();
        if (director.isDead()) {
            return;
        }
        boolean pushed = steering.isLed()
                && director.main.time() > SETTLING
                && !director.waiting
                && steering.speed() > ROUSING * body.physique().speed();
        boolean feigns = action == Action.FALL && director.medium != Medium.AIR;
        if ((director.isResting() && pushed) || ((director.isResting() || feigns) && steering.hasIntent())) {
            director.setMain(null, 1);
        }
        if (repertoire.actions().contains(Action.TAKEOFF) && action != Action.TAKEOFF) {
            if (action == Action.FALL
                    && !director.ordered
                    && director.inMediumFor > LONGEST_PLUNGE
                    && whereabouts.altitude() > 2 * director.usualJump()) {
                director.setMain(Action.TAKEOFF, 1);
                director.main.skipToCue();
            } else if (steering.wantsUp(
                    body.dynamics().groundAtTarget() + body.build().height() / 2)) {
                if (!whereabouts.isFree()) {
                    director.play(Action.TAKEOFF);
                } else if (director.waiting) {
                    director.setMain(null, 1);
                }
            }
        }
        if (director.main.action() == null && body.dynamics().isAtBank()) {
            director.jump(director.usualJump());
        }
    }

    /** After a blow it steers again once it has landed, and turns again once it is no longer being thrown back. */
    void recover(double seconds) {
        boolean thrown =
                director.gesture.action() == Action.HIT || (director.medium == Medium.AIR && !whereabouts.isFree());
        double backward = -body.localVelocityX() * body.physique().forward().x()
                - body.localVelocityY() * body.physique().forward().y();
        steadyFor = thrown || backward < 0.999 * lastBackward ? 0 : steadyFor + seconds;
        if (!thrown) {
            steering.setReeling(false);
            boolean sliding = backward > ROUSING / 10 * body.physique().speed() && steadyFor < STEADY;
            steering.setHoldsFacing(steering.holdsFacing() && sliding && !steering.hasIntent());
        }
        lastBackward = backward;
    }
}
