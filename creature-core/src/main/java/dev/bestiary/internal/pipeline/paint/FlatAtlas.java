package dev.bestiary.internal.pipeline.paint;

import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.blueprint.Coat;
import dev.bestiary.blueprint.Layer;
import dev.bestiary.blueprint.Look;
import dev.bestiary.internal.pipeline.field.Field;
import dev.bestiary.internal.pipeline.field.LayerField;
import dev.bestiary.internal.pipeline.field.Mass;
import dev.bestiary.rig.Rig;
import dev.bestiary.skin.Skin;
import dev.bestiary.texture.Network;
import dev.bestiary.texture.TextureNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What pixel art is drawn from: an atlas that keeps flat colour, light and the owner of each texel apart. It has no ink,
 * relief, grain or eyes, since those depend on the size of a pixel. Nothing changes it once it is painted.
 */
public final class FlatAtlas {
    /**
     * A solid mass.
     *
     * @param radius that of its thickest place, in units
     */
    public record Solid(Layer layer, Chart chart, double radius, Coat.Finish finish) {}

    private final GBuffer buffer;
    private final Set<Integer> eyeJoints;
    private final List<Solid> parts = new ArrayList<>();
    /** For each texel, twice the number of its part from 1, plus 1 if the part is outlined there. */
    private final int[] owners;

    private FlatAtlas(int size, Set<Integer> eyeJoints) {
        this.eyeJoints = eyeJoints;
        owners = new int[size * size];
        buffer = new GBuffer(size, 0);
    }

    public static FlatAtlas paint(Blueprint blueprint, Rig rig, Field field, Atlas atlas) {
        FlatAtlas flats = new FlatAtlas(
                atlas.size(),
                blueprint.eyes().stream().map(eye -> rig.indexOf(eye.name())).collect(Collectors.toSet()));
        Look look = blueprint.look().withSkin(smoothed(blueprint.look().skin()));
        GeometryPass.forFlats(flats.buffer, field, atlas, look, flats).run(Integer.MAX_VALUE);
        return flats;
    }

    /** Returns the parts from back to front. */
    public List<Solid> parts() {
        return List.copyOf(parts);
    }

    /** Returns the index of a texel's part, or -1 if it is empty. Texels are in rows from the top. */
    public int part(int texel) {
        return (owners[texel] >> 1) - 1;
    }

    /** Tells whether a texel's part stands out from what is behind it, as it does not where a limb blends into the body. */
    public boolean isOutlined(int texel) {
        return (owners[texel] & 1) != 0;
    }

    public int rgb(int texel) {
        return buffer.colors[texel] & 0xFFFFFF;
    }

    /** Returns how squarely the light falls, from 0 for the far side to 255. */
    public int light(int texel) {
        return PackedSurface.light(buffer.surfaces[texel]);
    }

    /** Starts on a mass, and returns whether it is to be painted. */
    boolean begin(LayerField layer, Chart chart, Mass mass) {
        boolean solid = mass.attributes().placement().isSolid();
        if (layer.tier() > 0 || (!solid && eyeJoints.contains(mass.attributes().joint()))) {
            return false;
        }
        if (solid) {
            parts.add(new Solid(
                    layer.layer(), chart, mass.thickest(), mass.attributes().finish()));
        }
        return true;
    }

    /** Gives a texel to the mass in hand. */
    void claim(int texel, boolean outlined) {
        owners[texel] = parts.size() << 1 | (outlined ? 1 : 0);
    }

    /** Fur and scales are finer than a pixel, and would only be noise. */
    private static Skin smoothed(Skin skin) {
        if (skin.relief().isEmpty()) {
            return skin;
        }
        if (skin.marking().isEmpty() && skin.accent().isEmpty()) {
            return Skin.PLAIN;
        }
        // Marks may be made from the relief, so its node stays, under a name that is no output.
        String spare = Stream.iterate("relief_", name -> name + "_")
                .filter(name -> skin.network().node(name).isEmpty())
                .findFirst()
                .orElseThrow();
        UnaryOperator<String> renamed = name -> name.equals("relief") ? spare : name;
        List<TextureNode> nodes = skin.network().nodes().stream()
                .map(node -> new TextureNode(
                        renamed.apply(node.name()),
                        node.kind(),
                        node.inputs().stream().map(renamed).toList(),
                        node.settings()))
                .toList();
        return Skin.of(skin.name(), new Network(nodes), skin.taper());
    }
}
