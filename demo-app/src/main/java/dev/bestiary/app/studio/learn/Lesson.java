package dev.bestiary.app.studio.learn;

import com.jme3.math.Vector2f;
import com.simsilica.lemur.HAlignment;
import dev.bestiary.Creature;
import dev.bestiary.SkinnedMesh;
import dev.bestiary.Stages;
import dev.bestiary.app.studio.mode.Mode;
import dev.bestiary.app.studio.mode.Workbench;
import dev.bestiary.app.studio.stage.Canvas;
import dev.bestiary.app.studio.stage.Joints;
import dev.bestiary.app.studio.stage.OrbitCamera;
import dev.bestiary.app.studio.stage.Pointer;
import dev.bestiary.app.studio.stage.PosedTriangles;
import dev.bestiary.app.studio.ui.Box;
import dev.bestiary.app.studio.ui.Colors;
import dev.bestiary.app.studio.ui.Mouse;
import dev.bestiary.app.studio.ui.Painter;
import dev.bestiary.app.studio.ui.TextStyle;
import dev.bestiary.app.studio.work.Newest;
import dev.bestiary.geometry.Bounds;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.rig.Pose;
import dev.bestiary.rig.Rig;
import java.nio.IntBuffer;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What all pages work with: the specimen, its pose, and the camera. */
final class Lesson {
    /** The room round a creature at rest, as a share of its size: for one that stays so, and one that is posed. */
    static final double SNUG = 0.03;

    static final double ROOMY = 0.08;

    /** The z from one pressed layer to the next, as a share of the width: several times the lift of wires. */
    private static final double LAYER_STEP = 0.0015;

    final Workbench bench;
    final Executor worker = Newest.worker("lesson");
    final Specimen specimen;
    final LessonPose posture = new LessonPose();
    /** The specimen in a texture, for the page that is open. */
    final TexturedMesh figure;

    private @Nullable Creature meshed;
    private @Nullable PosedTriangles triangles;

    Lesson(Workbench bench) {
        this.bench = bench;
        specimen = new Specimen(worker, bench.status()::complain);
        figure = new TexturedMesh(bench);
    }

    /** Returns x, y, z for each vertex at rest. */
    static float[] rest(SkinnedMesh mesh) {
        float[] points = new float[3 * mesh.vertexCount()];
        mesh.positions().get(points);
        return points;
    }

    /** Returns the range of z among the vertices from {@code first} to before {@code end}. */
    static DoubleSummaryStatistics depths(float[] points, int first, int end) {
        return IntStream.range(first, end).mapToDouble(i -> points[3 * i + 2]).summaryStatistics();
    }

    Creature creature() {
        return specimen.creature();
    }

    SkinnedMesh mesh() {
        return creature().mesh();
    }

    Pose pose() {
        return posture.pose(creature().rig(), specimen.clip());
    }

    /** Returns x, y, z for each vertex in the student's pose, {@linkplain #pressed pressed}. */
    float[] posed() {
        return pressed(mesh().skinned(pose()));
    }

    /** Returns x, y, z for each vertex at rest, {@linkplain #pressed pressed}. */
    float[] unposed() {
        return pressed(rest(mesh()));
    }

    /**
     * Presses the layers into a thin stack in their own order, whatever the depth setting. Then none fights another, and
     * perspective does not part the skin from the marks that are drawn at z = 0.
     */
    private float[] pressed(float[] points) {
        List<Stages.Run> runs = creature().stages().runs();
        double step = LAYER_STEP * mesh().bounds().width();
        for (int layer = 0; layer < runs.size(); layer++) {
            int first = runs.get(layer).firstVertex();
            int end = first + runs.get(layer).vertexCount();
            DoubleSummaryStatistics z = depths(points, first, end);
            for (int i = first; i < end; i++) {
                double within =
                        z.getMax() > z.getMin() ? (points[3 * i + 2] - z.getMin()) / (z.getMax() - z.getMin()) : 0;
                points[3 * i + 2] = (float) (step * (layer + within / 2 - runs.size() / 2.0));
            }
        }
        return points;
    }

    /** Returns the specimen's triangles, with their vertices at some places. */
    PosedTriangles triangles(float[] points) {
        if (triangles == null || !creature().equals(meshed)) {
            meshed = creature();
            triangles = new PosedTriangles(meshed);
        }
        triangles.moveTo(points);
        return triangles;
    }

    Painter painter() {
        return bench.ui().painter();
    }

    OrbitCamera camera() {
        return bench.stage().camera();
    }

    /** Returns the specimen's box at rest, with a margin as a share of its size. */
    Bounds bounds(double margin) {
        return OrbitCamera.padded(mesh().bounds(), margin);
    }

    /** Frames a box of the plane in a part of the stage. */
    void frame(Bounds box, Box room) {
        Box view = camera().view();
        double unit = Math.max(box.width() / Math.max(1, room.width()), box.height() / Math.max(1, room.height()));
        double left = box.center().x() - unit * (room.x() + room.width() / 2 - view.x());
        double top = box.center().y() + unit * (room.y() + room.height() / 2 - view.y());
        camera().frame(new Bounds(left, top - unit * view.height(), left + unit * view.width(), top));
    }

    /** Returns the place of the plane that lies under a point of the window. */
    Vec2 under(float x, float y) {
        return camera().pointer(new Mouse(x, y, 0, 0, false, false, false))
                .on(0)
                .orElse(Vec2.ZERO);
    }

    /** Writes a line centred some points below a place of the plane, unless it would leave a part of the stage. */
    void label(Vec2 place, float below, String text, TextStyle type, Colors color, Box room) {
        Vector2f at = camera().onScreen(Canvas.at(place));
        float width = painter().width(text, type) + 1;
        Box box = new Box(at.x - width / 2, at.y + below, width, type.line());
        Box view = camera().view();
        if (box.x() >= view.x()
                && box.right() <= view.right()
                && box.y() >= room.y()
                && box.bottom() <= view.bottom()) {
            painter().text(box, text, type, color, HAlignment.Left);
        }
    }

    /** Returns the nearest corner of the frontmost triangle under a place, with the vertices at some places. */
    Optional<Integer> vertexAt(Vec2 place, float[] points) {
        IntBuffer corners = mesh().triangles();
        for (int first = corners.limit() - 3; first >= 0; first -= 3) {
            if (Triangle.of(corners, first, points).contains(place)) {
                return Stream.of(corners.get(first), corners.get(first + 1), corners.get(first + 2))
                        .min(Comparator.comparingDouble(
                                vertex -> Triangle.place(points, vertex).distance(place)));
            }
        }
        return Optional.empty();
    }

    /** Takes hold of the limb under the pointer, on a copy of the specimen that is shifted by an offset. */
    Optional<Mode.Grip> grab(Pointer pointer, Vec2 offset, IntConsumer onClick) {
        return pointer.on(0)
                .flatMap(place -> vertexAt(place.minus(offset), posed()))
                .map(vertex -> {
                    int joint = mesh().joints().get(Joints.PER_VERTEX * vertex);
                    Rig rig = creature().rig();
                    while (Joints.isOfEye(rig.joint(joint).role())) {
                        joint = rig.joint(joint).parent();
                    }
                    Creature held = creature();
                    return new TurnGrip(
                            posture,
                            rig.joint(joint).name(),
                            pose().position(joint).plus(offset),
                            pointer,
                            () -> {
                                if (held.equals(creature())) {
                                    onClick.accept(vertex);
                                }
                            });
                });
    }
}
