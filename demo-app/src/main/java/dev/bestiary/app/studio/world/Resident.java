package dev.bestiary.app.studio.world;

import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import dev.bestiary.app.studio.work.Work;
import dev.bestiary.geometry.Bounds;
import dev.bestiary.jme.CreatureNode;
import dev.bestiary.jme.MotionControl;
import dev.bestiary.motion.Ground;
import java.util.Random;
import java.util.function.UnaryOperator;

/** One creature of the world, and its will: it goes where it is told or where it pleases, but never out of its realm. */
final class Resident {
    /** It looks ahead by as far as it goes in this many seconds, which is more than it needs to stop. */
    private static final float FORESIGHT = 0.4f;
    /** How fast it closes on the height that it wants, as a share of the way each second. */
    private static final float CLIMB = 0.7f;

    private static final float URGENT_CLIMB = 3;
    private static final float RESTING = 0.25f;
    private static final float RUNNING = 0.12f;
    /** The longest side that a creature may have in each realm. A larger one is made smaller. */
    private static final float LARGEST_WALKER = 3.2f;

    private static final float LARGEST_OTHER = 2;

    final CreatureNode node;
    final Realm realm;
    final String name;
    /** Makes it the creature that the other modes work on. */
    final UnaryOperator<Work> adoption;

    private final MotionControl motion;
    private final float radius;
    private final float halfLength;
    private float pace;
    private int side = 1;
    private float altitude = 0.5f;
    private float patience;

    Resident(CreatureNode node, String name, UnaryOperator<Work> adoption) {
        this.node = node;
        this.name = name;
        this.adoption = adoption;
        motion = node.motion();
        realm = Realm.of(motion.kind());
        Bounds rest = node.creature().orElseThrow().mesh().bounds();
        float longest = (float) Math.max(rest.width(), rest.height());
        float scale = Math.min(1, (realm == Realm.LAND ? LARGEST_WALKER : LARGEST_OTHER) / longest);
        node.setLocalScale(scale);
        halfLength = scale * longest / 2;
        // A crawler's origin may be at its tail, and it may point any way.
        radius = realm == Realm.SOIL ? 2 * halfLength : scale * (float) Math.max(rest.maxY(), -rest.minY()) * 0.9f;
    }

    float x() {
        return node.getLocalTranslation().x;
    }

    float y() {
        return node.getLocalTranslation().y;
    }

    boolean fitsAt(float x, Ground ground) {
        return realm.hasRoom(ground.height(x - halfLength), radius)
                && realm.hasRoom(ground.height(x + halfLength), radius);
    }

    /** Is put at a place where it fits, a share of the way from its floor to its ceiling. */
    void put(float x, float share, boolean left, Ground ground) {
        double height = ground.height(x);
        altitude = share;
        side = left ? -1 : 1;
        float y = FastMath.interpolateLinear(
                share, (float) realm.floor(height, radius), (float) realm.ceiling(height, radius));
        node.setLocalTranslation(x, y, node.getLocalTranslation().z);
        motion.face(new Vector3f(side, 0, 0));
    }

    /** Follows its own whims: it rests, strolls or runs for a while, and then thinks again. */
    void roam(float seconds, Ground ground, Random random) {
        patience -= seconds;
        if (patience < 0) {
            float whim = random.nextFloat();
            patience = whim > 1 - RUNNING ? random.nextFloat(1.5f, 3) : random.nextFloat(2, 8);
            pace = whim < RESTING
                    ? 0
                    : whim > 1 - RUNNING ? 0.7f * motion.topSpeed() : random.nextFloat(0.5f, 1) * motion.normalSpeed();
            side = random.nextFloat() < RESTING ? -side : side;
            altitude = random.nextFloat();
        }
        if (isBlocked(side * pace, ground)) {
            side = -side;
        }
        double height = ground.height(x());
        float wanted = FastMath.interpolateLinear(
                altitude, (float) realm.floor(height, radius), (float) realm.ceiling(height, radius));
        float limit = 0.5f * Math.max(pace, realm == Realm.SOIL ? 0 : 0.3f * motion.normalSpeed());
        go(side * pace, FastMath.clamp(CLIMB * (wanted - y()), -limit, limit), ground);
    }

    /** Takes orders from -1 to 1, to the right and upward. */
    void obey(float right, float up, boolean running, Ground ground) {
        float speed = running ? motion.topSpeed() : motion.normalSpeed();
        patience = 0;
        go(right * speed, up * speed, ground);
    }

    void attack() {
        motion.attack();
    }

    private boolean isBlocked(float velocity, Ground ground) {
        float ahead = x() + FORESIGHT * velocity + Math.signum(velocity) * halfLength;
        return velocity != 0 && !realm.hasRoom(ground.height(ahead), radius);
    }

    private void go(float wantedX, float wantedY, Ground ground) {
        float velocityX = isBlocked(wantedX, ground) ? 0 : wantedX;
        float velocityY = 0;
        if (realm != Realm.LAND) {
            double here = ground.height(x());
            double ahead = ground.height(x() + FORESIGHT * velocityX + Math.signum(velocityX) * halfLength);
            float floor = (float) Math.max(realm.floor(here, radius), realm.floor(ahead, radius));
            float ceiling = (float) Math.min(realm.ceiling(here, radius), realm.ceiling(ahead, radius));
            velocityY = Math.max(URGENT_CLIMB * (floor - y()), Math.min(wantedY, URGENT_CLIMB * (ceiling - y())));
        }
        motion.setVelocity(velocityX, velocityY);
    }
}
