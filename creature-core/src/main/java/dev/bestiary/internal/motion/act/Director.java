package dev.bestiary.internal.motion.act;

import dev.bestiary.action.Action;
import dev.bestiary.action.Event;
import dev.bestiary.action.Medium;
import dev.bestiary.blueprint.Movement;
import dev.bestiary.internal.motion.body.Body;
import dev.bestiary.internal.motion.body.Posture;
import dev.bestiary.internal.motion.body.Steering;
import dev.bestiary.internal.motion.body.Whereabouts;
import dev.bestiary.internal.util.Numbers;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Decides what a creature is doing. One track holds what it does with its whole body, and another an attack or a flinch
 * on top of that. It starts some actions itself, when the creature leaves the ground or comes down.
 */
public final class Director {
    /** An ordinary jump rises by this share of the creature's height. */
    private static final double JUMP = 0.8;
    /** It can still jump for this many seconds after it has stepped off a ledge. */
    private static final double GRACE = 0.1;
    /** A flyer that has fallen from a jump for this many seconds opens its wings. */
    private static final double LONGEST_PLUNGE = 0.5;
    /** The lightest landing has this share of the strength of the hardest. */
    private static final double LIGHTEST = 0.35;
    /** Being moved at this share of its pace ends a rest, once that has lasted this many seconds. */
    private static final double ROUSING = 0.25;

    private static final double SETTLING = 0.4;

    private final Body body;
    private final Steering steering;
    private final Whereabouts whereabouts;
    private final Repertoire repertoire;
    private final Track main = new Track();
    private final Track gesture = new Track();
    private final Events events = new Events();
    private final double[] wanted = new double[Posture.CHANNELS];

    private Medium medium;
    private double inMediumFor;
    /** Whether the main action is one for the ground, which it has yet to reach. */
    private boolean waiting;
    /** Whether the game asked for the main action. */
    private boolean ordered;

    private boolean liesStill;
    private double jumpHeight;
    private double lastBackward;

    public Director(Body body, Repertoire repertoire) {
        this.body = body;
        this.repertoire = repertoire;
        steering = body.steering();
        whereabouts = body.whereabouts();
        medium = whereabouts.medium();
    }

    public Repertoire repertoire() {
        return repertoire;
    }

    public Events events() {
        return events;
    }

    /** Returns the attack or the flinch that it is playing, or else its main action, or null. */
    public @Nullable Action action() {
        return gesture.action() != null ? gesture.action() : main.action();
    }

    public boolean isDead() {
        return main.action() == Action.DIE;
    }

    /** Tells whether it could play an action, somewhere. A swimmer has no clip of a jump, but it can leap. */
    public boolean can(Action action) {
        return repertoire.has(action)
                || (action == Action.JUMP && body.physique().kind() == Movement.Kind.SWIM);
    }

    /** Starts an action, and returns whether it did. One that loops or holds, and is playing, just goes on. */
    public boolean play(Action action) {
        boolean flies = whereabouts.isFree() && medium == Medium.AIR;
        boolean leaves = action == Action.JUMP || action == Action.TAKEOFF;
        if (!can(action) || (leaves && flies && repertoire.ownClip(action) == null)) {
            return false;
        }
        if (action == Action.ATTACK || action == Action.HIT) {
            if (isDead() || isResting()) {
                setMain(null, 1);
            }
            setGesture(action);
            steering.setHoldsFacing(action == Action.HIT || steering.holdsFacing());
            return true;
        }
        if (action == main.action()
                && (action.loops() || action == Action.DIE || waiting || (leaves && !main.isCued()))) {
            ordered = true;
            return true;
        }
        if (!leaves && action != Action.FALL && (action != Action.LAND || flies)) {
            steering.setVelocity(0, 0);
            setGesture(null);
        }
        jumpHeight = medium == Medium.AIR ? 0 : JUMP * body.build().height();
        setMain(action, 1);
        ordered = true;
        if (leaves && medium == Medium.AIR) {
            main.skipToCue();
        }
        return true;
    }

    /** Jumps to a height, if it has something to jump from. */
    public boolean jump(double height) {
        boolean justLeft = main.action() == Action.FALL && inMediumFor < GRACE && steering.velocityY() <= 0;
        boolean able = !isDead() && (medium != Medium.AIR || justLeft) && play(Action.JUMP);
        jumpHeight = able ? height : jumpHeight;
        return able;
    }

    public double usualJump() {
        return JUMP * body.build().height();
    }

    /** Is thrown, and faces where it was thrown from. */
    public void knockBack(double vx, double vy) {
        if (!isDead()) {
            play(Action.HIT);
            steering.faceAway(vx, vy);
        }
        steering.setReeling(true);
        steering.kick(vx, vy);
        if (vy > 0 && !whereabouts.isFree() && !steering.isLed()) {
            whereabouts.launch(vy);
        }
    }

    /** Ends whatever it is playing, death included. */
    public void end() {
        setGesture(null);
        setMain(null, 1);
    }

    /** Takes a change of medium for granted, after the creature was put somewhere at once. */
    public void acceptMedium() {
        if (medium != whereabouts.medium()) {
            medium = whereabouts.medium();
            inMediumFor = GRACE;
            if (!isDead()) {
                setMain(waiting ? main.action() : null, 1);
            }
        }
    }

    /** Runs a step, after the creature has been moved, and sets its posture. */
    public void advance(double seconds) {
        inMediumFor += seconds;
        if (medium != whereabouts.medium()) {
            changeMedium();
        }
        if (seconds > 0) {
            decide();
        }
        main.advance(seconds);
        gesture.advance(seconds);
        if (gesture.takeCue()) {
            events.add(Event.STRIKE, Action.ATTACK);
        }
        if (gesture.isOver()) {
            setGesture(null);
        }
        if (seconds > 0) {
            runMain();
            recover();
        }
        Arrays.fill(wanted, 0);
        main.add(wanted);
        gesture.add(wanted);
        body.posture().follow(wanted, seconds);
    }

    /** Returns the blueprint's own clip that has the joints now, or null. */
    public @Nullable OwnClip ownClip() {
        Action action = action();
        return action == null || (waiting && gesture.action() == null) ? null : repertoire.ownClip(action);
    }

    /** Returns how far into its action it is, in seconds. */
    public double time() {
        return shown().time() * shown().slowness();
    }

    public boolean isLooping() {
        return shown().script().loops();
    }

    /** Returns the seconds that its action takes, or for a loop one round. */
    public double length() {
        Script script = shown().script();
        return (script.duration() - (script.loops() ? script.loopStart() : 0)) * shown().slowness();
    }

    /** Returns the seconds until its action's strike or take-off, or NaN. */
    public double cue() {
        return shown().script().cue() * shown().slowness();
    }

    /** Goes straight to its action's loop, and makes a round take some seconds. */
    public void stretchLoop(double seconds) {
        main.advance(main.script().duration() * main.slowness());
        main.setSlowness(main.slowness() * seconds / length());
    }

    private Track shown() {
        return gesture.action() != null ? gesture : main;
    }

    private boolean isResting() {
        return main.action() == Action.SIT || main.action() == Action.SLEEP || main.action() == Action.EAT;
    }

    private void changeMedium() {
        Medium from = medium;
        medium = whereabouts.medium();
        inMediumFor = 0;
        Action action = main.action();
        if (medium == Medium.AIR) {
            if (action == Action.JUMP || action == Action.TAKEOFF) {
                main.skipToCue();
            } else if (whereabouts.isFree() && repertoire.has(Action.TAKEOFF)) {
                setMain(Action.TAKEOFF, 1);
                main.skipToCue();
            } else {
                events.add(Event.TAKEOFF, isDead() ? Action.DIE : Action.FALL);
                setMain(isDead() ? action : null, 1);
            }
            return;
        }
        if (from == Medium.AIR) {
            boolean dry = medium == Medium.GROUND;
            events.add(dry ? Event.LAND : Event.SPLASH, isDead() ? Action.DIE : dry ? Action.LAND : Action.FALL);
        }
        if (isDead() || (waiting && (action != Action.LAND || medium == Medium.GROUND))) {
            setMain(action, 1);
        } else if (from == Medium.AIR && medium == Medium.GROUND && repertoire.has(Action.LAND)) {
            double hardest = Math.sqrt(2 * whereabouts.gravity() * usualJump());
            setMain(Action.LAND, Numbers.clamp(whereabouts.impact() / hardest, LIGHTEST, 1));
        } else if (action != Action.JUMP || main.isCued()) {
            setMain(null, 1);
        }
    }

    /** Starts and ends what the creature's own wishes call for. */
    private void decide() {
        Action action = main.action();
        if (isDead()) {
            return;
        }
        boolean pushed = steering.isLed()
                && main.time() > SETTLING
                && !waiting
                && steering.speed() > ROUSING * body.physique().speed();
        boolean stays = isResting() || (action == Action.FALL && medium != Medium.AIR);
        if (stays && (steering.hasIntent() || pushed)) {
            setMain(null, 1);
        }
        if (repertoire.actions().contains(Action.TAKEOFF) && action != Action.TAKEOFF) {
            if (medium == Medium.AIR
                    && action == Action.FALL
                    && !ordered
                    && main.time() > 0
                    && inMediumFor > LONGEST_PLUNGE
                    && whereabouts.altitude() > usualJump() * 2) {
                setMain(Action.TAKEOFF, 1);
                main.skipToCue();
            } else if (steering.wantsUp(
                    whereabouts.groundAtTarget() + body.build().height() / 2)) {
                if (!whereabouts.isFree()) {
                    play(Action.TAKEOFF);
                } else if (waiting) {
                    setMain(null, 1);
                }
            }
        }
        if (main.action() == null && whereabouts.isAtBank()) {
            jump(usualJump());
        }
    }

    private void runMain() {
        Action action = main.action();
        if (main.takeCue() && action != null) {
            events.add(Event.TAKEOFF, action);
            leave(action);
        }
        if (main.isOver() && !waiting) {
            if (action != Action.DIE) {
                setMain(null, 1);
            } else if (!liesStill) {
                liesStill = true;
                events.add(Event.END, Action.DIE);
            }
        }
    }

    private void leave(Action action) {
        if (action == Action.TAKEOFF) {
            whereabouts.setPlummets(false);
            if (!steering.isLed()
                    && body.physique().kind() == Movement.Kind.FLY
                    && (!whereabouts.isFree() || jumpHeight > 0)) {
                whereabouts.takeOff();
            }
        } else if (steering.isLed()) {
            whereabouts.setPlummets(true);
        } else if (jumpHeight > 0) {
            whereabouts.launch(whereabouts.leapSpeed(jumpHeight));
        }
        jumpHeight = 0;
    }

    /** After a blow it steers again once it has landed, and turns again once it is no longer being thrown back. */
    private void recover() {
        boolean thrown = gesture.action() == Action.HIT || (medium == Medium.AIR && !whereabouts.isFree());
        double backward = -body.localVelocityX() * body.physique().forward().x()
                - body.localVelocityY() * body.physique().forward().y();
        if (!thrown) {
            steering.setReeling(false);
            boolean sliding = backward > ROUSING / 10 * body.physique().speed() && backward < 0.999 * lastBackward;
            steering.setHoldsFacing(steering.holdsFacing() && sliding && !steering.hasIntent());
        }
        lastBackward = backward;
    }

    private void setGesture(@Nullable Action action) {
        Action old = gesture.action();
        if (old != null) {
            events.add(Event.END, old);
        }
        if (old != null || action != null) {
            Script script = action == null ? Script.REST : repertoire.script(action, whereabouts.isFree());
            gesture.start(action, script, repertoire.slowness(action), 1);
        }
    }

    /** Starts a main action. For none, or one that has to wait, it holds itself as suits where it is. */
    private void setMain(@Nullable Action wish, double strength) {
        Action old = main.action();
        if (wish == Action.DIE && old == Action.DIE) {
            return;
        }
        whereabouts.setDead(wish == Action.DIE);
        if (wish == Action.FALL || (ordered && old == Action.FALL)) {
            whereabouts.setPlummets(wish == Action.FALL);
        }
        boolean falls =
                medium == Medium.AIR && !whereabouts.isFree() && body.build().walks();
        Action action = wish == null && falls ? Action.FALL : wish;
        if (old != null && !liesStill && !(old == action && (waiting || action.loops()))) {
            events.add(Event.END, old);
        }
        boolean grounded =
                action == Action.SIT || action == Action.SLEEP || action == Action.EAT || action == Action.LAND;
        waiting = grounded && body.build().walks() && medium != Medium.GROUND;
        whereabouts.setDescends(waiting);
        liesStill = false;
        ordered = false;
        Script script = action == null || waiting
                ? bearing(falls)
                : repertoire.script(action, whereabouts.isFree() && action != Action.TAKEOFF);
        main.start(action, script, repertoire.slowness(waiting ? null : action), strength);
    }

    private Script bearing(boolean falls) {
        if (falls) {
            return repertoire.script(Action.FALL, false);
        }
        if (body.build().walks()) {
            return medium == Medium.WATER ? repertoire.paddling() : Script.REST;
        }
        return medium == Medium.GROUND && body.physique().kind() == Movement.Kind.SWIM
                ? repertoire.stranded()
                : Script.REST;
    }
}
