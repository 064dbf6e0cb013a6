package dev.bestiary.internal.pipeline.paint;

import dev.bestiary.blueprint.Coat;
import dev.bestiary.blueprint.Detail.Placement;
import dev.bestiary.blueprint.Look;
import dev.bestiary.internal.pipeline.field.Field;
import dev.bestiary.internal.pipeline.field.LayerField;
import dev.bestiary.internal.pipeline.field.Mass;
import dev.bestiary.internal.pipeline.field.Root;
import dev.bestiary.texture.Raster;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The first pass: paints every mass into a buffer, from back to front and without light. */
final class GeometryPass {
    /** The height of a relief of 1, as a share of the creature's size. */
    private static final double RELIEF_HEIGHT = 0.005;

    private final GBuffer buffer;
    private final Field field;
    private final Atlas atlas;
    private final Look look;
    private final Linework linework;
    private final SkinShader skin;
    /** The base textures, if any mass shows them. */
    private final @Nullable Grain grain;
    /** Where to note which mass owns each texel, if anywhere. */
    private final @Nullable FlatAtlas owners;

    private final Scratch scratch = new Scratch();

    private GeometryPass(
            GBuffer buffer,
            Field field,
            Atlas atlas,
            Look look,
            Linework linework,
            @Nullable Grain grain,
            @Nullable FlatAtlas owners) {
        this.buffer = buffer;
        this.field = field;
        this.atlas = atlas;
        this.look = look;
        this.linework = linework;
        this.grain = grain;
        this.owners = owners;
        skin = new SkinShader(look, field.scale(), atlas.charts().get(0).texel(), linework);
    }

    static GeometryPass forMaps(
            GBuffer buffer, Field field, Atlas atlas, Look look, Linework linework, List<Raster> baseTextures) {
        boolean textured = field.layers().stream()
                .flatMap(layer -> layer.masses().stream())
                .anyMatch(mass -> mass.attributes().textured());
        Grain grain = textured ? new Grain(field.scale(), baseTextures) : null;
        return new GeometryPass(buffer, field, atlas, look, linework, grain, null);
    }

    /** Returns a pass that mixes no colours, and has no grain or highlights. */
    static GeometryPass forFlats(GBuffer buffer, Field field, Atlas atlas, Look look, FlatAtlas owners) {
        return new GeometryPass(buffer, field, atlas, look, Linework.hard(Linework::fineInk), null, owners);
    }

    /** Paints from samples that are at most {@code widestStep} texels apart. */
    void run(int widestStep) {
        for (int index = 0; index < field.layers().size(); index++) {
            LayerField layer = field.layers().get(index);
            Chart chart = atlas.charts().get(index);
            for (Mass mass : layer.masses()) {
                if (owners == null || owners.begin(layer, chart, mass)) {
                    // Where texels are coarse, the padding lies further out than the field usually reaches.
                    paint(index, mass.reaching((atlas.padding() + 2) * chart.texel()), widestStep);
                }
            }
        }
    }

    private void paint(int layerIndex, Mass mass, int widestStep) {
        LayerField layer = field.layers().get(layerIndex);
        Chart chart = atlas.charts().get(layerIndex);
        Placement placement = mass.attributes().placement();
        Root root = placement == Placement.MERGED ? layer.root() : null;
        Chart host = root == null ? null : atlas.charts().get(root.host());

        double texel = chart.texel();
        double ink = linework.ink().of(field.scale(), layer, mass, texel);
        double beyond = (placement.isSolid() ? atlas.padding() + 0.5 : 0.5) * texel;
        EdgeProfile edge = new EdgeProfile(texel * linework.edgeSoftness(), ink, beyond);

        Surface surface = new Surface(field, layerIndex, mass, look, ink, scratch);
        Lattice lattice = new Lattice(chart, mass, surface, beyond, widestStep, scratch);
        CellShader shader = shader(lattice.cell, chart, surface.attributes());
        Brush brush = new Brush(buffer, chart, host, surface.attributes(), shader, edge, owners);
        lattice.paint(brush, shader.needsChannels() || host != null);
    }

    private CellShader shader(Cell cell, Chart chart, Mass.Attributes attributes) {
        boolean solid = attributes.placement().isSolid();
        SkinShader ownSkin = solid && attributes.skinned() ? skin : null;
        Grain ownGrain = solid && attributes.textured() ? grain : null;
        boolean glossy = attributes.finish() == Coat.Finish.GLOSSY && owners == null;
        BumpMapper bumps = ownGrain != null || (ownSkin != null && ownSkin.hasRelief())
                ? new BumpMapper(chart, cell, RELIEF_HEIGHT * field.scale().size())
                : null;
        return new CellShader(cell, chart, ownSkin, ownGrain, glossy, bumps);
    }
}
