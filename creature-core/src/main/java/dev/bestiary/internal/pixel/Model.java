package dev.bestiary.internal.pixel;

import dev.bestiary.Creature;
import dev.bestiary.Stages;
import dev.bestiary.geometry.Bounds;
import dev.bestiary.internal.field.Field;
import dev.bestiary.internal.paint.Atlas;
import dev.bestiary.internal.paint.Cel;
import dev.bestiary.internal.paint.Chart;
import dev.bestiary.internal.util.Numbers;
import dev.bestiary.options.Options;
import dev.bestiary.options.Style;
import java.nio.FloatBuffer;
import java.util.List;

/**
 * What the artist draws from: a finely painted cel, and where the mesh lies on it. The creature's own colour map will not
 * do, since its texels are pixels already, which would turn with the limbs. Immutable.
 */
final class Model {
    private static final int SMALLEST = 512;

    final Ramps ramps;

    private final Cel cel;
    private final List<Cel.Part> parts;
    private final int size;
    private final byte[] rampOfTexel;
    private final float[] uvs;

    Model(Creature creature) {
        Options options = creature.options();
        size = Math.max(SMALLEST, options.textureSize());
        Field field = Field.of(creature.blueprint(), creature.rig(), options);
        FloatBuffer positions = creature.mesh().positions();
        List<Stages.Run> runs = creature.stages().runs();
        Atlas atlas = Atlas.pack(
                field,
                runs.stream().map(run -> bounds(run, positions)).toList(),
                options.withStyle(Style.INKED).withTextureSize(size));
        uvs = new float[2 * creature.mesh().vertexCount()];
        for (int layer = 0; layer < runs.size(); layer++) {
            Chart chart = atlas.charts().get(layer);
            Stages.Run run = runs.get(layer);
            for (int i = run.firstVertex(); i < run.firstVertex() + run.vertexCount(); i++) {
                uvs[2 * i] = (float) chart.atlasX(positions.get(3 * i));
                uvs[2 * i + 1] = (float) (size - chart.atlasY(positions.get(3 * i + 1)));
            }
        }
        cel = Cel.paint(creature.blueprint(), creature.rig(), field, atlas, options);
        parts = cel.parts();
        ramps = new Ramps(cel, size * size, creature.blueprint().look().palette());
        rampOfTexel = new byte[size * size];
        for (int texel = 0; texel < rampOfTexel.length; texel++) {
            rampOfTexel[texel] = (byte) (cel.part(texel) < 0 ? 0 : ramps.rampOf(cel.rgb(texel)));
        }
    }

    Cel cel() {
        return cel;
    }

    /** Returns each vertex's place in the cel, in texels from the top left. */
    FloatBuffer uvs() {
        return FloatBuffer.wrap(uvs);
    }

    /** Returns one more than the texel at a place, or 0 if that is empty. */
    int sample(double x, double y) {
        int texel = Numbers.clamp((int) y, 0, size - 1) * size + Numbers.clamp((int) x, 0, size - 1);
        return cel.part(texel) < 0 ? 0 : texel + 1;
    }

    Cel.Part part(int texel) {
        return parts.get(cel.part(texel));
    }

    int ramp(int texel) {
        return rampOfTexel[texel];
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
