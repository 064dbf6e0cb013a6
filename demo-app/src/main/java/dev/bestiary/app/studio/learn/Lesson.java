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
import dev.bestiary.options.Skinning;
import dev.bestiary.rig.Pose;
import dev.bestiary.rig.Rig;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What all pages work with: the specimen or the strip, its pose, what is chosen on it, and the camera. */
final class Lesson {
    /** The room round a creature at rest, as a share of its size: for one that stays so, and one that is posed. */
    static final double SNUG = 0.03;

    static final double ROOMY = 0.08;

    /** The z from one pressed layer to the next, as a share of the width: several times the lift of wires. */
    private static final double LAYER_STEP = 0.0015;

    /** How near the pointer must come to a vertex from outside the skin, in points. */
    private static final float REACH = 12;

    /** The strip's vertex at first: on the outside of the bend, where the two joints disagree most. */
    private static final int FIRST_VERTEX = 4 * Strip.ROWS;

    /** Room for the arm with its elbow bent. */
    private static final Bounds ARM_ROOM = new Bounds(-0.3, -0.35, 2.3, 1.3);

    final Workbench bench;
    final Executor worker = Newest.worker("lesson");
    final Specimen specimen;
    /** The strip and the arm share a pose. */
    final LessonPose twoBones = new LessonPose();

    final Selection ofCreature = new Selection(0, 0);
    final Selection ofStrip = new Selection(Strip.ELBOW, FIRST_VERTEX);
    /** The specimen in a texture, for the page that is open. */
    final TexturedMesh figure;

    final HeatMap heat;

    private final LessonPose creaturePose = new LessonPose();
    private Strip strip = Strip.USUAL;
    private Rules rules = Rules.KEPT;
    private boolean onStrip;
    private boolean inExercise;
    private Bounds reached = Bounds.EMPTY;
    private @Nullable Creature meshed;
    private @Nullable PosedTriangles triangles;

    Lesson(Workbench bench) {
        this.bench = bench;
        specimen = new Specimen(worker, bench.status()::complain);
        figure = new TexturedMesh(bench);
        heat = new HeatMap(figure);
        resetTwoBones();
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

    Strip strip() {
        return strip;
    }

    void setStrip(Strip next) {
        strip = next;
    }

    Rules rules() {
        return rules;
    }

    void setRules(Rules next) {
        reached = next.equals(rules) || bench.ui().isInGesture() ? reached : Bounds.EMPTY;
        rules = next;
    }

    boolean isOnStrip() {
        return onStrip;
    }

    void setOnStrip(boolean on) {
        reached = on == onStrip ? reached : Bounds.EMPTY;
        onStrip = on;
    }

    /** Tells whether the controls that would skip an exercise's work are hidden. */
    boolean isInExercise() {
        return inExercise;
    }

    void setInExercise(boolean on) {
        inExercise = on;
    }

    boolean showsArm() {
        return !onStrip && Strip.isArm(creature().blueprint());
    }

    boolean showsTwoBones() {
        return onStrip || showsArm();
    }

    void resetTwoBones() {
        twoBones.rest();
        twoBones.setTurn("elbow", Exercise.BENT);
    }

    Rig rig() {
        return onStrip ? Strip.RIG : creature().rig();
    }

    Binding binding() {
        return onStrip ? strip.binding() : Binding.of(creature());
    }

    Selection selection() {
        return onStrip ? ofStrip : ofCreature;
    }

    LessonPose posture() {
        return showsTwoBones() ? twoBones : creaturePose;
    }

    Pose pose() {
        return showsTwoBones() ? twoBones.pose(rig()) : creaturePose.pose(rig(), specimen.clip());
    }

    /** Starts or stops the body's own motion: a creature's gait, or the swing of an elbow. */
    void togglePlay() {
        if (showsTwoBones()) {
            twoBones.toggleSwing("elbow");
        } else {
            creaturePose.setPlaying(!creaturePose.isPlaying());
        }
    }

    /** Returns x, y, z for each vertex of the specimen in the student's pose, {@linkplain #pressed pressed}. */
    float[] posed() {
        return posed(Skinning.LINEAR);
    }

    float[] posed(Skinning method) {
        return pressed(creature(), mesh().skinned(pose(), method));
    }

    /** Returns x, y, z for each vertex at rest, {@linkplain #pressed pressed}. */
    float[] unposed() {
        return pressed(creature(), rest(mesh()));
    }

    /**
     * Presses the layers into a thin stack in their own order, whatever the depth setting. Then none fights another, and
     * perspective does not part the skin from the marks that are drawn at z = 0.
     */
    static float[] pressed(Creature creature, float[] points) {
        List<Stages.Run> runs = creature.stages().runs();
        double step = LAYER_STEP * creature.mesh().bounds().width();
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
        return OrbitCamera.padded(showsArm() && margin > SNUG ? ARM_ROOM : mesh().bounds(), margin);
    }

    /** Frames a box of the plane in a part of the stage. */
    void frame(Bounds box, Box room) {
        Box view = camera().view();
        double unit = Math.max(box.width() / Math.max(1, room.width()), box.height() / Math.max(1, room.height()));
        double left = box.center().x() - unit * (room.x() + room.width() / 2 - view.x());
        double top = box.center().y() + unit * (room.y() + room.height() / 2 - view.y());
        camera().frame(new Bounds(left, top - unit * view.height(), left + unit * view.width(), top));
    }

    /** Frames a box, and any vertices outside it. During a drag the frame stays, and during a swing it only grows. */
    void frameAll(Bounds least, float[] points, Box room) {
        if (!bench.ui().isInGesture() || reached.equals(Bounds.EMPTY)) {
            reached = posture().isMoving() ? reached.union(least) : least;
            for (int i = 0; i < points.length; i += 3) {
                reached = reached.union(Bounds.around(points[i], points[i + 1], SNUG * least.width()));
            }
        }
        frame(reached, room);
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

    /** Returns how far from a vertex a click outside the skin still means it, in units. */
    double reach() {
        return REACH * camera().unitsPerPoint();
    }

    /** Takes hold of the limb under the pointer. A click in place of a drag chooses the vertex and its main joint. */
    Optional<Mode.Grip> grab(Pointer pointer) {
        Blending blending = new Blending(binding(), pose());
        return grab(
                pointer,
                blending,
                vertex -> selection().set(blending.blend(vertex).heaviest(), vertex));
    }

    /** Does the same, but only reports the vertex of a click. */
    Optional<Mode.Grip> grab(Pointer pointer, Blending blending, IntConsumer onClick) {
        return grab(pointer, blending.binding(), blending.points(), Vec2.ZERO, onClick);
    }

    /** Does the same on a copy whose vertices have been shifted by an offset. */
    Optional<Mode.Grip> grab(Pointer pointer, Binding binding, float[] points, Vec2 offset, IntConsumer onClick) {
        return pointer.on(0)
                .flatMap(place -> binding.vertexAt(place, points, reach()))
                .map(vertex -> {
                    int joint = new Blending(binding, pose()).blend(vertex).heaviest();
                    Rig rig = binding.rig();
                    while (Joints.isOfEye(rig.joint(joint).role())) {
                        joint = rig.joint(joint).parent();
                    }
                    return new TurnGrip(
                            posture(),
                            rig.joint(joint).name(),
                            pose().position(joint).plus(offset),
                            pointer,
                            () -> {
                                if (rig.joints().equals(rig().joints())
                                        && binding.vertexCount() == binding().vertexCount()) {
                                    onClick.accept(vertex);
                                }
                            });
                });
    }
}
