package dev.bestiary.jme;

import com.jme3.asset.AssetManager;
import com.jme3.material.Material;
import com.jme3.material.Materials;
import dev.bestiary.jme.internal.texture.CreatureMaterials;

/** Which of jME's stock materials a creature wears. A later release may add more. */
public enum Shading {
    /** {@code Unshaded.j3md}: exactly the colour map, whose light is painted in. The scene needs no lights. */
    UNLIT(Materials.UNSHADED),
    /** {@code Lighting.j3md} with the normal map. The creature is black in a scene without lights. */
    LIT(Materials.LIGHTING),
    /**
     * {@code PBRLighting.j3md} with the normal map, as a rough surface that is no metal. It needs a light, and takes
     * its ambient light only from a light probe.
     */
    PBR(Materials.PBR);

    private final String definition;

    Shading(String definition) {
        this.definition = definition;
    }

    /** Returns a material that has no maps yet. */
    Material blank(AssetManager assets) {
        return CreatureMaterials.blank(assets, definition);
    }
}
