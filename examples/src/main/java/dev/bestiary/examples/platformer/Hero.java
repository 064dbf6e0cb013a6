package dev.bestiary.examples.platformer;

import com.jme3.bullet.PhysicsSpace;
import com.jme3.bullet.collision.shapes.BoxCollisionShape;
import com.jme3.bullet.collision.shapes.CompoundCollisionShape;
import com.jme3.bullet.control.RigidBodyControl;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import dev.bestiary.action.Action;
import dev.bestiary.action.Medium;
import dev.bestiary.jme.Collider;
import dev.bestiary.jme.CreatureNode;
import dev.bestiary.jme.MotionControl;

/** The player's creature. Physics moves its node, and it finds for itself whether it runs, falls, lands or paddles. */
public final class Hero extends Fighter {
    static final int HEALTH = 4;

    private static final float RUN = 4.5f;
    private static final float PADDLE = 2;
    private static final float JUMP = 9.8f;
    /** How briskly it gets up to speed, each second. */
    private static final float GRIP = 14;
    /** How deep its feet are when it floats. */
    private static final float DRAFT = 0.6f;
    /** How briskly it gets back to that depth, each second. */
    private static final float BUOYANCY = 4;

    private final RigidBodyControl body;
    private final Level level;
    /** Its speed over the ground. */
    private float pace;

    Hero(CreatureNode node, Level level, PhysicsSpace physics) {
        super(node, HEALTH);
        this.level = level;
        Collider size = node.hitShape().collider();
        CompoundCollisionShape shape = new CompoundCollisionShape();
        shape.addChildShape(new BoxCollisionShape(size.halfExtents()), size.center());
        body = new RigidBodyControl(shape, 10);
        node.addControl(body);
        body.setAngularFactor(0);
        body.setLinearFactor(new Vector3f(1, 1, 0));
        body.setFriction(0);
        body.setEnableSleep(false);
        physics.add(body);
        node.motion().follow();
    }

    /** Runs left for -1 and right for 1. */
    void update(int way, float seconds) {
        MotionControl motion = node().motion();
        boolean swims = motion.medium() == Medium.WATER;
        if (!isReeling() || motion.medium() != Medium.AIR) {
            float wanted = isReeling() || motion.isDead() ? 0 : way * (swims ? PADDLE : RUN);
            pace = FastMath.interpolateLinear(GRIP * seconds, pace, wanted);
        }
        Vector3f velocity = body.getLinearVelocity().setX(pace + motion.groundVelocity().x);
        boolean floats = swims && !motion.isPlaying(Action.JUMP);
        if (floats) {
            Vector3f place = node().getLocalTranslation();
            float sunk = (float) level.water(place.x) - DRAFT - place.y;
            velocity.y = FastMath.interpolateLinear(GRIP * seconds, velocity.y, BUOYANCY * sunk);
        }
        body.setGravity(new Vector3f(0, floats ? 0 : -Level.GRAVITY, 0));
        body.setLinearVelocity(velocity);
    }

    public void jump() {
        if (node().motion().jump()) { // It acts the jump, if it has anything to jump from.
            body.setLinearVelocity(body.getLinearVelocity().setY(JUMP));
        }
    }

    @Override
    void throwBack(Vector3f velocity) {
        super.throwBack(velocity);
        pace = velocity.x;
        body.setLinearVelocity(velocity);
    }

    void putAt(Vector3f place) {
        pace = 0;
        body.setPhysicsLocation(place);
        body.setLinearVelocity(Vector3f.ZERO);
    }
}
