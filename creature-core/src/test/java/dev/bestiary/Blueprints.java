package dev.bestiary;

import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.blueprint.Bone;
import dev.bestiary.blueprint.Shape;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.options.Options;
import java.util.ArrayList;
import java.util.List;

/** Small hand-built blueprints for tests. */
public final class Blueprints {
    /** For tests of geometry, which need not wait for a large texture. */
    public static final Options SMALL = Options.DEFAULT.withTextureSize(64);

    private Blueprints() {}

    /** Bones b1, b2, ... from the root b0, each at the next offset. */
    public static Blueprint chain(Shape shape, Vec2... offsets) {
        List<Bone> bones = new ArrayList<>(List.of(Bone.root("b0")));
        for (Vec2 offset : offsets) {
            bones.add(Bone.of("b" + bones.size(), "b" + (bones.size() - 1), offset.x(), offset.y())
                    .withShape(shape));
        }
        return Blueprint.of("chain", bones);
    }

    public static Blueprint plus(Blueprint blueprint, Bone... more) {
        List<Bone> bones = new ArrayList<>(blueprint.bones());
        bones.addAll(List.of(more));
        return blueprint.withBones(bones);
    }

    /** The colour map's or normal map's texel under the vertex nearest to a point. */
    public static int texelNear(Creature creature, Bitmap map, double x, double y) {
        float[] positions = Meshes.rest(creature);
        int best = nearestVertex(creature, x, y);
        float[] uvs = Meshes.array(creature.mesh().uvs());
        int other = 0;
        for (int i = 0; i < creature.mesh().vertexCount(); i++) {
            other = positions[3 * i] < positions[3 * other] ? i : other;
        }
        // A single chart maps the plane evenly, so the point's own texel follows from two vertices.
        int far = other == best ? nearestVertex(creature, 1e6, 0) : other;
        double perUnit = (uvs[2 * best] - uvs[2 * far]) / (positions[3 * best] - positions[3 * far]);
        double u = uvs[2 * best] + (x - positions[3 * best]) * perUnit;
        double v = uvs[2 * best + 1] + (y - positions[3 * best + 1]) * perUnit;
        return map.argb((int) (u * map.width()), (int) ((1 - v) * map.height()));
    }

    public static int nearestVertex(Creature creature, double x, double y) {
        float[] positions = Meshes.rest(creature);
        Vec2 target = new Vec2(x, y);
        int best = 0;
        for (int i = 0; i < creature.mesh().vertexCount(); i++) {
            best = Meshes.point(positions, i).distance(target)
                            < Meshes.point(positions, best).distance(target)
                    ? i
                    : best;
        }
        return best;
    }
}
