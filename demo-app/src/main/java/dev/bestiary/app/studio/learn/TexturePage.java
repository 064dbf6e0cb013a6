package dev.bestiary.app.studio.learn;

import dev.bestiary.Bitmap;
import dev.bestiary.Creature;
import dev.bestiary.Stages.Stage;
import dev.bestiary.app.studio.stage.Canvas;
import dev.bestiary.app.studio.stage.Pointer;
import dev.bestiary.app.studio.ui.Box;
import dev.bestiary.app.studio.ui.Colors;
import dev.bestiary.app.studio.ui.FormLayout;
import dev.bestiary.app.studio.ui.Text;
import dev.bestiary.app.studio.ui.TextStyle;
import dev.bestiary.geometry.Bounds;
import dev.bestiary.geometry.Vec2;
import java.nio.FloatBuffer;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Step 6: the creature over its two maps. */
final class TexturePage implements Page {
    private static final List<Integer> SIZES = List.of(128, 256, 512, 1024);
    /** The gap between pictures, as a share of a map's side. */
    private static final double GAP = 0.05;

    private static final float WIRE_OPACITY = 0.45f;
    private static final float DOT = 4;

    private final Lesson lesson;
    private final TexturedMesh colors;
    private final TexturedMesh normals;
    private boolean wires;
    private boolean wearsNormals;
    private int hovered = -1;

    TexturePage(Lesson lesson) {
        this.lesson = lesson;
        colors = new TexturedMesh(lesson.bench);
        normals = new TexturedMesh(lesson.bench);
    }

    @Override
    public String name() {
        return "Texture";
    }

    @Override
    public String title() {
        return "Painting the atlas";
    }

    @Override
    public String text() {
        return "Each layer is painted into its own part of one image, the atlas. A vertex keeps its place there, its UV, so the paint moves with the mesh. The normal map says which way the skin would face if it were round.";
    }

    @Override
    public String caption() {
        return "Point at the creature to find the same place in its maps";
    }

    @Override
    public String hint() {
        return "Point at the creature or at a map. Zoom in with the wheel to see the texels";
    }

    @Override
    public Optional<Stage> stage() {
        return Optional.of(Stage.TEXTURE);
    }

    @Override
    public void facts(FormLayout form) {
        Bitmap map = lesson.creature().colorMap();
        form.fact("Each map", map.width() + " × " + map.height());
        form.fact("Texels", Text.count((long) map.width() * map.height()));
        form.fact(
                "Parts of the atlas",
                Text.count(lesson.creature().stages().runs().size()));
    }

    @Override
    public void controls(FormLayout form) {
        Specimen specimen = lesson.specimen;
        form.heading("Texture size");
        form.segments(
                SIZES.size(),
                SIZES,
                specimen.settings().textureSize(),
                Object::toString,
                size -> "Paints maps of " + size + " texels a side",
                size -> specimen.set(specimen.settings().withTextureSize(size)));
        form.heading("Show");
        PageControls.toggle(
                form, "Triangles on the maps", "Draws each triangle where its UVs put it", wires, on -> wires = on);
        PageControls.toggle(
                form,
                "Wear the normal map",
                "Red is right, green is up, and blue is toward you",
                wearsNormals,
                on -> wearsNormals = on);
    }

    @Override
    public void update(Box room) {
        Creature creature = lesson.creature();
        lesson.figure.show(creature, lesson.unposed(), wearsNormals ? creature.normalMap() : creature.colorMap());
        colors.show(square(0), creature.colorMap());
        normals.show(square(1), creature.normalMap());
        lesson.frame(
                lesson.bounds(Lesson.SNUG).union(square(0)).union(square(1)),
                room.topPart(room.height() - TextStyle.BODY.line()));
    }

    @Override
    public void exit() {
        colors.hide();
        normals.hide();
    }

    @Override
    public void hover(@Nullable Pointer pointer) {
        hovered = pointer == null
                ? -1
                : pointer.on(0)
                        .flatMap(place -> lesson.binding()
                                .vertexAt(place, Lesson.rest(lesson.mesh()), 0)
                                .or(() -> lesson.binding().vertexAt(place, unwrapped(0), 0))
                                .or(() -> lesson.binding().vertexAt(place, unwrapped(1), 0)))
                        .orElse(-1);
    }

    @Override
    public void overStage(Box room) {
        for (int map = 0; map < 2; map++) {
            Vec2 foot = new Vec2(square(map).center().x(), square(map).minY());
            lesson.label(foot, 3, map == 0 ? "Colour map" : "Normal map", TextStyle.BODY, Colors.CAPTION, room);
        }
    }

    @Override
    public void draw(Canvas canvas) {
        for (int map = 0; map < 2; map++) {
            Bounds box = square(map);
            canvas.loop(
                    List.of(
                            new Vec2(box.minX(), box.minY()),
                            new Vec2(box.maxX(), box.minY()),
                            new Vec2(box.maxX(), box.maxY()),
                            new Vec2(box.minX(), box.maxY())),
                    1,
                    Colors.CAPTION.rgba());
            float[] points = unwrapped(map);
            if (wires) {
                canvas.wires(
                        lesson.triangles(points), box.width(), Colors.INK.rgba().setAlpha(WIRE_OPACITY));
            }
            if (hovered >= 0 && hovered < lesson.mesh().vertexCount()) {
                Vec2 onSkin = Triangle.place(Lesson.rest(lesson.mesh()), hovered);
                canvas.line(onSkin, Triangle.place(points, hovered), 1.5f, Inks.PINK.rgba());
                canvas.dot(onSkin, DOT, Inks.PINK.rgba());
                canvas.dot(Triangle.place(points, hovered), DOT, Inks.PINK.rgba());
            }
        }
    }

    /** Returns where the colour map (0) or the normal map (1) lies, under the creature. */
    private Bounds square(int map) {
        Bounds body = lesson.bounds(Lesson.SNUG);
        double side = Math.max(body.width() / 2, body.height());
        double left = body.center().x() + (map == 0 ? -1 - GAP / 2 : GAP / 2) * side;
        double top = body.minY() - GAP * side;
        return new Bounds(left, top - side, left + side, top);
    }

    /** Returns x, y, z for each vertex, at its UV on a map. */
    private float[] unwrapped(int map) {
        Bounds box = square(map);
        FloatBuffer uvs = lesson.mesh().uvs();
        float[] points = new float[3 * lesson.mesh().vertexCount()];
        for (int i = 0; i < points.length / 3; i++) {
            points[3 * i] = (float) (box.minX() + uvs.get(2 * i) * box.width());
            points[3 * i + 1] = (float) (box.minY() + uvs.get(2 * i + 1) * box.height());
        }
        return points;
    }
}
