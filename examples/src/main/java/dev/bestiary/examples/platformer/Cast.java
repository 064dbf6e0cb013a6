package dev.bestiary.examples.platformer;

import com.jme3.asset.AssetManager;
import com.jme3.math.Vector3f;
import dev.bestiary.Creature;
import dev.bestiary.file.AssetRoot;
import dev.bestiary.file.CreatureFile;
import dev.bestiary.jme.CreatureNode;
import dev.bestiary.jme.Creatures;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Objects;

/** Who is in the game, and how tall. Each is a saved file, since a seed may give another creature in another release. */
enum Cast {
    FOX(1.15f),
    BOAR(1.05f),
    RAPTOR(1.5f),
    PARROT(1.35f),
    KOI(0.6f);

    @SuppressWarnings("ImmutableEnumChecker") // A creature is immutable.
    private final Creature creature;

    private final float height;

    Cast(float height) {
        AssetRoot beside = path -> Objects.requireNonNull(Cast.class.getResourceAsStream(path), path);
        try {
            creature = Creature.of(CreatureFile.read(beside, name().toLowerCase(Locale.ROOT) + ".creature")
                    .blueprint());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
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
