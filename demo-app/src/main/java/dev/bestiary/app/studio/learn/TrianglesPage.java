package dev.bestiary.app.studio.learn;

import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import dev.bestiary.SkinnedMesh;
import dev.bestiary.Stages.Stage;
import dev.bestiary.app.studio.stage.Canvas;
import dev.bestiary.app.studio.stage.PosedTriangles;
import dev.bestiary.app.studio.ui.Box;
import dev.bestiary.app.studio.ui.Colors;
import dev.bestiary.app.studio.ui.FormLayout;
import dev.bestiary.app.studio.ui.Text;
import dev.bestiary.options.Interior;
import dev.bestiary.options.Options;
import java.nio.IntBuffer;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Step 4: the triangulation, with its thin triangles marked. */
final class TrianglesPage implements Page {
    /** A triangle is thin if it has an angle under this many degrees. */
    private static final double THIN = 20;

    private static final double CLOSEST = 0.03;
    private static final double WIDEST = 1;

    private final Lesson lesson;
    private @Nullable SkinnedMesh examined;
    /** Where each thin triangle starts in the index buffer. */
    private List<Integer> thin = List.of();

    TrianglesPage(Lesson lesson) {
        this.lesson = lesson;
    }

    @Override
    public String name() {
        return "Triangles";
    }

    @Override
    public String title() {
        return "Filling the outline";
    }

    @Override
    public String text() {
        return "A graphics card draws only triangles. A constrained Delaunay triangulation fills the outline with them. A mesh bends only at its vertices, so we add points inside.";
    }

    @Override
    public String caption() {
        return Text.format("Orange triangles have an angle under %.0f°", THIN);
    }

    @Override
    public String hint() {
        return "Change the interior points, and watch the thin triangles come and go";
    }

    @Override
    public Optional<Stage> stage() {
        return Optional.of(Stage.MESH);
    }

    @Override
    public void facts(FormLayout form) {
        SkinnedMesh mesh = lesson.mesh();
        int outline = lesson.creature().stages().outlines().stream()
                .mapToInt(List::size)
                .sum();
        form.fact("Vertices", Text.count(mesh.vertexCount()));
        form.fact("Interior points", Text.count(mesh.vertexCount() - outline));
        form.fact("Triangles", Text.count(mesh.triangleCount()));
        form.fact(
                "Thin triangles", Text.format("%,d (%.0f%%)", thin.size(), 100.0 * thin.size() / mesh.triangleCount()));
    }

    @Override
    public void controls(FormLayout form) {
        Specimen specimen = lesson.specimen;
        Interior interior = specimen.settings().interior();
        form.heading("Interior points");
        PageControls.setting(form, specimen, 2, interior, TrianglesPage::meaning, Options::withInterior);
        if (interior == Interior.GRID || interior == Interior.GRADED) {
            PageControls.length(
                    form,
                    "Interior spacing",
                    "The spacing of the grid, or the widest of graded points. The thesis has 0.2",
                    specimen.settings().interiorSpacing(),
                    CLOSEST,
                    WIDEST,
                    spacing -> specimen.set(specimen.settings().withInteriorSpacing(spacing)));
        }
        form.note(meaning(interior) + ".");
    }

    @Override
    public void update(Box room) {
        lesson.frame(lesson.bounds(Lesson.SNUG), room);
        SkinnedMesh mesh = lesson.mesh();
        if (!mesh.equals(examined)) {
            examined = mesh;
            float[] rest = Lesson.rest(mesh);
            IntBuffer corners = mesh.triangles();
            thin = IntStream.range(0, mesh.triangleCount())
                    .mapToObj(triangle -> 3 * triangle)
                    .filter(first -> Triangle.of(corners, first, rest).sharpest() < THIN)
                    .toList();
        }
    }

    @Override
    public void draw(Canvas canvas) {
        PosedTriangles mesh = lesson.triangles(lesson.unposed());
        double width = lesson.mesh().bounds().width();
        canvas.clay(mesh);
        IntBuffer corners = lesson.mesh().triangles();
        ColorRGBA mark = Inks.ORANGE.rgba();
        for (int first : thin) {
            for (int corner = first; corner < first + 3; corner++) {
                Vector3f point = mesh.point(corners.get(corner), (float) (canvas.lift() * width / 2));
                canvas.onSkin().corner(point.x, point.y, point.z, mark);
            }
        }
        canvas.wires(mesh, width, Colors.INK.rgba());
    }

    private static String meaning(Interior interior) {
        return switch (interior) {
            case NONE -> "Only the outline's points";
            case BALL_CENTERS -> "A point at the centre of each ball, and along the axis of each cone";
            case GRID -> "Points on an even grid, as in the thesis";
            case GRADED -> "Rings of points that move inward from the outline, each wider spaced than the last";
        };
    }
}
