package dev.bestiary.examples.platformer;

import com.jme3.asset.AssetManager;
import com.jme3.math.Vector3f;
import dev.bestiary.Creature;
import dev.bestiary.genome.GenePool;
import dev.bestiary.jme.CreatureNode;
import dev.bestiary.jme.Creatures;
import dev.bestiary.plan.BodyPlan;
import java.util.Map;

/** Who is in the game. Locked genes say what each is, and the seed draws only the rest. */
enum Cast {
    FOX(
            BodyPlan.WALKER,
            "hound",
            1.15f,
            Map.of(
                    "ears",
                    "pointed",
                    "crest",
                    "none",
                    "skin",
                    "fur",
                    "socks",
                    "dark",
                    "legLength",
                    0.32,
                    "length",
                    0.5,
                    "hue",
                    52,
                    "chroma",
                    0.17,
                    "lightness",
                    0.72,
                    "fierceness",
                    0.25)),
    BOAR(
            BodyPlan.WALKER,
            "boar",
            1.05f,
            Map.of("teeth", "tusks", "crest", "quills", "nose", "disc", "hue", 310, "lightness", 0.6, "fierceness", 1)),
    RAPTOR(
            BodyPlan.WALKER,
            "raptor",
            1.5f,
            Map.of(
                    "teeth",
                    "row",
                    "crest",
                    "spikes",
                    "skin",
                    "stripes",
                    "hue",
                    15,
                    "lightness",
                    0.62,
                    "fierceness",
                    1)),
    PARROT(BodyPlan.FLYER, "parrot", 1.35f, Map.of("hue", 25, "chroma", 0.18, "lightness", 0.64)),
    KOI(BodyPlan.SWIMMER, "koi", 0.6f, Map.of("hue", 85, "chroma", 0.17, "lightness", 0.85));

    @SuppressWarnings("ImmutableEnumChecker") // A creature is immutable.
    private final Creature creature;

    private final float height;

    Cast(BodyPlan plan, String archetype, float height, Map<String, Object> locked) {
        GenePool genes = plan.genes().lock(GenePool.ARCHETYPE, archetype);
        for (Map.Entry<String, Object> gene : locked.entrySet()) {
            genes = gene.getValue() instanceof Number number
                    ? genes.lock(gene.getKey(), number.doubleValue())
                    : genes.lock(gene.getKey(), gene.getValue().toString());
        }
        creature = Creature.of(plan.blueprint(genes.draw(1)));
        this.height = height;
    }

    /** Returns a new one at a place in a level, which knows its ground and its water. */
    CreatureNode enter(AssetManager assets, Level level, Vector3f place) {
        CreatureNode node = new Creatures(assets).create(creature);
        node.setName(name());
        node.setLocalScale(height / (2 * node.restBound().getYExtent()));
        node.setLocalTranslation(place);
        node.motion().setGround(level.solids());
        node.motion().setWater(level::water);
        node.motion().setGravity(Level.GRAVITY);
        return node;
    }
}
