package dev.bestiary.app.studio.learn;

import com.jme3.math.ColorRGBA;
import dev.bestiary.Stages.Stage;
import dev.bestiary.app.studio.stage.Canvas;
import dev.bestiary.app.studio.ui.Box;
import dev.bestiary.app.studio.ui.Colors;
import dev.bestiary.app.studio.ui.FormLayout;
import dev.bestiary.app.studio.ui.Text;
import dev.bestiary.geometry.Vec2;
import java.util.List;
import java.util.Optional;

/** Step 3: the contours and their points. */
final class OutlinePage implements Page {
    private static final double FINEST = 0.01;
    private static final double COARSEST = 0.5;
    private static final float LINE = 1.4f;
    private static final float POINT = 3.4f;

    private final Lesson lesson;

    OutlinePage(Lesson lesson) {
        this.lesson = lesson;
    }

    @Override
    public String name() {
        return "Outline";
    }

    @Override
    public String title() {
        return "Tracing the skin";
    }

    @Override
    public String text() {
        return "Marching squares walks a grid from cell to cell, along the line where the density crosses 1. Interpolation slides each point onto that line; without it, the outline is a staircase. The points are then spaced again: close on curves, and up to one step apart elsewhere.";
    }

    @Override
    public String caption() {
        return "Each contour has a colour, and each dot becomes a vertex";
    }

    @Override
    public String hint() {
        return "Zoom in with the wheel, and pan with the right button, to see single points";
    }

    @Override
    public Optional<Stage> stage() {
        return Optional.of(Stage.OUTLINE);
    }

    @Override
    public void facts(FormLayout form) {
        List<List<Vec2>> contours = lesson.creature().stages().outlines();
        form.fact("Contours", Text.count(contours.size()));
        form.fact("Points", Text.count(contours.stream().mapToInt(List::size).sum()));
    }

    @Override
    public void controls(FormLayout form) {
        Specimen specimen = lesson.specimen;
        form.heading("Marching squares");
        PageControls.length(
                form,
                "Outline step",
                "The longest edge of the outline. The thesis has 0.05",
                specimen.settings().outlineStep(),
                FINEST,
                COARSEST,
                step -> specimen.set(specimen.settings().withOutlineStep(step)));
        PageControls.toggle(
                form,
                "Interpolation",
                "Slides each point onto the skin. Off, it stays midway between two nodes of the grid",
                specimen.settings().interpolation(),
                on -> specimen.set(specimen.settings().withInterpolation(on)));
        form.note("Thin flesh gets a finer grid whatever the step, so no limb is lost.");
    }

    @Override
    public void update(Box room) {
        lesson.frame(lesson.bounds(Lesson.SNUG), room);
    }

    @Override
    public void draw(Canvas canvas) {
        canvas.silhouette(lesson.triangles(lesson.unposed()));
        int index = 0;
        for (List<Vec2> contour : lesson.creature().stages().outlines()) {
            ColorRGBA color = Inks.nth(index++).rgba();
            canvas.loop(contour, LINE, color);
            ColorRGBA darker = color.clone().interpolateLocal(Colors.INK.rgba(), 0.5f);
            contour.forEach(point -> canvas.speck(point, POINT, darker));
        }
    }
}
