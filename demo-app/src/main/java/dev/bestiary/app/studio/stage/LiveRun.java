package dev.bestiary.app.studio.stage;

import com.jme3.math.Vector3f;
import dev.bestiary.Creature;
import dev.bestiary.action.Action;
import dev.bestiary.blueprint.Movement;
import dev.bestiary.blueprint.View;
import dev.bestiary.geometry.Bounds;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.jme.CreatureNode;
import dev.bestiary.jme.MotionControl;

/** One spell of live motion on the stage. The room that it needs only grows, so the camera does not pump. */
final class LiveRun {
    /** A jump rises by this share of the creature's height. */
    private static final float JUMP = 0.8f;
    /** How fast a swimmer returns to its depth, as a share of the way each second. */
    private static final float HOMING = 1.5f;

    private final CreatureNode node;
    private final MotionControl motion;
    private Creature creature;
    private Surroundings setting;
    private double pace;
    private int side = 1;

    LiveRun(CreatureNode node) {
        this.node = node;
        motion = node.motion();
        creature = node.creature().orElseThrow();
        setting = Surroundings.ofLiveMotion(creature);
        surround();
    }

    MotionControl motion() {
        return motion;
    }

    Surroundings setting() {
        return setting;
    }

    double pace() {
        return pace;
    }

    /** Takes up the node's new body. */
    void refit() {
        creature = node.creature().orElseThrow();
        setting = Surroundings.ofLiveMotion(creature);
        surround();
        steer(0);
    }

    void setPace(double share) {
        pace = share;
        if (share > 0 && motion.isDead()) {
            motion.endAction();
        }
        steer(0);
    }

    void turnRound() {
        side = -side;
        steer(0);
        if (pace == 0) {
            motion.turnRound();
        }
    }

    void act(Action action) {
        Bounds rest = creature.mesh().bounds();
        float height = JUMP * (float) rest.height();
        boolean flying = motion.isFlying();
        if (motion.isDead()) {
            motion.endAction();
        }
        if (!(action == Action.JUMP ? motion.jump(height) : motion.play(action))) {
            return;
        }
        if (action == Action.DIE || (action.loops() && action != Action.FALL) || (action == Action.LAND && flying)) {
            pace = 0;
        }
        Bounds box = creature.clipNames().contains(action.clipName())
                ? Surroundings.swept(creature, action.clipName())
                : rest;
        setting = setting.reachingAcross(box, rest.center().x());
        double base = motion.kind() == Movement.Kind.SWIM ? setting.water() : setting.floor();
        if (!view().hasGravity()) {
            // It may have turned to face down.
            double middle = rest.center().y();
            double half = Math.max(box.maxY() - middle, middle - box.minY());
            setting = setting.reaching(middle - half, middle + half);
        } else {
            setting = setting.reaching(base, base + box.maxY() + (action == Action.JUMP ? height : 0));
        }
    }

    /** Runs after the creature's controls. */
    void update() {
        if (!view().hasGravity()) {
            return;
        }
        Bounds rest = creature.mesh().bounds();
        float y = node.getLocalTranslation().y;
        double low = y + rest.minY();
        setting = setting.reaching(low < setting.floor() ? setting.floor() : low, y + rest.maxY());
        if (motion.kind() == Movement.Kind.SWIM && motion.action().isEmpty()) {
            steer(-HOMING * y);
        }
    }

    private void surround() {
        double floor = setting.floor();
        double water = setting.water();
        if (!Double.isNaN(floor)) {
            motion.setGround(x -> floor);
        }
        if (!Double.isNaN(water)) {
            motion.setWater(x -> water);
        }
        if (view().hasGravity()) {
            Vector3f place = node.getLocalTranslation();
            node.setLocalTranslation(place.x, 0, place.z);
        }
    }

    private void steer(float climb) {
        float speed = (float) (side * pace * motion.topSpeed());
        Vec2 velocity = view().forward().times(speed);
        motion.setVelocity((float) velocity.x(), (float) velocity.y() + climb);
    }

    private View view() {
        return motion.kind().view();
    }
}
