package dev.bestiary.jme;

import com.jme3.asset.AssetInfo;
import com.jme3.asset.AssetKey;
import com.jme3.asset.AssetManager;
import com.jme3.asset.AssetNotFoundException;
import dev.bestiary.Creature;
import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.options.Options;
import dev.bestiary.plan.BodyPlan;
import java.util.Objects;

/**
 * Makes creatures for a scene.
 *
 * <pre>{@code
 * rootNode.attachChild(new Creatures(assetManager).create(BodyPlan.WALKER, 42));
 * }</pre>
 *
 * <p>Immutable. Any thread may call it, and does the work of generating; attach the result on the render thread. Every
 * node is new, is the caller's, and is already playing {@code idle}. Many of one creature are cheaper by {@link
 * CreatureNode#clone()}.
 */
public final class Creatures {
    private final AssetManager assets;
    private final Options options;
    private final Shading shading;

    /**
     * Starts from the default options and {@link Shading#UNLIT}, and registers the {@link CreatureLoader}.
     *
     * @param assets the game's asset manager, which an application has from {@code simpleInitApp} on
     */
    public Creatures(AssetManager assets) {
        this(assets, Options.DEFAULT, Shading.UNLIT);
        assets.registerLoader(CreatureLoader.class, CreatureLoader.EXTENSION);
    }

    private Creatures(AssetManager assets, Options options, Shading shading) {
        this.assets = Objects.requireNonNull(assets, "the asset manager is null until the application has started");
        this.options = Objects.requireNonNull(options, "options");
        this.shading = Objects.requireNonNull(shading, "shading");
    }

    /** Returns a copy that generates with other options. */
    public Creatures withOptions(Options options) {
        return new Creatures(assets, options, shading);
    }

    /** Returns a copy whose creatures wear another material. */
    public Creatures withShading(Shading shading) {
        return new Creatures(assets, options, shading);
    }

    /** Generates the creature of a seed. Any seed will do, and gives the same on every machine within one release. */
    public CreatureNode create(BodyPlan plan, long seed) {
        return create(plan.blueprint(seed));
    }

    /**
     * Generates the creature of a blueprint.
     *
     * @throws IllegalArgumentException if it is too fine, too large or too crowded for the options
     */
    public CreatureNode create(Blueprint blueprint) {
        return create(Creature.of(blueprint, options));
    }

    /** Returns a node for a creature that is already generated. The shading applies to it, and the options do not. */
    public CreatureNode create(Creature creature) {
        return new CreatureNode(creature, shading.blank(assets));
    }

    /**
     * Generates the creature of a {@code .creature} asset, with these options and this shading. Unlike {@code
     * loadModel}, it reads the file every time.
     *
     * @param asset a path among the game's assets, such as {@code Creatures/fox.creature}
     * @throws AssetNotFoundException if there is no such asset
     * @throws com.jme3.asset.AssetLoadException if the file is bad. The message has the line and the cause
     */
    public CreatureNode load(String asset) {
        AssetInfo found = assets.locateAsset(new AssetKey<>(asset));
        if (found == null) {
            throw new AssetNotFoundException(asset);
        }
        return create(CreatureLoader.generate(found, options));
    }
}
