package dev.bestiary.examples.plain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.jme3.anim.Armature;
import com.jme3.anim.SkinningControl;
import com.jme3.material.Material;
import com.jme3.material.MaterialDef;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Quaternion;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.scene.Mesh;
import com.jme3.scene.Node;
import com.jme3.scene.VertexBuffer;
import com.jme3.texture.image.ImageRaster;
import dev.bestiary.Bitmap;
import dev.bestiary.Creature;
import dev.bestiary.SkinnedMesh;
import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.blueprint.Bone;
import dev.bestiary.blueprint.Coat;
import dev.bestiary.blueprint.Shape;
import dev.bestiary.color.Color;
import dev.bestiary.examples.plain.Delaunay.Triangle;
import dev.bestiary.examples.plain.Delaunay.Triangulation;
import dev.bestiary.examples.plain.MarchingSquares.Edge;
import dev.bestiary.examples.plain.Metaballs.Ball;
import dev.bestiary.examples.plain.Skeleton.Flesh;
import dev.bestiary.file.CreatureFile;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.options.Interior;
import dev.bestiary.options.Options;
import dev.bestiary.options.Style;
import dev.bestiary.options.Weighting;
import dev.bestiary.rig.Pose;
import dev.bestiary.rig.Rig;
import java.io.IOException;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the plain pipeline to the real one, with the thesis's settings, on skeletons that the thesis's program made. */
class PlainPipelineTest {
    private static final boolean LONG = Boolean.getBoolean("bestiary.long");
    private static final Options THESIS = Options.DEFAULT
            .withOutlineStep(0.025)
            .withInterior(Interior.GRID)
            .withWeighting(Weighting.DENSITY)
            .withStyle(Style.SOFT)
            .withTextureSize(512);
    /** Dark, so that no channel of the plain texture reaches white. */
    private static final List<Color> COLORS = List.of(new Color(0x501010), new Color(0x105010), new Color(0x101050));

    static IntStream skeletons() {
        return IntStream.rangeClosed(1, 20).filter(number -> LONG || number % 4 == 0);
    }

    static LongStream seeds() {
        return LongStream.rangeClosed(1, LONG ? 30 : 2);
    }

    @ParameterizedTest
    @MethodSource("skeletons")
    void makesWhatTheRealPipelineMakes(int number) throws IOException {
        Creature real = Creature.of(reference(number), THESIS);
        List<Skeleton.Bone> bones = plainBones(real);
        List<Ball> balls = Metaballs.cover(bones);
        List<Edge> outline = MarchingSquares.outline(balls);
        Triangulation plain = Delaunay.fill(outline, balls);

        assertThat(balls).hasSize(real.stages().ballCount());
        assertSameOutline(outline, real);
        assertDelaunay(plain, outline);
        Triangulation shared = flat(real.mesh());
        assertThat(area(plain) / area(shared)).as("area").isCloseTo(1, within(0.01));
        BitSet tied = assertSameWeights(balls, shared.points(), real);
        assertSamePose(Model.mesh(shared, balls), Model.armature(bones), real, tied);
        assertSameColors(balls, shared.points(), real);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void itsOwnSkeletonsGiveOneWholePiece(long seed) {
        List<Ball> balls = Metaballs.cover(Skeleton.random(seed));
        List<Edge> outline = MarchingSquares.outline(balls);
        Triangulation plain = Delaunay.fill(outline, balls);

        assertThat(Skeleton.random(seed)).isEqualTo(Skeleton.random(seed)).isNotEqualTo(Skeleton.random(seed + 1));
        assertDelaunay(plain, outline);
        int edges = (3 * plain.triangles().size() + outline.size()) / 2;
        assertThat(plain.points().size() - edges + plain.triangles().size())
                .as("pieces less holes, by Euler's formula")
                .isEqualTo(1);
    }

    private static void assertSameOutline(List<Edge> plain, Creature creature) {
        List<Edge> real = new ArrayList<>();
        for (List<Vec2> loop : creature.stages().outlines()) {
            for (int i = 0; i < loop.size(); i++) {
                real.add(new Edge(vector(loop.get(i)), vector(loop.get((i + 1) % loop.size()))));
            }
        }
        for (DoubleSummaryStatistics gaps : List.of(gaps(plain, real), gaps(real, plain))) {
            assertThat(gaps.getMax()).as("widest gap between outlines").isLessThan(0.01);
            assertThat(gaps.getAverage()).as("mean gap between outlines").isLessThan(0.002);
        }
    }

    /** The triangles fill the outline exactly once, and the angles across an inner edge add up to 180° at most. */
    private static void assertDelaunay(Triangulation plain, List<Edge> outline) {
        Map<Edge, Double> angles = new HashMap<>();
        for (Triangle triangle : plain.triangles()) {
            int[] corners = {triangle.a(), triangle.b(), triangle.c()};
            for (int i = 0; i < 3; i++) {
                Vector2f from = plain.points().get(corners[i]);
                Vector2f to = plain.points().get(corners[(i + 1) % 3]);
                Vec2 tip = vec(plain.points().get(corners[(i + 2) % 3]));
                Vec2 a = vec(from).minus(tip);
                Vec2 b = vec(to).minus(tip);
                angles.put(new Edge(from, to), Math.atan2(a.cross(b), a.dot(b)));
            }
        }
        assertThat(angles.size()).isEqualTo(3 * plain.triangles().size());
        assertThat(angles.values().stream().allMatch(angle -> angle > 0))
                .as("anticlockwise")
                .isTrue();
        assertThat(outline.stream().allMatch(edge -> angles.remove(edge) != null))
                .as("every edge of the outline has a triangle")
                .isTrue();
        double widest = angles.keySet().stream()
                .mapToDouble(edge -> angles.get(edge) + angles.getOrDefault(new Edge(edge.to(), edge.from()), 9.0))
                .max()
                .orElseThrow();
        assertThat(widest).as("angles across an inner edge").isLessThan(Math.PI + 0.001);
    }

    /**
     * Where the fourth and fifth joints tie, as a left and a right limb do on the spine, either may be kept. So a joint
     * that the real vertex lacks is compared with its fourth. Returns the vertices at which that mattered.
     */
    private static BitSet assertSameWeights(List<Ball> balls, List<Vector2f> points, Creature real) {
        IntBuffer joints = real.mesh().joints();
        FloatBuffer weights = real.mesh().weights();
        BitSet tied = new BitSet();
        double worst = 0;
        for (int vertex = 0; vertex < points.size(); vertex++) {
            double[] expected = new double[real.rig().size()];
            Arrays.fill(expected, weights.get(4 * vertex + 3));
            for (int i = 4 * vertex + 3; i >= 4 * vertex; i--) {
                expected[joints.get(i)] = weights.get(i);
            }
            double sum = 0;
            List<Weights.Influence> plain = Weights.at(balls, points.get(vertex));
            int fourth = joints.get(4 * vertex + 3);
            tied.set(
                    vertex,
                    weights.get(4 * vertex + 3) > 0.001 && plain.stream().noneMatch(it -> it.joint() == fourth));
            for (Weights.Influence influence : plain) {
                worst = Math.max(worst, Math.abs(influence.weight() - expected[influence.joint()]));
                sum += influence.weight();
            }
            worst = Math.max(worst, Math.abs(sum - 1));
        }
        assertThat(worst).as("greatest difference of a weight").isLessThan(0.005);
        assertThat((double) tied.cardinality() / points.size())
                .as("share of ties")
                .isLessThan(0.02);
        return tied;
    }

    /** Turns every joint by 45°, and lets jME's own control move the real mesh's vertices by the plain weights. */
    private static void assertSamePose(Mesh mesh, Armature armature, Creature real, BitSet tied) {
        Pose pose = new Pose(real.rig());
        for (int joint = 0; joint < armature.getJointCount(); joint++) {
            float angle = (float) (joint % 3 == 0 ? -Math.PI / 4 : Math.PI / 4);
            pose.setAngle(joint, angle);
            armature.getJoint(joint).setLocalRotation(new Quaternion().fromAngleAxis(angle, Vector3f.UNIT_Z));
        }
        Node node = Model.of(mesh, armature, new Material(new MaterialDef(null, "none")));
        SkinningControl control = node.getControl(SkinningControl.class);
        control.setHardwareSkinningPreferred(false);
        node.updateLogicalState(0);
        control.render(null, null);

        float[] expected = real.mesh().skinned(pose);
        FloatBuffer moved = mesh.getFloatBuffer(VertexBuffer.Type.Position);
        double worst = 0;
        for (int i = 0; i < expected.length; i += 3) {
            if (!tied.get(i / 3)) {
                worst = Math.max(worst, Math.hypot(moved.get(i) - expected[i], moved.get(i + 1) - expected[i + 1]));
            }
        }
        assertThat(worst).as("greatest distance between posed vertices").isLessThan(0.005);
    }

    /** The real map is painted without light here, so the thesis's light, 0.75 of the density, is put on it. */
    private static void assertSameColors(List<Ball> balls, List<Vector2f> points, Creature real) {
        Bitmap map = real.colorMap();
        FloatBuffer uvs = real.mesh().uvs();
        int size = 96;
        ImageRaster picture = ImageRaster.create(Texture.paint(balls, size));
        Metaballs.Box box = Metaballs.box(balls);
        DoubleSummaryStatistics mixed = new DoubleSummaryStatistics();
        DoubleSummaryStatistics painted = new DoubleSummaryStatistics();
        for (int vertex = 0; vertex < points.size(); vertex++) {
            Vector2f point = points.get(vertex);
            float density = (float) real.stages().density(point.x, point.y);
            if (density > 1.5) { // Away from the real map's dark rim.
                int texel = map.argb((int) (uvs.get(2 * vertex) * map.width()), (int)
                        ((1 - uvs.get(2 * vertex + 1)) * map.height()));
                Vector3f expected =
                        new ColorRGBA().fromIntARGB(texel).toVector3f().mult(0.75f * density);
                mixed.accept(Texture.color(balls, point).toVector3f().distance(expected) / expected.length());
                // The pattern only darkens, so it leaves the direction of a colour as it is.
                Vector2f uv = Texture.uv(box, point);
                ColorRGBA pixel = picture.getPixel((int) (uv.x * size), (int) (uv.y * size));
                painted.accept(pixel.toVector3f().normalize().distance(expected.normalize()));
            }
        }
        assertThat(mixed.getCount()).isGreaterThan(20);
        assertThat(mixed.getAverage()).as("mean error of a colour, as a share").isLessThan(0.03);
        assertThat(painted.getAverage()).as("mean error of a pixel's hue").isLessThan(0.05);
    }

    private static Blueprint reference(int number) throws IOException {
        String name = String.format(Locale.ROOT, "classic-%02d.creature", number);
        Blueprint read = CreatureFile.read(Path.of("../creature-core/src/test/resources/reference", name))
                .blueprint();
        List<Bone> bones = new ArrayList<>();
        for (Bone bone : read.bones()) {
            bones.add(bone.withCoat(Coat.of(COLORS.get(bones.size() % 3)).withFinish(Coat.Finish.FLAT)));
        }
        return read.withBones(bones).withEyes(List.of());
    }

    private static List<Skeleton.Bone> plainBones(Creature real) {
        List<Skeleton.Bone> bones = new ArrayList<>();
        for (Bone bone : real.blueprint().bones()) {
            Rig.Joint joint = real.rig().joint(bones.size());
            Color color = bone.coat().color();
            ColorRGBA rgba = new ColorRGBA(color.red(), color.green(), color.blue(), 1);
            Flesh flesh = bone.shape() instanceof Shape.Metaballs shape
                    ? new Flesh((float) shape.thickness(), (float) shape.smoothness(), rgba, 0.5f)
                    : Flesh.NONE;
            bones.add(new Skeleton.Bone(joint.parent(), vector(joint.position()), flesh));
        }
        return bones;
    }

    private static Triangulation flat(SkinnedMesh mesh) {
        FloatBuffer xyz = mesh.positions();
        IntBuffer corners = mesh.triangles();
        return new Triangulation(
                IntStream.range(0, mesh.vertexCount())
                        .mapToObj(i -> new Vector2f(xyz.get(3 * i), xyz.get(3 * i + 1)))
                        .toList(),
                IntStream.range(0, mesh.triangleCount())
                        .mapToObj(i -> new Triangle(corners.get(3 * i), corners.get(3 * i + 1), corners.get(3 * i + 2)))
                        .toList());
    }

    private static double area(Triangulation mesh) {
        double sum = 0;
        for (Triangle triangle : mesh.triangles()) {
            Vector2f a = mesh.points().get(triangle.a());
            Vector2f b = mesh.points().get(triangle.b());
            sum += b.subtract(a).determinant(mesh.points().get(triangle.c()).subtract(a)) / 2;
        }
        return sum;
    }

    /** Measures from each point of one outline to the nearest edge of another. */
    private static DoubleSummaryStatistics gaps(List<Edge> from, List<Edge> to) {
        DoubleSummaryStatistics gaps = new DoubleSummaryStatistics();
        for (Edge own : from) {
            float nearest = 0.1f;
            for (Edge edge : to) {
                if (edge.from().distanceSquared(own.from()) < 0.04f) {
                    Vector2f along = edge.to().subtract(edge.from());
                    Vector2f point = own.from().subtract(edge.from());
                    float share = Math.max(0, Math.min(1, point.dot(along) / along.lengthSquared()));
                    nearest = Math.min(nearest, point.distance(along.mult(share)));
                }
            }
            gaps.accept(nearest);
        }
        return gaps;
    }

    private static Vector2f vector(Vec2 point) {
        return new Vector2f((float) point.x(), (float) point.y());
    }

    private static Vec2 vec(Vector2f point) {
        return new Vec2(point.x, point.y);
    }
}
