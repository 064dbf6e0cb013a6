package dev.bestiary.app.studio.learn;

import dev.bestiary.Stages;
import dev.bestiary.Stages.Stage;
import dev.bestiary.app.studio.mode.Mode;
import dev.bestiary.app.studio.stage.Pointer;
import dev.bestiary.app.studio.ui.Box;
import dev.bestiary.app.studio.ui.FormLayout;
import dev.bestiary.app.studio.ui.Text;
import dev.bestiary.geometry.Bounds;
import dev.bestiary.options.Depth;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;

/** Step 7: the three ways to give z, seen from the side. */
final class DepthPage implements Page {
    /** The view, in radians. Seen squarely, a flat mesh ties exactly, and does not fight. */
    private static final float YAW = 0.6f;

    private static final float PITCH = -0.15f;
    private static final double FIRST_PULL = 0.5;
    private static final double MOST_MAGNIFIED = 16;
    /** The room round the creature for each unit of its depth, which the slant turns to the side. */
    private static final double ROOM_FOR_DEPTH = 0.24;
    /** The depth of the whole stack when it is pulled fully apart, as a share of the creature's longer side. */
    private static final double DEEPEST = 1.2;

    private final Lesson lesson;
    private double pull = FIRST_PULL;
    private double magnification = 1;

    DepthPage(Lesson lesson) {
        this.lesson = lesson;
    }

    @Override
    public String name() {
        return "Depth";
    }

    @Override
    public String title() {
        return "What lies in front";
    }

    @Override
    public String text() {
        return "Where two triangles have the same z, rounding decides which one we see: that is z-fighting. The thesis lets z rise with height. Layered depth gives each layer and each limb its own z.";
    }

    @Override
    public String caption() {
        return switch (lesson.creature().options().depth()) {
            case FLAT -> "Flat: overlapping parts fight for the same pixels";
            case HEIGHT -> "Height: the higher a part is at rest, the nearer it is";
            case LAYERED -> "Layered: far limbs, body, near limbs, face";
        };
    }

    @Override
    public String hint() {
        return isInPlane() ? "Drag the paper to orbit. Drag a limb over the body to see which wins" : "Drag to orbit";
    }

    @Override
    public Optional<Stage> stage() {
        return Optional.of(Stage.DEPTH);
    }

    @Override
    public void facts(FormLayout form) {
        DoubleSummaryStatistics z =
                Lesson.depths(Lesson.rest(lesson.mesh()), 0, lesson.mesh().vertexCount());
        form.fact("Layers", Text.count(lesson.creature().stages().runs().size()));
        form.fact("Furthest z", Text.format("%.3f", z.getMin()));
        form.fact("Nearest z", Text.format("%.3f", z.getMax()));
    }

    @Override
    public void controls(FormLayout form) {
        form.heading("Depth");
        PageControls.setting(
                form, lesson.specimen, 3, lesson.specimen.settings().depth(), DepthPage::meaning, (options, depth) -> {
                    pull = depth == Depth.FLAT ? 0 : pull; // Layers that are apart cannot fight.
                    return options.withDepth(depth);
                });
        form.slider(
                "Pull apart",
                "Moves the layers away from each other",
                100 * pull,
                0,
                100,
                "%.0f%%",
                share -> pull = Math.rint(share) / 100);
        form.slider(
                "Magnify z",
                "Multiplies every vertex's own z, to show the steps within a layer",
                magnification,
                1,
                MOST_MAGNIFIED,
                "× %.0f",
                times -> magnification = Math.rint(times));
        form.columns(2);
        form.button("Front", "Looks squarely at the creature (F)", lesson.camera()::front);
        form.button("Aslant", "Looks from one side, where depth shows", this::enter);
        PageControls.pose(form, lesson);
    }

    @Override
    public void reset() {
        pull = FIRST_PULL;
        magnification = 1;
    }

    @Override
    public void enter() {
        lesson.camera().turnTo(YAW, PITCH);
        pull = lesson.specimen.settings().depth() == Depth.FLAT ? 0 : pull;
    }

    @Override
    public void update(Box room) {
        float[] points = spread();
        DoubleSummaryStatistics z = Lesson.depths(points, 0, lesson.mesh().vertexCount());
        for (int i = 2; i < points.length && !isInPlane(); i += 3) {
            points[i] -= (float) (z.getMin() + z.getMax()) / 2;
        }
        lesson.frame(lesson.bounds(Lesson.ROOMY).grown(ROOM_FOR_DEPTH * (z.getMax() - z.getMin())), room);
        lesson.figure.show(lesson.creature(), points, lesson.creature().colorMap());
    }

    @Override
    public Optional<Mode.Grip> press(Pointer pointer) {
        // A limb that has left the plane is not where the pointer meets that plane.
        return isInPlane() ? lesson.grab(pointer) : Optional.empty();
    }

    private boolean isInPlane() {
        return pull == 0 && magnification == 1;
    }

    /** Returns the posed vertices, with z magnified and the layers apart. Layers of one depth stay together. */
    private float[] spread() {
        float[] points = lesson.mesh().skinned(lesson.pose());
        List<Stages.Run> runs = lesson.creature().stages().runs();
        List<Integer> depths =
                runs.stream().map(run -> run.layer().depth()).distinct().toList();
        Bounds box = lesson.mesh().bounds();
        double gap = pull * DEEPEST * Math.max(box.width(), box.height()) / depths.size();
        for (Stages.Run run : runs) {
            double shift = gap * depths.indexOf(run.layer().depth());
            for (int i = run.firstVertex(); i < run.firstVertex() + run.vertexCount(); i++) {
                points[3 * i + 2] = (float) (magnification * points[3 * i + 2] + shift);
            }
        }
        return points;
    }

    private static String meaning(Depth depth) {
        return switch (depth) {
            case LAYERED -> "A band of z for each layer, and a step for each limb";
            case HEIGHT -> "Higher is nearer, as in the thesis";
            case FLAT -> "Every z is 0, so overlapping parts fight";
        };
    }
}
