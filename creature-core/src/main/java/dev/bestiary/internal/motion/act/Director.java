package dev.bestiary.internal.motion.act;

import dev.bestiary.action.Action;
import dev.bestiary.action.Event;
import dev.bestiary.action.Medium;
import dev.bestiary.internal.motion.body.BodyState;
import dev.bestiary.internal.motion.body.MediumState;
import dev.bestiary.internal.motion.body.Posture;
import dev.bestiary.internal.motion.body.Steering;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Decides what a creature is doing. One track holds what it does with its whole body, and another an attack or a flinch
 * on top of that.
 */
public final class Director {
    /** An ordinary jump rises by this share of the creature's height. */
    private static final double JUMP = 0.8;
    /** It can still jump for this many seconds after it has stepped off a ledge. */
    private static final double GRACE = 0.1;

    private final BodyState body;
    private final Steering steering;
    private final MediumState whereabouts;
    private final Repertoire repertoire;
    private final Reflexes reflexes;
    final Track main = new Track();
    final Track gesture = new Track();
    final Events events = new Events();
    private final double[] wanted = new double[Posture.CHANNELS];

    Medium medium;
    double inMediumFor;
    /** Whether the main action is one for the ground, which it has yet to reach. */
    boolean waiting;
    /** Whether the game asked for the main action. */
    boolean ordered;

    private boolean liesStill;
    private double jumpHeight;

    public Director(BodyState body, Repertoire repertoire) {
        this.body = body;
        this.repertoire = repertoire;
        steering = body.steering();
        whereabouts = body.whereabouts();
        medium = whereabouts.medium();
        reflexes = new Reflexes(body, repertoire, this);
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
                || (action == Action.JUMP && body.physique().home() == Medium.WATER);
    }

    /** Starts an action, and returns whether it did. One that loops or holds, and is playing, just goes on. */
    public boolean play(Action action) {
        boolean flies = whereabouts.isFlying();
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
        jumpHeight = medium == Medium.AIR ? 0 : usualJump();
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

    double usualJump() {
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
        whereabouts.throwUp(vy);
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
            reflexes.changeMedium();
        }
        if (seconds > 0) {
            reflexes.decide();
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
            reflexes.recover(seconds);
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

    boolean isResting() {
        return main.action() == Action.SIT || main.action() == Action.SLEEP || main.action() == Action.EAT;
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
            whereabouts.spreadWings();
            if (!steering.isLed() && body.physique().flies() && (!whereabouts.isFree() || jumpHeight > 0)) {
                body.dynamics().takeOff();
            }
        } else if (steering.isLed()) {
            whereabouts.setPlummets(true);
        } else if (jumpHeight > 0) {
            body.dynamics().launch(body.dynamics().leapSpeed(jumpHeight));
        }
        jumpHeight = 0;
    }

    private void setGesture(@Nullable Action action) {
        whereabouts.setHovers(action != null); // A blow that is begun on the wing is finished there.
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
    void setMain(@Nullable Action wish, double strength) {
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
        return medium == Medium.GROUND && body.physique().home() == Medium.WATER ? repertoire.stranded() : Script.REST;
    }
}
