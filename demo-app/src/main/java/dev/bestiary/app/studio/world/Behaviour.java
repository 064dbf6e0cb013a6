package dev.bestiary.app.studio.world;

import dev.bestiary.action.Action;
import dev.bestiary.action.Medium;
import dev.bestiary.jme.MotionControl;
import dev.bestiary.motion.Ground;
import java.util.List;
import java.util.Random;

/** What a resident does when it is left alone: it follows one whim for a while, and then thinks again. */
final class Behaviour {
    /** The chances that a whim is to stay where it is, or to run. */
    private static final float RESTING = 0.3f;

    private static final float RUNNING = 0.12f;
    /** The chances that it turns round, and that it wades, lands or leaps if it can. */
    private static final float TURNING = 0.25f;

    private static final float DARING = 0.25f;
    /** The chance that a flyer on the ground takes off. */
    private static final float FLIGHTY = 0.45f;
    /** After an order, it waits this many seconds before it follows a whim again. */
    private static final float OBEDIENCE = 3;

    /** A pastime lasts this many seconds longer than another whim. */
    private static final float LINGERING = 3;

    /** How it passes the time where it stays. Grazing is the most seen. */
    private static final List<Action> PASTIMES = List.of(Action.EAT, Action.EAT, Action.SIT, Action.SLEEP);

    private float pace;
    private int side = 1;
    private float altitude = 0.5f;
    private float patience;
    private boolean daring;

    /** Takes the way that it faces, and its share of the way from its floor to its ceiling. */
    void start(int facing, float share) {
        side = facing;
        altitude = share;
    }

    /** Leaves it for a while to what it was told. */
    void pause() {
        patience = OBEDIENCE;
        pace = 0;
        daring = false;
    }

    void update(Resident resident, float seconds, Ground ground, Random random) {
        MotionControl motion = resident.motion;
        patience -= seconds;
        boolean landing = resident.isFlying()
                && motion.action().filter(Action.LAND::equals).isPresent();
        if (patience < 0 && !landing) {
            think(resident, ground, random);
        }
        boolean wades = daring && resident.zone == Zone.LAND;
        if (motion.isBlocked() && !motion.isMoving()) {
            // It tries to jump onto what is in its way, and gives up when it next thinks.
            motion.jump();
        } else if (!wades && resident.isBarred(side * pace, ground)) {
            side = -side;
        }
        if (daring && resident.zone == Zone.WATER && resident.canLeap(ground)) {
            motion.jump();
            daring = false;
        }
        boolean barred = !wades && resident.isBarred(side * pace, ground);
        resident.cruise(barred ? 0 : side * pace, altitude, ground);
    }

    private void think(Resident resident, Ground ground, Random random) {
        MotionControl motion = resident.motion;
        if (motion.action()
                .filter(action -> action.loops() || action == Action.DIE)
                .isPresent()) {
            motion.endAction();
        }
        float whim = random.nextFloat();
        boolean runs = whim > 1 - RUNNING;
        patience = runs ? random.nextFloat(1.5f, 3) : random.nextFloat(2, 8);
        pace = runs ? 0.7f * motion.topSpeed() : random.nextFloat(0.5f, 1) * motion.normalSpeed();
        side = motion.isBlocked() || random.nextFloat() < TURNING ? -side : side;
        daring = random.nextFloat() < DARING;
        altitude = daring && resident.zone == Zone.WATER ? 1 : random.nextFloat();

        if (resident.isAstray(ground)) {
            side = resident.homeward();
        } else if (resident.isFlying()) {
            if (daring && motion.can(Action.LAND) && resident.isOverLand(ground)) {
                pace = 0;
                patience = random.nextFloat(2, 4);
                motion.play(Action.LAND);
            } else if (whim < RESTING) {
                pace = 0;
            }
        } else if (resident.zone == Zone.AIR) {
            if (motion.medium() == Medium.WATER || random.nextFloat() < FLIGHTY) {
                motion.play(Action.TAKEOFF);
            } else if (random.nextBoolean()) {
                rest(motion, random);
            }
        } else if (whim < RESTING) {
            rest(motion, random);
        }
    }

    private void rest(MotionControl motion, Random random) {
        pace = 0;
        daring = false;
        int pick = random.nextInt(PASTIMES.size() + 1);
        if (pick < PASTIMES.size() && motion.play(PASTIMES.get(pick))) {
            patience += LINGERING;
        }
    }
}
