package dev.bestiary.app.studio.world;

import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import dev.bestiary.action.Action;
import dev.bestiary.action.Medium;
import dev.bestiary.app.studio.mode.ActionButton;
import dev.bestiary.app.studio.work.Work;
import dev.bestiary.geometry.Bounds;
import dev.bestiary.habitat.Habitat;
import dev.bestiary.jme.CreatureNode;
import dev.bestiary.jme.MotionControl;
import dev.bestiary.motion.Ground;
import java.util.Random;
import java.util.function.UnaryOperator;

/** One creature of the world. It goes where it is told, and keeps to its zone unless it wades, lands or leaps. */
final class Resident {
    /** It looks ahead by as far as it goes in this many seconds, which is more than it needs to stop. */
    private static final float FORESIGHT = 0.4f;
    /** How fast it closes on the height that it wants, as a share of the way each second. */
    private static final float CLIMB = 0.7f;

    private static final float URGENT_CLIMB = 3;
    /** A leap starts within this many radii of the ceiling, and needs water for as far as it swims in this many seconds. */
    private static final float NEAR_SURFACE = 0.6f;

    private static final float LEAP_SECONDS = 2;
    /** The longest side that a creature may have in each zone. A larger one is made smaller. */
    private static final float LARGEST_WALKER = 3.2f;

    private static final float LARGEST_OTHER = 2;

    final CreatureNode node;
    final Zone zone;
    final String name;
    /** Makes it the creature that the other modes work on. */
    final UnaryOperator<Work> adoption;

    final MotionControl motion;

    private final Behaviour behaviour = new Behaviour();
    private final float radius;
    private final float halfLength;
    /** The way back to its zone, should it have left that: -1 or 1. */
    private int homeward = 1;

    Resident(CreatureNode node, String name, UnaryOperator<Work> adoption) {
        this.node = node;
        this.name = name;
        this.adoption = adoption;
        motion = node.motion();
        zone = Zone.of(motion.kind());
        Bounds rest = node.creature().orElseThrow().mesh().bounds();
        float longest = (float) Math.max(rest.width(), rest.height());
        float scale = Math.min(1, (zone == Zone.LAND ? LARGEST_WALKER : LARGEST_OTHER) / longest);
        node.setLocalScale(scale);
        halfLength = scale * longest / 2;
        // A crawler's origin may be at its tail, and it may point any way.
        radius = zone == Zone.SOIL ? 2 * halfLength : scale * (float) Math.max(rest.maxY(), -rest.minY()) * 0.9f;
    }

    float x() {
        return node.getLocalTranslation().x;
    }

    float y() {
        return node.getLocalTranslation().y;
    }

    boolean fitsAt(float x, Ground ground) {
        return zone.hasRoom(ground.height(x - halfLength), radius)
                && zone.hasRoom(ground.height(x + halfLength), radius);
    }

    /** Is put at a place where it fits, a share of the way from its floor to its ceiling. */
    void put(float x, float share, boolean left, Ground ground) {
        double height = ground.height(x);
        int side = left ? -1 : 1;
        behaviour.start(side, share);
        float y = FastMath.interpolateLinear(
                share, (float) zone.floor(height, radius), (float) zone.ceiling(height, radius));
        node.setLocalTranslation(x, y, node.getLocalTranslation().z);
        motion.face(new Vector3f(side, 0, 0));
    }

    boolean isFlying() {
        return zone == Zone.AIR && motion.medium() == Medium.AIR;
    }

    /** Tells whether it is a walker in water, or a swimmer on land. */
    boolean isAstray(Ground ground) {
        return zone == Zone.LAND
                ? !zone.hasRoom(ground.height(x()), radius)
                : zone == Zone.WATER && motion.medium() == Medium.GROUND;
    }

    int homeward() {
        return homeward;
    }

    /** Tells whether there is dry land under all of it. */
    boolean isOverLand(Ground ground) {
        return ground.height(x() - halfLength) > Habitat.WATER_LEVEL
                && ground.height(x() + halfLength) > Habitat.WATER_LEVEL;
    }

    /** Tells whether it swims just under the surface, with water ahead to fall back into. */
    boolean canLeap(Ground ground) {
        float way = LEAP_SECONDS * motion.velocity().x;
        return motion.medium() == Medium.WATER
                && y() > zone.ceiling(ground.height(x()), radius) - NEAR_SURFACE * radius
                && fitsAt(x() + way / 2, ground)
                && fitsAt(x() + way, ground);
    }

    /** Follows its own whims. */
    void roam(float seconds, Ground ground, Random random) {
        behaviour.update(this, seconds, ground, random);
    }

    /** Plays an action, or ends it if it is playing and would last. */
    void act(Action action) {
        behaviour.pause();
        if (ActionButton.of(action, motion).ends()) {
            motion.endAction();
        } else if (motion.can(action)) {
            if (motion.isDead()) {
                motion.endAction();
            }
            motion.play(action);
        }
    }

    /** Takes orders from -1 to 1, to the right and upward. Any but none raises the dead. */
    void obey(float right, float up, boolean running, Ground ground) {
        float speed = running ? motion.topSpeed() : motion.normalSpeed();
        behaviour.pause();
        if (motion.isDead() && (right != 0 || up != 0)) {
            motion.endAction();
        }
        boolean lands = zone == Zone.AIR && up < 0 && motion.can(Action.LAND);
        boolean held = zone != Zone.LAND && zone != Zone.AIR && isBarred(right * speed, ground);
        float velocity = held ? 0 : right * speed;
        go(velocity, lands ? up * speed : keptIn(velocity, up * speed, ground), ground);
    }

    /** Goes along at a velocity, and makes for a share of the way from its floor to its ceiling. */
    void cruise(float velocity, float altitude, Ground ground) {
        double height = ground.height(x());
        float wanted = FastMath.interpolateLinear(
                altitude, (float) zone.floor(height, radius), (float) zone.ceiling(height, radius));
        float limit = 0.5f * Math.max(Math.abs(velocity), zone == Zone.SOIL ? 0 : 0.3f * motion.normalSpeed());
        float climb = isFree() ? FastMath.clamp(CLIMB * (wanted - y()), -limit, limit) : 0;
        if (zone == Zone.LAND && motion.isFlying()) {
            climb = -motion.normalSpeed(); // A walker that was flown comes down when it is left alone.
        }
        go(velocity, keptIn(velocity, climb, ground), ground);
    }

    /** Tells whether a velocity would take it out of its zone, or a flyer on foot into water. */
    boolean isBarred(float velocity, Ground ground) {
        Zone here = zone == Zone.AIR && motion.medium() == Medium.GROUND ? Zone.LAND : zone;
        return velocity != 0 && !isAstray(ground) && !here.hasRoom(ground.height(ahead(velocity)), radius);
    }

    private float ahead(float velocity) {
        return x() + FORESIGHT * velocity + Math.signum(velocity) * halfLength;
    }

    /** Tells whether it picks its own height just now, and is not resting, landing or leaping. */
    private boolean isFree() {
        Action action = motion.action().orElse(null);
        boolean occupied = action != null && action != Action.ATTACK && action != Action.HIT;
        return !occupied
                && switch (zone) {
                    case LAND -> false;
                    case AIR -> motion.medium() == Medium.AIR;
                    case WATER -> motion.medium() == Medium.WATER;
                    case SOIL -> true;
                };
    }

    /** Returns the upward speed nearest to the wanted one that keeps it between its floor and its ceiling. */
    private float keptIn(float velocity, float wanted, Ground ground) {
        if (!isFree()) {
            return wanted;
        }
        double here = ground.height(x());
        double ahead = ground.height(ahead(velocity));
        float floor = (float) Math.max(zone.floor(here, radius), zone.floor(ahead, radius));
        float ceiling = (float) Math.min(zone.ceiling(here, radius), zone.ceiling(ahead, radius));
        return Math.max(URGENT_CLIMB * (floor - y()), Math.min(wanted, URGENT_CLIMB * (ceiling - y())));
    }

    private void go(float velocityX, float velocityY, Ground ground) {
        if (velocityX != 0 && motion.medium() != Medium.AIR && !isAstray(ground)) {
            homeward = velocityX > 0 ? -1 : 1;
        }
        motion.setVelocity(velocityX, velocityY);
    }
}
