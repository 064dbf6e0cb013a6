package dev.bestiary.jme.internal.texture;

import com.jme3.asset.AssetManager;
import com.jme3.material.Material;
import com.jme3.material.MaterialDef;
import com.jme3.material.RenderState.FaceCullMode;
import com.jme3.texture.Image;
import com.jme3.texture.Texture;
import com.jme3.texture.Texture2D;
import com.jme3.texture.image.ColorSpace;
import com.jme3.util.BufferUtils;
import dev.bestiary.Bitmap;
import dev.bestiary.Creature;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Puts a creature's maps on jME's stock materials. */
public final class CreatureMaterials {
    /** What the unlit, the lit and the physically based material call the colour map. */
    private static final List<String> COLOR_SLOTS = List.of("ColorMap", "DiffuseMap", "BaseColorMap");

    private static final String NORMAL_SLOT = "NormalMap";
    private static final String NORMAL_SENSE = "NormalType";
    private static final float GREEN_IS_UP = 1;
    private static final String DISCARD = "AlphaDiscardThreshold";
    private static final float DISCARD_BELOW = 0.5f;

    private static final String METALLIC = "Metallic";
    /** The colour map has highlights painted in, so the lamp's should be broad and faint. */
    private static final float HIDE_ROUGHNESS = 0.8f;

    private CreatureMaterials() {}

    /** Returns a material of a definition, such as {@code Unshaded.j3md}, that has no maps yet. */
    public static Material blank(AssetManager assets, String definition) {
        Material material = new Material(assets, definition);
        // A triangle that a sharp bend folds over shows its back.
        material.getAdditionalRenderState().setFaceCullMode(FaceCullMode.Off);
        if (material.getMaterialDef().getMaterialParam(METALLIC) != null) {
            material.setFloat(METALLIC, 0);
            material.setFloat("Roughness", HIDE_ROUGHNESS);
        }
        return material;
    }

    /** Sets those of a creature's maps that the material has a slot for, and returns their images. */
    public static List<Image> dress(Material material, Creature creature) {
        MaterialDef slots = material.getMaterialDef();
        boolean pixelArt = creature.options().style().isPixelArt();
        List<Image> images = new ArrayList<>();
        for (String slot : COLOR_SLOTS) {
            if (slots.getMaterialParam(slot) != null) {
                Image image = image(creature.colorMap(), ColorSpace.sRGB);
                material.setTexture(slot, texture(image, pixelArt));
                images.add(image);
            }
        }
        if (slots.getMaterialParam(NORMAL_SLOT) != null) {
            Image image = image(creature.normalMap(), ColorSpace.Linear);
            material.setTexture(NORMAL_SLOT, texture(image, pixelArt));
            images.add(image);
        }
        if (slots.getMaterialParam(NORMAL_SENSE) != null) {
            material.setFloat(NORMAL_SENSE, GREEN_IS_UP);
        }
        if (slots.getMaterialParam(DISCARD) != null) {
            if (pixelArt) {
                material.setFloat(DISCARD, DISCARD_BELOW);
            } else {
                material.clearParam(DISCARD);
            }
        }
        return images;
    }

    /** Returns the colour map of a material that leaves out its clear texels, as for pixel art. */
    public static @Nullable Texture cutOut(Material material) {
        if (material.getParam(DISCARD) != null) {
            for (String slot : COLOR_SLOTS) {
                if (material.getParamValue(slot) instanceof Texture map) {
                    return map;
                }
            }
        }
        return null;
    }

    /** The texture has no asset key, so a j3o file embeds it. */
    private static Texture texture(Image image, boolean pixelArt) {
        Texture texture = new Texture2D(image);
        texture.setMagFilter(pixelArt ? Texture.MagFilter.Nearest : Texture.MagFilter.Bilinear);
        texture.setMinFilter(pixelArt ? Texture.MinFilter.NearestNoMipMaps : Texture.MinFilter.Trilinear);
        return texture;
    }

    private static Image image(Bitmap bitmap, ColorSpace space) {
        ByteBuffer bytes = BufferUtils.createByteBuffer(Texels.bytes(bitmap));
        Texels.write(bitmap, bytes);
        return new Image(Image.Format.RGBA8, bitmap.width(), bitmap.height(), bytes, space);
    }
}
