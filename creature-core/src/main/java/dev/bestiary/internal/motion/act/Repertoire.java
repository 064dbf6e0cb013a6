package dev.bestiary.internal.motion.act;

import dev.bestiary.action.Action;
import dev.bestiary.action.Medium;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.motion.body.Physique;
import dev.bestiary.internal.util.Numbers;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The actions that one body can play, and its way of playing each. Immutable. */
public final class Repertoire {
    /** Scripts are timed for a body of this size. Time goes with the square root of size, within these limits. */
    private static final double USUAL_SIZE = 1.9;

    private static final double QUICKEST = 0.85;
    private static final double SLOWEST = 1.4;

    /** A place on the body: a joint, and the way from it at rest. */
    public record Point(int joint, Vec2 offset) {}

    /** How it plays each action in one medium, and what it strikes with there. */
    private record Manner(Map<Action, Script> scripts, Point weapon) {}

    private final List<Action> actions;
    private final Map<Action, OwnClip> own;
    private final Manner standing;
    private final Manner flying;
    private final Script paddling;
    private final Script stranded;
    private final double slowness;

    /** Takes how many pairs of legs it stands on, and its own clips for actions. */
    public Repertoire(Physique physique, int legPairs, Map<Action, OwnClip> own) {
        this.own = Map.copyOf(own);
        actions = actionsOf(physique, legPairs);
        BodyTags traits = new BodyTags(physique, legPairs);
        List<String> onGround = traits.of(false);
        standing = manner(traits, onGround, own);
        flying = physique.flies() ? manner(traits, traits.of(true), own) : standing;
        paddling = Scripts.find("paddle", onGround);
        stranded = Scripts.find("stranded", onGround);
        slowness = Numbers.clamp(Math.sqrt(physique.size() / USUAL_SIZE), QUICKEST, SLOWEST);
    }

    /** Returns the actions that suit a body, in the order of their clips. */
    public static List<Action> actionsOf(Physique physique, int legPairs) {
        boolean walks = physique.home() == Medium.GROUND || legPairs > 0;
        return Arrays.stream(Action.values())
                .filter(action -> switch (action) {
                    case ATTACK, HIT, DIE, SLEEP, EAT -> true;
                    case JUMP, LAND, FALL, SIT -> walks;
                    case TAKEOFF -> walks && physique.flies();
                })
                .toList();
    }

    /** Returns the stock actions that suit the body. */
    public List<Action> actions() {
        return actions;
    }

    /** Tells whether an action suits the body, or it has a clip of its own for it. */
    public boolean has(Action action) {
        return actions.contains(action) || own.containsKey(action);
    }

    @Nullable
    OwnClip ownClip(Action action) {
        return own.get(action);
    }

    Script script(Action action, boolean free) {
        return Objects.requireNonNull((free ? flying : standing).scripts.get(action));
    }

    /** Returns how a walker holds itself in water. */
    Script paddling() {
        return paddling;
    }

    /** Returns how a swimmer flops on land. */
    Script stranded() {
        return stranded;
    }

    /** Returns how many seconds a second of an action's script takes. */
    double slowness(@Nullable Action action) {
        return action != null && own.containsKey(action) ? 1 : slowness;
    }

    /** Returns what it strikes with. */
    public Point weapon(boolean free) {
        return (free ? flying : standing).weapon;
    }

    private static Manner manner(BodyTags traits, List<String> words, Map<Action, OwnClip> own) {
        Map<Action, Script> scripts = new EnumMap<>(Action.class);
        for (Action action : Action.values()) {
            OwnClip clip = own.get(action);
            scripts.put(action, clip == null ? Scripts.find(action.clipName(), words) : blank(action, clip));
        }
        return new Manner(
                scripts,
                traits.point(Objects.requireNonNull(scripts.get(Action.ATTACK)).weapon()));
    }

    /** An own clip strikes in its middle, and leaves the ground at once. */
    private static Script blank(Action action, OwnClip clip) {
        double cue = action == Action.ATTACK
                ? clip.duration() / 2
                : action == Action.JUMP || action == Action.TAKEOFF ? 0 : Double.NaN;
        return new Script(
                clip.duration(),
                action.loops() ? 0 : Double.NaN,
                cue,
                Script.USUAL_RELEASE,
                Script.Weapon.HEAD,
                List.of());
    }
}
