package dev.bestiary.internal.paint;

import dev.bestiary.blueprint.Coat;
import dev.bestiary.blueprint.Detail.Placement;
import dev.bestiary.blueprint.Look;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.field.Field;
import dev.bestiary.internal.field.Flesh;
import dev.bestiary.internal.field.LayerField;
import dev.bestiary.internal.field.Mass;
import dev.bestiary.internal.field.Root;
import dev.bestiary.internal.field.Sample;
import dev.bestiary.internal.field.Sheet;
import dev.bestiary.internal.util.Numbers;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Works out everything about one mass that changes smoothly from place to place: the {@link Node} channels. */
final class Surface {
    /** The length of a skin's tile, as a share of the creature's size. */
    static final double TILE = 0.46;
    /** The light on a surface that faces the viewer. */
    static final float LEVEL_LIGHT = 0.66f;

    private static final float LIGHT_X = 0.16f;
    private static final float LIGHT_Y = 0.734f;
    private static final float STEEPEST = 0.98f;
    /** The ink of a small mass is no wider than this share of its radius. */
    private static final double INK_IN_RADII = 0.3;

    private static final double SMALLEST_INKED = 1.7;
    private static final double SHADOW_DARKNESS = 0.62;
    /** A jaw lies under the head, so its normal's Y is at most this, and its upper edge catches no light. */
    private static final float OVERHUNG = -0.45f;

    /** A jaw runs along the head's outline, so it keeps its own only within this many ink lines of that. */
    private static final double FLUSH_MARGIN = 1.5;

    /** The full width of this mass's ink line. */
    final double ink;

    private final Mass.Traits traits;
    private final Mass mass;
    private final Look look;
    private final double tile;
    private final double reach;
    private final @Nullable Root root;
    private final @Nullable Flesh host;
    /** The seamless limbs that grow from this layer and drop a shadow on it. */
    private final List<LayerField> limbs = new ArrayList<>();

    private final float[] sample = new float[Sample.SIZE];
    private final float[] beneath = new float[Node.SIZE];

    /** Prepares a mass. {@code pixel} is the size of a pixel in pixel art, and otherwise 0. */
    Surface(Field field, int layerIndex, Mass mass, Look look, double ink, double pixel) {
        this.mass = mass;
        this.look = look;
        // In pixel art the line is one whole pixel, or none where that would leave nothing inside it.
        double fine = Math.min(ink, INK_IN_RADII * mass.thickest());
        this.ink = pixel == 0 ? fine : mass.thickest() > SMALLEST_INKED * pixel ? ink : 0;
        tile = TILE * field.scale().size() * look.patternScale();
        reach = field.scale().reach();
        LayerField layer = field.layers().get(layerIndex);
        boolean isFlesh = mass.traits().placement() == Placement.MERGED;
        root = isFlesh ? layer.root() : null;
        host = root == null ? null : field.layers().get(root.host()).flesh();
        for (LayerField other : field.layers()) {
            if (isFlesh && other.root() != null && other.root().host() == layerIndex) {
                limbs.add(other);
            }
        }
        Mass.Traits own = mass.traits();
        Mass.Traits other = host == null ? own : host.traits();
        traits = new Mass.Traits(
                own.placement(),
                own.finish(),
                own.joint(),
                own.skinned() || other.skinned(),
                own.textured() || other.textured());
    }

    /** Returns the mass's traits, with what a seamless limb takes over from the body. */
    Mass.Traits traits() {
        return traits;
    }

    /** Writes the channels of a point. Returns false, having written only the distance, if it is too far outside. */
    boolean at(double x, double y, double furthest, float[] node) {
        if (!read(mass, x, y, furthest, node)) {
            return false;
        }
        Placement placement = mass.traits().placement();
        if (placement == Placement.AIRBRUSH) {
            double radius = Math.min(sample[Sample.RADIUS], mass.thickest());
            node[Node.OPACITY] = (float) Numbers.smoothstep(0, -radius, node[Node.DISTANCE]);
        } else if (placement == Placement.ROOTED) {
            double grown = mass instanceof Sheet sheet
                    ? sheet.corners().get(0).distance(new Vec2(x, y)) / mass.thickest() - 1
                    : sample[Sample.ALONG] / mass.thickest();
            node[Node.OPACITY] = (float) Numbers.smoothstep(-0.5, 0.4, grown);
            node[Node.INK] *= (float) Numbers.smoothstep(-0.3, 0.9, grown);
        } else if (root != null && host != null) {
            meltInto(host, root, x, y, node);
        }
        if (placement.isSolid()) {
            light(x, y, node);
        }
        return true;
    }

    private boolean read(Mass source, double x, double y, double furthest, float[] node) {
        boolean known = source.sample(x, y, furthest, sample);
        node[Node.DISTANCE] = sample[Sample.DISTANCE];
        if (!known) {
            return false;
        }
        float radius = sample[Sample.RADIUS];
        node[Node.OPACITY] = 1;
        node[Node.OWN] = 1;
        node[Node.INK] = 1;
        for (int i = 0; i < 3; i++) {
            node[Node.COLOR + i] = sample[Sample.COLOR + i];
        }
        node[Node.NORMAL] = sample[Sample.NORMAL];
        node[Node.NORMAL + 1] = sample[Sample.NORMAL + 1];
        if (traits.skinned()) {
            // Across the body runs from -1 at the belly to 1 at the back. Marks thin toward the belly.
            float across = sample[Sample.ACROSS] / radius;
            float belly = sample[Sample.BELLY];
            float pattern = sample[Sample.PATTERN];
            double thinning = look.skin().taper() * belly * Numbers.smoothstep(1.1, look.bellyLine() - 0.35, across);
            node[Node.TILE] =
                    (float) (sample[Sample.ALONG] / tile + look.patternShift().x());
            node[Node.TILE + 1] =
                    (float) (sample[Sample.ACROSS] / tile + look.patternShift().y());
            node[Node.BIAS] = (float) (0.56 * thinning + 0.6 * (1 - pattern) - 0.1 * look.coverage());
            node[Node.BELLY] = (float) (Numbers.mix(-1.5, look.bellyLine(), belly) - Math.max(-1.2, across)) * radius;
            node[Node.RELIEF] = pattern;
            node[Node.HOST_TILE] = node[Node.TILE];
            node[Node.HOST_TILE + 1] = node[Node.TILE + 1];
        }
        if (traits.textured()) {
            System.arraycopy(sample, Sample.TEXTURES, node, Node.TEXTURES, Node.SIZE - Node.TEXTURES);
        }
        return true;
    }

    /** Near its root a limb takes the body's colour, pattern and normal, and its ink line thins away. */
    private void meltInto(Flesh body, Root root, double x, double y, float[] node) {
        double progress = root.progress(x, y);
        double upper = root.flush() ? Numbers.smoothstep(-0.4, 0.4, sample[Sample.ACROSS] / sample[Sample.RADIUS]) : 1;
        if (root.flush()) {
            node[Node.NORMAL + 1] = Math.min(node[Node.NORMAL + 1], OVERHUNG);
        }
        if ((progress > 2 && !root.flush()) || !read(body, x, y, body.reach(), beneath)) {
            return;
        }
        // Where the limb leaves the body's outline there is nothing to melt into.
        double clear = Numbers.smoothstep(-(root.flush() ? FLUSH_MARGIN : 3) * ink, -1.2 * ink, beneath[Node.DISTANCE]);
        float own = (float) Math.max(clear, Numbers.smoothstep(-0.7, 0.7, progress));
        double ownNormal = root.flush()
                ? Numbers.smoothstep(-0.3 * root.radius(), body.reach(), beneath[Node.DISTANCE])
                : Math.max(clear, Numbers.smoothstep(-0.7, 2, progress));
        node[Node.INK] *= (float) Math.max(clear, upper * Numbers.smoothstep(-0.2, 0.9, progress));
        node[Node.OWN] = own;
        node[Node.HOST_TILE] = beneath[Node.TILE];
        node[Node.HOST_TILE + 1] = beneath[Node.TILE + 1];
        mix(node, Node.COLOR, Node.NORMAL, own);
        mix(node, Node.NORMAL, Node.LIGHT, (float) ownNormal);
        mix(node, Node.BIAS, Node.OWN, own);
        mix(node, Node.TEXTURES, Node.SIZE, own);
        if (root.flush()) {
            node[Node.BELLY] = beneath[Node.BELLY];
        }
    }

    private void mix(float[] node, int from, int to, float own) {
        for (int i = from; i < to; i++) {
            node[i] = Numbers.mix(beneath[i], node[i], own);
        }
    }

    private void light(double x, double y, float[] node) {
        float lean = node[Node.NORMAL] * node[Node.NORMAL] + node[Node.NORMAL + 1] * node[Node.NORMAL + 1];
        if (lean > STEEPEST * STEEPEST) {
            float shorten = STEEPEST / (float) Math.sqrt(lean);
            node[Node.NORMAL] *= shorten;
            node[Node.NORMAL + 1] *= shorten;
            lean = STEEPEST * STEEPEST;
        }
        float facing = (float) Math.sqrt(1 - lean);
        float light = node[Node.NORMAL] * LIGHT_X + node[Node.NORMAL + 1] * LIGHT_Y + facing * LEVEL_LIGHT;
        for (int i = 0; i < limbs.size(); i++) {
            light -= (float) (SHADOW_DARKNESS * shadow(limbs.get(i), x, y));
        }
        node[Node.LIGHT] = mass.traits().finish() == Coat.Finish.FLAT ? LEVEL_LIGHT : light;
    }

    /** The shadow is painted on the body and cannot follow the limb, so it stays near the root, which hardly moves. */
    private double shadow(LayerField limb, double x, double y) {
        Root from = limb.root();
        Flesh flesh = limb.flesh();
        if (from == null || flesh == null || from.flush()) {
            return 0;
        }
        double progress = from.progress(x, y);
        double strength = Numbers.smoothstep(0, 1, progress) * Numbers.smoothstep(3.2, 1.6, progress);
        double width = Math.min(reach, 0.6 * from.radius());
        return strength == 0 ? 0 : strength * Numbers.smoothstep(width, -0.3 * width, flesh.distance(x, y + width / 3));
    }
}
