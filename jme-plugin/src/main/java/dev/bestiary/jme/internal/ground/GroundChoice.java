package dev.bestiary.jme.internal.ground;

import com.jme3.export.InputCapsule;
import com.jme3.export.OutputCapsule;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.util.clone.Cloner;
import dev.bestiary.motion.Ground;
import java.io.IOException;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The ground that the game chose for a creature. A spatial is not the creature's own, so it is neither cloned nor saved
 * with it: a copy finds its spatial when it is first updated.
 */
public final class GroundChoice {
    private final @Nullable Ground function;
    private @Nullable Spatial terrain;
    /** What made this copy. Only when it has finished is it known whether it cloned the terrain too. */
    private @Nullable Cloner cloner;
    /** The terrain's name, from a file, until a scene has a spatial of that name. */
    private @Nullable String missing;

    /** The scene that was last searched for it in vain. */
    private @Nullable Spatial searched;

    private GroundChoice(@Nullable Ground function, @Nullable Spatial terrain) {
        this.function = function;
        this.terrain = terrain;
    }

    public static GroundChoice none() {
        return new GroundChoice(null, null);
    }

    public static GroundChoice on(Ground function) {
        return new GroundChoice(function, null);
    }

    public static GroundChoice on(Spatial terrain) {
        return new GroundChoice(null, terrain);
    }

    /** Finds a copy's terrain. Returns whether the ground has changed. */
    public boolean find(Spatial creature) {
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
    public @Nullable PlaneGround inPlane(Plane plane, double creatureHeight, Predicate<Spatial> isCreature) {
        if (terrain != null) {
            return new RayGround(terrain, isCreature, plane, creatureHeight);
        }
        return function == null ? null : new FunctionGround(function, plane);
    }

    public GroundChoice cloned(Cloner cloner) {
        GroundChoice copy = new GroundChoice(function, terrain());
        copy.cloner = terrain == null ? null : cloner;
        copy.missing = missing;
        return copy;
    }

    public void write(OutputCapsule out) throws IOException {
        out.write(terrain == null ? missing : terrain.getName(), "ground", null);
    }

    public void read(InputCapsule in) throws IOException {
        missing = in.readString("ground", null);
    }

    private @Nullable Spatial terrain() {
        return cloner != null && terrain != null && cloner.isCloned(terrain) ? cloner.clone(terrain) : terrain;
    }
}
