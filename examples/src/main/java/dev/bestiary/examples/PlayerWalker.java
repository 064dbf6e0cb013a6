package dev.bestiary.examples;

import com.jme3.input.KeyInput;
import dev.bestiary.Creature;
import dev.bestiary.biome.Biome;
import dev.bestiary.habitat.Habitat;
import dev.bestiary.jme.CreatureNode;
import dev.bestiary.jme.Creatures;
import dev.bestiary.jme.HabitatState;
import dev.bestiary.jme.MotionControl;
import dev.bestiary.plan.BodyPlan;
import java.util.List;

/** A creature that the player walks through endless, hilly country. The gait, the turns and the feet are automatic. */
public final class PlayerWalker extends Example {
    private static final long WORLD_SEED = 7;
    private static final float VIEW_HEIGHT = 6;

    @SuppressWarnings("NullAway.Init") // jME calls simpleInitApp first.
    private CreatureNode player;

    private long seed = 1;
    private boolean left;
    private boolean right;
    private boolean running;

    public static void main(String[] arguments) {
        new PlayerWalker().openWindow();
    }

    @Override
    public void simpleInitApp() {
        List<Biome> dry = Habitat.stockBiomes().stream()
                .filter(biome -> biome.land().level() > 0)
                .toList();
        HabitatState world = new HabitatState(Habitat.of(WORLD_SEED, dry));
        stateManager.attach(world);
        world.setViewHeight(VIEW_HEIGHT);

        player = new Creatures(assetManager).create(BodyPlan.WALKER, seed);
        world.settle(player); // On terrain of your own: attach it, and call player.motion().setGround(terrain).
        world.follow(player);

        showHelp("Left, Right: walk     Shift: run     A: attack     Space: next seed");
        onKey(KeyInput.KEY_LEFT, down -> left = down);
        onKey(KeyInput.KEY_RIGHT, down -> right = down);
        onKey(KeyInput.KEY_LSHIFT, down -> running = down);
        onKey(KeyInput.KEY_RSHIFT, down -> running = down);
        onPress(KeyInput.KEY_A, () -> player.motion().attack());
        onPress(KeyInput.KEY_SPACE, () -> {
            seed++;
            player.regenerate(Creature.of(BodyPlan.WALKER.blueprint(seed)));
        });
    }

    @Override
    public void simpleUpdate(float seconds) {
        MotionControl motion = player.motion();
        float speed = running ? motion.topSpeed() : motion.normalSpeed();
        motion.setVelocity((right ? speed : 0) - (left ? speed : 0), 0);
    }
}
