package dev.bestiary.jme;

import com.jme3.export.InputCapsule;
import com.jme3.export.OutputCapsule;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.util.clone.Cloner;
import dev.bestiary.motion.Ground;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * The ground that the game chose for a creature. A spatial is not the creature's own, so it is neither cloned nor saved
 * with it: a copy finds its spatial when it is first updated.
 */
final class Footing {
    private @Nullable Ground function;
    private @Nullable Spatial terrain;
    /** What made this copy. Only when it has finished is it known whether it cloned the terrain too. */
    private @Nullable Cloner cloner;
    /** The terrain's name, from a file, until a scene has a spatial of that name. */
    private @Nullable String missing;

    private @Nullable Spatial searched;

    static Footing on(@Nullable Ground function, @Nullable Spatial terrain) {
        Footing footing = new Footing();
        footing.function = function;
        footing.terrain = terrain;
        return footing;
    }

    /** Finds a copy's terrain. Returns whether the ground has changed. */
    boolean find(Spatial creature) {
        if (cloner != null) {
            terrain = terrain();
            cloner = null;
            return true;
        }
        if (missing == null) {
            return false;
        }
        Spatial root = creature;
        while (root.getParent() != null) {
            root = root.getParent();
        }
        if (!root.equals(searched) && root instanceof Node scene) {
            searched = root;
            terrain = missing.equals(scene.getName()) ? scene : scene.getChild(missing);
        }
        if (terrain != null) {
            missing = null;
            searched = null;
        }
        return terrain != null;
    }

    /** Returns the ground as the core wants it, or null for none. */
    @Nullable
    PlaneGround inPlane(Plane plane, double creatureHeight) {
        if (terrain != null) {
            return new RayGround(terrain, plane, creatureHeight);
        }
        return function == null ? null : new FunctionGround(function, plane);
    }

    Footing cloned(Cloner cloner) {
        Footing copy = on(function, terrain());
        copy.cloner = terrain == null ? null : cloner;
        copy.missing = missing;
        return copy;
    }

    void write(OutputCapsule out) throws IOException {
        out.write(terrain == null ? missing : terrain.getName(), "ground", null);
    }

    void read(InputCapsule in) throws IOException {
        missing = in.readString("ground", null);
    }

    private @Nullable Spatial terrain() {
        return cloner != null && terrain != null && cloner.isCloned(terrain) ? cloner.clone(terrain) : terrain;
    }
}
