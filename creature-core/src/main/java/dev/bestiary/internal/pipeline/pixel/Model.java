package dev.bestiary.internal.pipeline.pixel;

import dev.bestiary.Creature;
import dev.bestiary.Stages;
import dev.bestiary.geometry.Bounds;
import dev.bestiary.internal.pipeline.field.Field;
import dev.bestiary.internal.pipeline.paint.Atlas;
import dev.bestiary.internal.pipeline.paint.Chart;
import dev.bestiary.internal.pipeline.paint.FlatAtlas;
import dev.bestiary.internal.util.Numbers;
import dev.bestiary.options.Options;
import java.nio.FloatBuffer;
import java.util.List;

/**
 * What the artist draws from: a fine atlas of flat colours, and where the mesh lies on it. The creature's own colour map will not
 * do, since its texels are pixels already, which would turn with the limbs. Immutable.
 */
final class Model {
    // The side of the atlas, in texels.
    private static final int SMALLEST = 512;
    private static final int LARGEST = 1024;

    // Above a texel's byte of light come its ramp, whether it is outlined, and the number of its part from 1.
    private static final int RAMP_SHIFT = 8;
    private static final int OUTLINED = Ramps.MOST << RAMP_SHIFT;
    private static final int PART_SHIFT = 12;

    final Ramps ramps;

    private final List<FlatAtlas.Solid> parts;
    private final int size;
    /** The atlas, packed, since a contact sheet holds hundreds. */
    private final int[] texels;

    private final float[] uvs;

    Model(Creature creature) {
        Options options = creature.options();
        size = Numbers.clamp(options.textureSize(), SMALLEST, LARGEST);
        Field field = Field.of(creature.blueprint(), creature.rig(), options);
        FloatBuffer positions = creature.mesh().positions();
        List<Stages.Run> runs = creature.stages().runs();
        Atlas atlas = Atlas.packFinely(
                field, runs.stream().map(run -> bounds(run, positions)).toList(), size);
        uvs = new float[2 * creature.mesh().vertexCount()];
        for (int layer = 0; layer < runs.size(); layer++) {
            Chart chart = atlas.charts().get(layer);
            Stages.Run run = runs.get(layer);
            for (int i = run.firstVertex(); i < run.firstVertex() + run.vertexCount(); i++) {
                uvs[2 * i] = (float) chart.atlasX(positions.get(3 * i));
                uvs[2 * i + 1] = (float) (size - chart.atlasY(positions.get(3 * i + 1)));
            }
        }
        FlatAtlas flats = FlatAtlas.paint(creature.blueprint(), creature.rig(), field, atlas);
        parts = flats.parts();
        ramps = new Ramps(flats, size * size, creature.blueprint().look().palette());
        texels = new int[size * size];
        for (int texel = 0; texel < texels.length; texel++) {
            if (flats.part(texel) >= 0) {
                texels[texel] = (flats.part(texel) + 1) << PART_SHIFT
                        | (flats.isOutlined(texel) ? OUTLINED : 0)
                        | ramps.rampOf(flats.rgb(texel)) << RAMP_SHIFT
                        | flats.light(texel);
            }
        }
    }

    /** Returns the place of a texel's part in the order from back to front. */
    int partIndex(int texel) {
        return (texels[texel] >>> PART_SHIFT) - 1;
    }

    boolean isOutlined(int texel) {
        return (texels[texel] & OUTLINED) != 0;
    }

    int light(int texel) {
        return texels[texel] & 0xFF;
    }

    /** Returns each vertex's place in the atlas, in texels from the top left. */
    FloatBuffer uvs() {
        return FloatBuffer.wrap(uvs);
    }

    /** Returns one more than the texel at a place, or 0 if that is empty. */
    int sample(double x, double y) {
        int texel = Numbers.clamp((int) y, 0, size - 1) * size + Numbers.clamp((int) x, 0, size - 1);
        return texels[texel] == 0 ? 0 : texel + 1;
    }

    FlatAtlas.Solid part(int texel) {
        return parts.get(partIndex(texel));
    }

    int ramp(int texel) {
        return (texels[texel] >> RAMP_SHIFT) % Ramps.MOST;
    }

    /** Returns how far apart two texels of one layer are in the bind pose, in units. */
    double distance(int texel, int other) {
        Chart chart = part(texel).chart();
        int rows = texel / size - other / size;
        return Numbers.length((texel % size - other % size) * chart.texelX(), rows * chart.texelY());
    }

    private static Bounds bounds(Stages.Run run, FloatBuffer positions) {
        Bounds box = Bounds.EMPTY;
        for (int i = run.firstVertex(); i < run.firstVertex() + run.vertexCount(); i++) {
            box = box.union(Bounds.around(positions.get(3 * i), positions.get(3 * i + 1), 0));
        }
        return box;
    }
}
