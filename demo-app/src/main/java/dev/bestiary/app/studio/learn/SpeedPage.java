package dev.bestiary.app.studio.learn;

import com.simsilica.lemur.HAlignment;
import dev.bestiary.Stages.Stage;
import dev.bestiary.app.studio.ui.Box;
import dev.bestiary.app.studio.ui.Colors;
import dev.bestiary.app.studio.ui.FormLayout;
import dev.bestiary.app.studio.ui.Painter;
import dev.bestiary.app.studio.ui.Text;
import dev.bestiary.app.studio.ui.TextStyle;
import dev.bestiary.app.studio.ui.Widgets.State;
import dev.bestiary.app.studio.work.Newest;
import dev.bestiary.app.sweep.Sweep;
import dev.bestiary.app.sweep.Timing;
import dev.bestiary.app.sweep.Trial;
import java.util.List;

/** The thesis's performance test, as three charts of stacked bars. */
final class SpeedPage implements Page {
    /** The share of its place that a bar fills. */
    private static final float BAR = 0.6f;

    private static final float CHART_GAP = 10;
    private static final List<Stage> STAGES = List.of(Stage.values());
    private static final List<Sweep> SWEEPS = List.of(Sweep.values());

    private final Lesson lesson;
    private final Newest<Trial> runner = new Newest<>(Newest.worker("performance test"));
    private Trial trial = new Trial(Trial.USUAL_ROUNDS);
    private Sweep tabled = Sweep.SEGMENTS;

    SpeedPage(Lesson lesson) {
        this.lesson = lesson;
    }

    @Override
    public String name() {
        return "Speed";
    }

    @Override
    public String title() {
        return "The thesis's test";
    }

    @Override
    public String text() {
        return "Madis Janno's thesis (2018) times a plain worm while it varies one thing: the outline step, the interior spacing, or the number of segments. This runs the same three sweeps here, with the thesis's settings. Its own program took 84 ms for a whole creature on a 2018 desktop, 70 of them for the mesh.";
    }

    @Override
    public String caption() {
        return "Milliseconds to make one worm, stage by stage";
    }

    @Override
    public String hint() {
        return runner.isBusy()
                ? "The bars settle as the rounds go by"
                : "Press Run the test. Other programs that are busy will slow it";
    }

    @Override
    public void facts(FormLayout form) {
        form.fact("Each bar", "best of " + Trial.USUAL_ROUNDS + " rounds");
        for (int i = 0; i < STAGES.size(); i++) {
            if (i % 2 == 0) {
                form.columns(2);
            }
            Stage stage = STAGES.get(i);
            PageControls.key(
                    form, Inks.nth(i).rgba(), stage == Stage.MESH ? "Triangles" : Text.label(stage.name()), "");
        }
    }

    @Override
    public void controls(FormLayout form) {
        form.heading("Performance test");
        form.columns(2);
        form.button(
                "Run the test",
                "Makes each worm " + Trial.USUAL_ROUNDS + " times, and takes the best time of each stage",
                State.enabled(!runner.isBusy()),
                this::run);
        form.button(
                "Cancel",
                "Stops the test, and keeps what it has measured",
                State.enabled(runner.isBusy()),
                trial::cancel);
        double progress = trial.progress();
        form.cell(TextStyle.BODY.line(), box -> {
            Painter painter = lesson.painter();
            painter.plate(box, Colors.WELL.rgba());
            if (progress > 0) {
                painter.plate(box.leftPart((float) progress * box.width()), Colors.SELECTION.rgba());
            }
            String state = runner.isBusy()
                    ? Text.format("%.0f%%", 100 * progress)
                    : progress == 1
                            ? "Done"
                            : progress == 0 ? "Not run yet" : Text.format("Cancelled at %.0f%%", 100 * progress);
            painter.text(box, state, TextStyle.SMALL, Colors.TEXT, HAlignment.Center);
        });
        form.heading("Results");
        form.choice("Sweep", "The sweep that the table lists", SWEEPS, tabled, sweep -> tabled = sweep);
        boolean segments = tabled == Sweep.SEGMENTS;
        PageControls.row(form, Colors.QUIET, "Setting", "Vertices", "ms", segments ? "ms each" : "Mesh ms");
        for (Timing timing : trial.timings(tabled)) {
            PageControls.row(
                    form,
                    Colors.TEXT,
                    Text.plain(timing.setting()),
                    Text.count(timing.vertices()),
                    Text.format("%.2f", timing.totalMillis()),
                    Text.format(
                            "%.2f", segments ? timing.totalMillis() / timing.setting() : timing.millis(Stage.MESH)));
        }
    }

    @Override
    public void update(Box room) {
        runner.poll(done -> {}, lesson.bench.status()::complain);
    }

    /** A test that went on would slow whatever comes next, and be slowed by it. */
    @Override
    public void exit() {
        trial.cancel();
    }

    @Override
    public boolean isBusy() {
        return runner.isBusy();
    }

    @Override
    public void overStage(Box room) {
        float height = room.height() / SWEEPS.size();
        float top = room.y();
        for (Sweep sweep : SWEEPS) {
            chart(new Box(room.x(), top, room.width(), height - CHART_GAP), sweep);
            top += height;
        }
    }

    private void run() {
        Trial next = new Trial(Trial.USUAL_ROUNDS);
        trial = next;
        runner.request(() -> {
            next.run();
            return next;
        });
    }

    private void chart(Box box, Sweep sweep) {
        Painter painter = lesson.painter();
        float line = TextStyle.SMALL.line();
        painter.text(
                box.topPart(TextStyle.STRONG.line()),
                Text.label(sweep.name()),
                TextStyle.STRONG,
                Colors.INK,
                HAlignment.Left);
        float floor = box.bottom() - line;
        float tallest = box.height() - TextStyle.STRONG.line() - 2 * line;
        painter.fill(new Box(box.x(), floor, box.width(), 1), Colors.CAPTION.rgba());
        List<Timing> timings = trial.timings(sweep);
        double slowest = timings.stream().mapToDouble(Timing::totalMillis).max().orElse(1);
        float width = box.width() / sweep.settings().size();
        for (int i = 0; i < sweep.settings().size(); i++) {
            Box place = new Box(box.x() + i * width, floor + 1, width, line);
            painter.text(
                    place, Text.plain(sweep.settings().get(i)), TextStyle.SMALL, Colors.CAPTION, HAlignment.Center);
            if (i < timings.size()) {
                float top = floor;
                for (int stage = 0; stage < STAGES.size(); stage++) {
                    float height = (float) (tallest * timings.get(i).millis(STAGES.get(stage)) / slowest);
                    top -= height;
                    painter.fill(
                            new Box(place.x(), top, width, height).centered(BAR * width, height),
                            Inks.nth(stage).rgba());
                }
                String total = Text.format("%.1f", timings.get(i).totalMillis());
                painter.text(
                        new Box(place.x(), top - line, width, line),
                        total,
                        TextStyle.SMALL,
                        Colors.INK,
                        HAlignment.Center);
            }
        }
    }
}
