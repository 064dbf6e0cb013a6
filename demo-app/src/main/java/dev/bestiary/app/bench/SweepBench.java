package dev.bestiary.app.bench;

import dev.bestiary.Stages.Stage;
import dev.bestiary.app.sweep.Sweep;
import dev.bestiary.app.sweep.Timing;
import dev.bestiary.app.sweep.Trial;
import java.time.Duration;
import java.util.List;

/** Reports the thesis's three sweeps. */
public final class SweepBench {
    private static final List<Stage> SHOWN = List.of(Stage.OUTLINE, Stage.MESH, Stage.WEIGHTS, Stage.TEXTURE);

    private SweepBench() {}

    public static void measure(Duration warmUp, Report report) {
        WarmUp.run(warmUp, round -> new Trial(1).run());
        Trial trial = new Trial(warmUp.isZero() ? 1 : Trial.USUAL_ROUNDS);
        trial.run();
        for (Sweep sweep : Sweep.values()) {
            String name = Report.key(sweep).replace('_', ' ');
            report.heading(
                    "%-17s %9s %9s %9s %9s %9s %9s",
                    name, "vertices", "outline", "mesh", "weights", "texture", "total ms");
            for (Timing timing : trial.timings(sweep)) {
                Report part = report.part("sweeps");
                part.json()
                        .put("sweep", name)
                        .put("setting", timing.setting())
                        .put("vertices", timing.vertices())
                        .put("totalMs", Report.rounded(timing.totalMillis()));
                for (Stage stage : Stage.values()) {
                    part.json()
                            .withObjectProperty("stagesMs")
                            .put(Report.key(stage), Report.rounded(timing.millis(stage)));
                }
                List<Double> shown = SHOWN.stream().map(timing::millis).toList();
                report.line(
                        "%-17s %9d %9.3f %9.3f %9.3f %9.3f %9.3f",
                        timing.setting(),
                        timing.vertices(),
                        shown.get(0),
                        shown.get(1),
                        shown.get(2),
                        shown.get(3),
                        timing.totalMillis());
            }
        }
    }
}
