package dev.bestiary.app.bench;

import com.jme3.asset.DesktopAssetManager;
import com.jme3.scene.Node;
import dev.bestiary.habitat.Habitat;
import dev.bestiary.jme.CreatureNode;
import dev.bestiary.jme.Creatures;
import dev.bestiary.options.Options;
import dev.bestiary.plan.BodyPlan;
import java.util.List;
import java.util.stream.IntStream;

/** Times jME's update of a herd in a habitat: motion, armatures and bounds, without drawing. */
public final class HerdBench {
    private static final int CREATURES = 500;
    /** The mix of the studio's world. */
    private static final List<BodyPlan> PLANS =
            List.of(BodyPlan.WALKER, BodyPlan.FLYER, BodyPlan.WALKER, BodyPlan.SWIMMER);

    private static final int WARM_FRAMES = 600;
    private static final int FRAMES = 300;
    private static final float FRAME = 1f / 60;
    private static final int MAP_SIZE = 128;

    private HerdBench() {}

    /** Every creature is of a seed of its own, and is under way. */
    public static void measure(boolean warm, Report report) {
        Habitat habitat = Habitat.of(1);
        Creatures creatures =
                new Creatures(new DesktopAssetManager(true)).withOptions(Options.DEFAULT.withTextureSize(MAP_SIZE));
        Node root = new Node();
        for (int i = 0; i < CREATURES; i++) {
            CreatureNode creature = creatures.create(PLANS.get(i % PLANS.size()), i / 2 + i % 2 * 1000L);
            creature.setLocalTranslation(i / 2f, 0, 0);
            root.attachChild(creature);
            creature.motion().setGround(habitat);
            creature.motion().setVelocity(creature.motion().normalSpeed(), 0);
        }
        for (int frame = 0; frame < (warm ? WARM_FRAMES : 1); frame++) {
            time(root);
        }
        List<Double> millis = IntStream.range(0, warm ? FRAMES : 1)
                .mapToObj(frame -> time(root))
                .toList();
        report.heading("Creatures on the habitat's ground, without drawing");
        report.count("creatures", "creatures", CREATURES, "");
        report.figure("a frame", "herdFrameMs", Spread.of(millis, time -> time).median(), "ms");
    }

    private static double time(Node root) {
        return Cost.of(() -> {
                    root.updateLogicalState(FRAME);
                    root.updateGeometricState();
                })
                .millis();
    }
}
