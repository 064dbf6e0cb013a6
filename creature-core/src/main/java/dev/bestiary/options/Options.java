package dev.bestiary.options;

import dev.bestiary.internal.util.Limits;
import dev.bestiary.internal.util.Numbers;
import dev.bestiary.texture.Raster;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The settings of the pipeline. Immutable: start from {@link #DEFAULT}, and each {@code with} gives a copy. */
public final class Options {
    /** The settings for a game. Each {@code with} names the default that it replaces. */
    public static final Options DEFAULT = new Options(new Values());

    /** Written only before the options that own it are constructed. */
    private static final class Values {
        Falloff falloff = Falloff.GAUSSIAN;
        double outlineStep = 0.1;
        boolean interpolation = true;
        Interior interior = Interior.GRADED;
        double interiorSpacing = 0.2;
        Depth depth = Depth.LAYERED;
        Weighting weighting = Weighting.SMOOTHED;
        Skinning skinning = Skinning.LINEAR;
        int textureSize = 512;
        Style style = Style.INKED;
        List<Raster> baseTextures = List.of();

        List<Object> all() {
            return List.of(
                    falloff,
                    outlineStep,
                    interpolation,
                    interior,
                    interiorSpacing,
                    depth,
                    weighting,
                    skinning,
                    textureSize,
                    style,
                    baseTextures);
        }
    }

    private final Values values;

    private Options(Values values) {
        this.values = values;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Options that && values.all().equals(that.values.all());
    }

    @Override
    public int hashCode() {
        return values.all().hashCode();
    }

    @Override
    public String toString() {
        return "Options" + values.all();
    }

    public Falloff falloff() {
        return values.falloff;
    }

    /** Sets how density fades with distance; {@link Falloff#GAUSSIAN} by default. */
    public Options withFalloff(Falloff falloff) {
        return with(copy -> copy.falloff = Objects.requireNonNull(falloff, "falloff"));
    }

    public double outlineStep() {
        return values.outlineStep;
    }

    /**
     * Sets the longest edge of the outline, 0.002 to 10 units; 0.1 by default. Curves get shorter edges, in proportion.
     * Thin flesh is traced more finely whatever the step, so no limb is lost.
     */
    public Options withOutlineStep(double step) {
        return with(copy -> copy.outlineStep = Numbers.require("outline step", step, 0.002, 10));
    }

    public boolean interpolation() {
        return values.interpolation;
    }

    /** Sets whether outline points slide onto the surface (the default), or stay midway between grid nodes. */
    public Options withInterpolation(boolean interpolation) {
        return with(copy -> copy.interpolation = interpolation);
    }

    public Interior interior() {
        return values.interior;
    }

    /** Sets where the mesh gets points inside its outline; {@link Interior#GRADED} by default. */
    public Options withInterior(Interior interior) {
        return with(copy -> copy.interior = Objects.requireNonNull(interior, "interior"));
    }

    public double interiorSpacing() {
        return values.interiorSpacing;
    }

    /** Sets the spacing of grid points, and the widest of graded ones, 0.01 to 100 units; 0.2 by default. */
    public Options withInteriorSpacing(double spacing) {
        return with(copy -> copy.interiorSpacing = Numbers.require("interior spacing", spacing, 0.01, 100));
    }

    public Depth depth() {
        return values.depth;
    }

    /** Sets how vertices get their z; {@link Depth#LAYERED} by default. */
    public Options withDepth(Depth depth) {
        return with(copy -> copy.depth = Objects.requireNonNull(depth, "depth"));
    }

    public Weighting weighting() {
        return values.weighting;
    }

    /** Sets how vertices are tied to joints; {@link Weighting#SMOOTHED} by default. */
    public Options withWeighting(Weighting weighting) {
        return with(copy -> copy.weighting = Objects.requireNonNull(weighting, "weighting"));
    }

    public Skinning skinning() {
        return values.skinning;
    }

    /**
     * Sets how nodes, pictures and sprite sheets pose the mesh; {@link Skinning#LINEAR} by default. The mesh is the same
     * for all. A glTF or a stock j3o file cannot hold a method, and is linear whatever this says.
     */
    public Options withSkinning(Skinning skinning) {
        return with(copy -> copy.skinning = Objects.requireNonNull(skinning, "skinning"));
    }

    public int textureSize() {
        return values.textureSize;
    }

    /** Sets the side of the square maps, 32 to 4096 texels; 512 by default. Pixel art uses less where less will do. */
    public Options withTextureSize(int size) {
        return with(copy -> copy.textureSize = (int) Numbers.require("texture size", size, 32, 4096));
    }

    public Style style() {
        return values.style;
    }

    /** Sets how the colour map is drawn; {@link Style#INKED} by default. */
    public Options withStyle(Style style) {
        return with(copy -> copy.style = Objects.requireNonNull(style, "style"));
    }

    public List<Raster> baseTextures() {
        return values.baseTextures;
    }

    /**
     * Sets up to four tiling images for the texture weights of coats to choose from. Colour is multiplied by twice the
     * image, so mid-grey changes nothing. Places left open keep the generated scales, warts, cracks and fur.
     */
    public Options withBaseTextures(List<Raster> textures) {
        Numbers.require("the number of base textures", textures.size(), 0, Limits.BASE_TEXTURES);
        return with(copy -> copy.baseTextures = List.copyOf(textures));
    }

    private Options with(Consumer<Values> change) {
        Values copy = new Values();
        copy.falloff = values.falloff;
        copy.outlineStep = values.outlineStep;
        copy.interpolation = values.interpolation;
        copy.interior = values.interior;
        copy.interiorSpacing = values.interiorSpacing;
        copy.depth = values.depth;
        copy.weighting = values.weighting;
        copy.skinning = values.skinning;
        copy.textureSize = values.textureSize;
        copy.style = values.style;
        copy.baseTextures = values.baseTextures;
        change.accept(copy);
        return new Options(copy);
    }
}
