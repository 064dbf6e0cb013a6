package dev.bestiary.jme;

import com.jme3.asset.AssetInfo;
import com.jme3.asset.AssetKey;
import com.jme3.asset.AssetLoadException;
import com.jme3.asset.AssetLoader;
import com.jme3.asset.AssetManager;
import com.jme3.asset.AssetNotFoundException;
import dev.bestiary.Creature;
import dev.bestiary.file.AssetRoot;
import dev.bestiary.file.CreatureFile;
import dev.bestiary.options.Options;
import java.io.FileNotFoundException;
import java.io.IOException;

/**
 * Lets {@code assetManager.loadModel("Creatures/fox.creature")} return a {@link CreatureNode} that is playing {@code
 * idle}. Making a {@link Creatures} registers it; so does {@code assetManager.registerLoader(CreatureLoader.class,
 * "creature")}. A bad file gives an {@link AssetLoadException} that names the file, the line and the cause.
 *
 * <p>It generates with the default options and {@link Shading#UNLIT}; for others, use {@link Creatures#load}. It holds
 * no state, so any thread may load.
 */
public final class CreatureLoader implements AssetLoader {
    static final String EXTENSION = "creature";

    /** For the asset manager. */
    public CreatureLoader() {}

    /**
     * Returns the assets as a root for {@link CreatureFile}, {@link dev.bestiary.file.PartFile}, {@link
     * dev.bestiary.file.SkinFile} and {@link dev.bestiary.file.BiomeFile} to read from.
     */
    public static AssetRoot root(AssetManager assets) {
        return path -> {
            try {
                AssetInfo found = assets.locateAsset(new AssetKey<>(path));
                if (found == null) {
                    throw new FileNotFoundException("there is no such asset");
                }
                return found.openStream();
            } catch (AssetNotFoundException | AssetLoadException refusal) {
                throw new IOException(refusal.getMessage(), refusal);
            }
        };
    }

    @Override
    public CreatureNode load(AssetInfo info) {
        Creature creature = generate(info, Options.DEFAULT);
        return new CreatureNode(creature, Shading.UNLIT.blank(info.getManager()));
    }

    static Creature generate(AssetInfo info, Options options) {
        String name = info.getKey().getName();
        AssetRoot others = root(info.getManager());
        AssetRoot all = path -> path.equals(name) ? info.openStream() : others.open(path);
        try {
            return Creature.of(CreatureFile.read(all, name).blueprint(), options);
        } catch (IOException unreadable) {
            // The asset manager would hide this message behind one of its own.
            throw new AssetLoadException(unreadable.getMessage(), unreadable);
        } catch (IllegalArgumentException refusal) {
            throw new AssetLoadException(name + ": " + refusal.getMessage(), refusal);
        }
    }
}
