package dev.bestiary.internal.pipeline.paint;

import dev.bestiary.blueprint.Coat;
import dev.bestiary.blueprint.Detail.Placement;
import dev.bestiary.blueprint.Look;
import dev.bestiary.blueprint.View;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.pipeline.field.Field;
import dev.bestiary.internal.pipeline.field.Flesh;
import dev.bestiary.internal.pipeline.field.LayerField;
import dev.bestiary.internal.pipeline.field.Mass;
import dev.bestiary.internal.pipeline.field.Root;
import dev.bestiary.internal.pipeline.field.Samples;
import dev.bestiary.internal.pipeline.field.Sheet;
import dev.bestiary.internal.util.Numbers;
import dev.bestiary.skin.Skin;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Works out everything about one mass that changes smoothly from place to place: the {@link NodeChannels}. */
final class Surface {
    /** The length of a skin's tile, as a share of the creature's size. */
    static final double TILE = 0.46;
    /** The light on a surface that faces the viewer. */
    static final float LEVEL_LIGHT = 0.66f;

    private static final float LIGHT_X = 0.16f;
    private static final float LIGHT_Y = 0.734f;
    private static final float STEEPEST = 0.98f;

    // Where a rooted detail becomes opaque, and where its ink begins, in its radii from its root.
    private static final Fade EMERGING = new Fade(-0.5, 0.4);
    private static final Fade EMERGING_INK = new Fade(-0.3, 0.9);

    /** Marks thin from here, in radii across the body, to a little below the belly's line. */
    private static final double THINNING_FROM = 1.1;

    private static final double THINNING_BELOW = 0.35;

    /** How much marks shrink on the belly, and on a coat without pattern. At 0.5 none is left. */
    private static final double THINNING_BIAS = 0.56;

    private static final double BARE_BIAS = 0.6;
    /** How much marks grow at full coverage. */
    private static final double COVERAGE_BIAS = 0.1;
    /** In radii across the body: no point counts as lower than the first, so a line at the second shows no belly. */
    private static final double LOWEST = -1.2;

    private static final double NO_BELLY_LINE = -1.5;

    /** From above, the outline is this many radii below the back. */
    private static final float FLANKS = 1.45f;

    private final Mass.Attributes attributes;
    private final Mass mass;
    private final Look look;
    private final double tile;

    /** Whether the axis is the middle of the back, so that the skin lies alike on both sides of it. */
    private final boolean mirrored;

    /** A plain skin shows only base textures, which run straight across. */
    private final boolean plain;

    private final @Nullable SeamBlend seam;
    private final List<LimbShadow> shadows = new ArrayList<>();

    /** The shadows that may fall on the block in hand. */
    private final List<LimbShadow> shading = new ArrayList<>();

    private final Scratch scratch;
    private final Samples own;
    /** Whether the block in hand is near enough to the root to blend into the body. */
    private boolean nearRoot;

    private final float[] beneath = new float[NodeChannels.SIZE];

    /** Prepares a mass, whose ink line is {@code ink} wide at its fullest. */
    Surface(Field field, int layerIndex, Mass mass, Look look, double ink, Scratch scratch) {
        this.scratch = scratch;
        own = scratch.own;
        this.mass = mass;
        this.look = look;
        mirrored = field.view() == View.ABOVE;
        plain = look.skin().equals(Skin.PLAIN);
        tile = TILE * field.scale().size() * look.patternScale();

        LayerField layer = field.layers().get(layerIndex);
        boolean isFlesh = mass.attributes().placement() == Placement.MERGED;
        Root root = isFlesh ? layer.root() : null;
        Flesh host = root == null ? null : field.layers().get(root.host()).flesh();
        seam = root == null || host == null ? null : new SeamBlend(root, host, ink);
        for (LayerField other : field.layers()) {
            Root from = other.root();
            Flesh limb = other.flesh();
            if (isFlesh && limb != null && from != null && from.host() == layerIndex && !from.flush()) {
                shadows.add(LimbShadow.of(from, limb, field.scale().reach()));
            }
        }
        attributes = host == null ? mass.attributes() : mass.attributes().over(host.attributes());
    }

    /** Returns the mass's attributes, with what a seamless limb takes over from the body. */
    Mass.Attributes attributes() {
        return attributes;
    }

    /** Samples the field at the points that the scratch batch has been given. */
    void sample() {
        scratch.sampler.sample(mass, own);
        nearRoot = seam != null && seam.reaches(own);
        if (nearRoot && seam != null) {
            scratch.beneath.startAs(own);
            scratch.sampler.sample(seam.body(), scratch.beneath);
        }
        shading.clear();
        for (LimbShadow shadow : shadows) {
            if (shadow.reaches(own)) {
                shading.add(shadow);
            }
        }
    }

    /** Writes the channels of one of the sampled points, at which the mass is known. */
    void at(int point, float[] node) {
        read(mass, own, point, node);
        Placement placement = attributes.placement();
        if (placement == Placement.AIRBRUSH) {
            double radius = Math.min(own.radius[point], mass.thickest());
            node[NodeChannels.OPACITY] = (float) Numbers.smoothstep(0, -radius, node[NodeChannels.DISTANCE]);
        } else if (placement == Placement.ROOTED) {
            double grown = mass instanceof Sheet sheet
                    ? sheet.corners().get(0).distance(new Vec2(own.worldX(point), own.worldY(point))) / mass.thickest()
                            - 1
                    : own.along[point] / mass.thickest();
            node[NodeChannels.OPACITY] = (float) EMERGING.at(grown);
            node[NodeChannels.INK] *= (float) EMERGING_INK.at(grown);
        } else if (nearRoot && seam != null) {
            blendSeam(seam, point, node);
        }
        if (placement.isSolid()) {
            light(point, node);
        }
    }

    private void read(Mass source, Samples batch, int point, float[] node) {
        node[NodeChannels.DISTANCE] = batch.distance[point];
        node[NodeChannels.OPACITY] = 1;
        node[NodeChannels.OWN] = 1;
        node[NodeChannels.INK] = 1;
        node[NodeChannels.COLOR] = batch.red[point];
        node[NodeChannels.COLOR + 1] = batch.green[point];
        node[NodeChannels.COLOR + 2] = batch.blue[point];
        node[NodeChannels.NORMAL] = batch.normalX[point];
        node[NodeChannels.NORMAL + 1] = batch.normalY[point];
        if (attributes.skinned()) {
            readSkin(batch, point, node);
        }
        for (int i = NodeChannels.TEXTURES; attributes.textured() && i < NodeChannels.SIZE; i++) {
            node[i] = source.attributes().textured() ? batch.textures[i - NodeChannels.TEXTURES][point] : 0;
        }
    }

    /** Across the body runs from -1 at the belly to 1 at the back. Marks thin toward the belly. */
    private void readSkin(Samples batch, int point, float[] node) {
        float radius = batch.radius[point];
        float out = mirrored ? Math.abs(batch.across[point]) : batch.across[point];
        float across = mirrored ? 1 - FLANKS * out / radius : out / radius;
        float belly = batch.belly[point];
        float pattern = batch.pattern[point];
        double thinning = look.skin().taper()
                * belly
                * Numbers.smoothstep(THINNING_FROM, look.bellyLine() - THINNING_BELOW, across);
        node[NodeChannels.TILE] =
                (float) (batch.along[point] / tile + look.patternShift().x());
        node[NodeChannels.TILE + 1] = (float) ((plain ? batch.across[point] : out) / tile
                + look.patternShift().y());
        node[NodeChannels.BIAS] =
                (float) (THINNING_BIAS * thinning + BARE_BIAS * (1 - pattern) - COVERAGE_BIAS * look.coverage());
        node[NodeChannels.BELLY] =
                (float) (Numbers.mix(NO_BELLY_LINE, look.bellyLine(), belly) - Math.max(LOWEST, across)) * radius;
        node[NodeChannels.RELIEF] = pattern;
        node[NodeChannels.HOST_TILE] = node[NodeChannels.TILE];
        node[NodeChannels.HOST_TILE + 1] = node[NodeChannels.TILE + 1];
    }

    private void blendSeam(SeamBlend join, int point, float[] node) {
        join.overhang(node);
        double progress = join.root().progress(own.worldX(point), own.worldY(point));
        if (join.reaches(progress) && scratch.beneath.weight[point] != 0) {
            read(join.body(), scratch.beneath, point, beneath);
            join.blend(beneath, node, progress, own.across[point] / own.radius[point]);
        }
    }

    private void light(int point, float[] node) {
        float lean = node[NodeChannels.NORMAL] * node[NodeChannels.NORMAL]
                + node[NodeChannels.NORMAL + 1] * node[NodeChannels.NORMAL + 1];
        if (lean > STEEPEST * STEEPEST) {
            float shorten = STEEPEST / (float) Math.sqrt(lean);
            node[NodeChannels.NORMAL] *= shorten;
            node[NodeChannels.NORMAL + 1] *= shorten;
            lean = STEEPEST * STEEPEST;
        }
        float facing = (float) Math.sqrt(1 - lean);
        float light =
                node[NodeChannels.NORMAL] * LIGHT_X + node[NodeChannels.NORMAL + 1] * LIGHT_Y + facing * LEVEL_LIGHT;
        for (int i = 0; i < shading.size(); i++) {
            light -= (float) shading.get(i).at(own.worldX(point), own.worldY(point));
        }
        node[NodeChannels.LIGHT] = mass.attributes().finish() == Coat.Finish.FLAT ? LEVEL_LIGHT : light;
    }
}
