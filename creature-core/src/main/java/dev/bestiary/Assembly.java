package dev.bestiary;

import dev.bestiary.geometry.Bounds;
import dev.bestiary.internal.pipeline.mesh.Patch;
import dev.bestiary.internal.pipeline.paint.Atlas;
import dev.bestiary.internal.pipeline.paint.Chart;
import dev.bestiary.internal.pipeline.weights.Influences;
import java.util.Arrays;
import java.util.List;

/** Joins the layers into one mesh, for one draw call. */
final class Assembly {
    private final float[] positions;
    private final float[] uvs;
    private final int[] joints;
    private final float[] weights;
    private final int[] triangles;
    private int vertexCount;
    private int cornerCount;

    private Assembly(List<Patch> patches) {
        int vertices = patches.stream().mapToInt(Patch::size).sum();
        positions = new float[3 * vertices];
        uvs = new float[2 * vertices];
        joints = new int[Influences.PER_VERTEX * vertices];
        weights = new float[Influences.PER_VERTEX * vertices];
        triangles = new int
                [patches.stream().mapToInt(patch -> patch.triangles().length).sum()];
    }

    static SkinnedMesh join(
            List<Patch> patches,
            List<Influences> influences,
            List<float[]> depths,
            Atlas atlas,
            Bounds bounds,
            int rigSize) {
        Assembly all = new Assembly(patches);
        for (int layer = 0; layer < patches.size(); layer++) {
            all.addTriangles(patches.get(layer), depths.get(layer));
            all.addVertices(
                    patches.get(layer),
                    influences.get(layer),
                    depths.get(layer),
                    atlas.charts().get(layer),
                    atlas.size());
        }
        return new SkinnedMesh(all.positions, all.uvs, all.joints, all.weights, all.triangles, bounds, rigSize);
    }

    private void addVertices(Patch patch, Influences influences, float[] z, Chart chart, int atlasSize) {
        for (int i = 0; i < patch.size(); i++, vertexCount++) {
            positions[3 * vertexCount] = (float) patch.x(i);
            positions[3 * vertexCount + 1] = (float) patch.y(i);
            positions[3 * vertexCount + 2] = z[i];
            uvs[2 * vertexCount] = (float) (chart.atlasX(patch.x(i)) / atlasSize);
            uvs[2 * vertexCount + 1] = (float) (chart.atlasY(patch.y(i)) / atlasSize);
            for (int place = 0; place < Influences.PER_VERTEX; place++) {
                joints[Influences.PER_VERTEX * vertexCount + place] = influences.joint(i, place);
                weights[Influences.PER_VERTEX * vertexCount + place] = influences.weight(i, place);
            }
        }
    }

    /** Far away the depth buffer cannot tell layers apart. Drawn from back to front, the nearer one still wins a tie. */
    private void addTriangles(Patch patch, float[] z) {
        int[] own = patch.triangles();
        float least = Float.POSITIVE_INFINITY;
        for (float depth : z) {
            least = Math.min(least, depth);
        }
        long[] order = new long[own.length / 3];
        for (int i = 0; i < order.length; i++) {
            // The bits of a float that is not negative sort as the float does.
            float height = (z[own[3 * i]] - least) + (z[own[3 * i + 1]] - least) + (z[own[3 * i + 2]] - least);
            order[i] = (long) Float.floatToIntBits(height) << 32 | i;
        }
        Arrays.sort(order);
        for (long key : order) {
            for (int corner = 0; corner < 3; corner++) {
                triangles[cornerCount++] = vertexCount + own[3 * (int) key + corner];
            }
        }
    }
}
