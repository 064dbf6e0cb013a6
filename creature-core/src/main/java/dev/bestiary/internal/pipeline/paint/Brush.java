package dev.bestiary.internal.pipeline.paint;

import dev.bestiary.blueprint.Coat;
import dev.bestiary.internal.pipeline.field.Mass;
import dev.bestiary.internal.util.Argb;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Composites one mass into the buffer, a cell at a time. A {@link CellShader} says what each texel looks like, and an
 * {@link EdgeProfile} how much of it is mass and how much is ink. Shares are in 256ths.
 */
final class Brush {
    /** Until it is this much itself, a seamless limb copies the body beneath it, with whatever is drawn there. */
    private static final float COPY_UNTIL = 0.2f;

    private static final int WHOLE = 256;

    private final GBuffer buffer;
    private final Chart chart;
    /** The chart of the body that a seamless limb grows from. */
    private final @Nullable Chart host;

    private final CellShader shader;
    private final Cell cell;
    private final EdgeProfile edge;
    private final @Nullable FlatAtlas owners;
    private final boolean solid;
    /** The byte of light that a decal sets, or -1 if it leaves the light alone. */
    private final int decalLight;
    /** For each texel of the cell, how far its index in the buffer is from the first one's. */
    private final int[] offsets;

    Brush(
            GBuffer buffer,
            Chart chart,
            @Nullable Chart host,
            Mass.Attributes attributes,
            CellShader shader,
            EdgeProfile edge,
            @Nullable FlatAtlas owners) {
        this.buffer = buffer;
        this.chart = chart;
        this.host = host;
        this.shader = shader;
        this.edge = edge;
        this.owners = owners;
        cell = shader.cell;
        solid = attributes.placement().isSolid();
        decalLight = attributes.finish() == Coat.Finish.FLAT ? GBuffer.signedByte(Surface.LEVEL_LIGHT) : -1;
        offsets = new int[cell.size];
        Arrays.setAll(offsets, texel -> cell.column(texel) - cell.row(texel) * buffer.size);
    }

    /** Paints the cell where it now is. */
    void paint() {
        int start = chart.index(cell.left, cell.bottom, buffer.size);
        if (!solid) {
            paintDecal(start);
            return;
        }
        shader.shade();
        if (owners != null) {
            claim(start, owners);
        }
        if (host != null && !cell.isAtLeast(NodeChannels.OWN, COPY_UNTIL)) {
            paintSeam(start, host);
        } else if (cell.liesBelow(edge.depth) && cell.isOpaque() && !cell.clipped) {
            paintInterior(start);
        } else {
            paintEdge(start);
        }
    }

    /** Most cells lie deep inside, where they have no ink and hide what is there. */
    private void paintInterior(int start) {
        for (int texel = 0; texel < cell.size; texel++) {
            buffer.set(start + offsets[texel], shader.color(texel), PackedSurface.withInk(shader.surface(texel), 0));
        }
    }

    private void paintEdge(int start) {
        boolean opaque = cell.isOpaque();
        for (int texel = 0; texel < cell.size; texel++) {
            float distance = cell.distance(texel);
            if (shows(texel, distance)) {
                int index = start + offsets[texel];
                int cover = edge.cover(distance);
                // Padding only fills empty texels.
                if (cover > 0 || buffer.cover(index) == 0) {
                    int surface = edge.inked(shader.surface(texel), distance);
                    buffer.lay(index, shader.color(texel), surface, cover, opaque ? WHOLE : opacity(cell.color(texel)));
                }
            }
        }
    }

    /** At its root, a seamless limb fades in from a copy of the body. */
    private void paintSeam(int start, Chart body) {
        cell.prepare(NodeChannels.OWN, NodeChannels.OWN + 1);
        for (int texel = 0; texel < cell.size; texel++) {
            float distance = cell.distance(texel);
            if (shows(texel, distance)) {
                int color = shader.color(texel);
                int surface = edge.inked(shader.surface(texel), distance);
                int column = cell.left + cell.column(texel);
                int row = cell.bottom + cell.row(texel);
                float own = cell.get(NodeChannels.OWN, texel);
                if (own < COPY_UNTIL && body.holds(column, row)) {
                    int beneath = body.index(column, row, buffer.size);
                    int share = Math.max(0, (int) (WHOLE * own / COPY_UNTIL));
                    color = Argb.mix(buffer.colors[beneath], color, share);
                    surface = Argb.mix(buffer.surfaces[beneath], surface, share);
                }
                buffer.lay(start + offsets[texel], color, surface, edge.cover(distance), opacity(cell.color(texel)));
            }
        }
    }

    /** A mass that is not solid only colours what is there already. */
    private void paintDecal(int start) {
        for (int texel = 0; texel < cell.size; texel++) {
            float distance = cell.distance(texel);
            if (shows(texel, distance)) {
                int color = cell.color(texel);
                buffer.stain(start + offsets[texel], color, decalLight, (edge.cover(distance) * opacity(color)) >> 8);
            }
        }
    }

    /** The mass owns each texel that is mostly its own. */
    private void claim(int start, FlatAtlas flats) {
        for (int texel = 0; texel < cell.size; texel++) {
            float distance = cell.distance(texel);
            if (distance < 0 && shows(texel, distance) && opacity(cell.color(texel)) > WHOLE / 2) {
                flats.claim(start + offsets[texel], PackedSurface.ink(shader.surface(texel)) >= WHOLE / 2);
            }
        }
    }

    private boolean shows(int texel, float distance) {
        return distance < edge.reach && (!cell.clipped || cell.exists(texel));
    }

    /** Stretches a colour's top byte, so that 255 is the whole. */
    private static int opacity(int color) {
        return (color >>> 24) + (color >>> 31);
    }
}
