package dev.bestiary.internal.pipeline.anatomy.body;

import dev.bestiary.blueprint.Coat;
import dev.bestiary.blueprint.Detail;
import dev.bestiary.blueprint.Knot;
import dev.bestiary.blueprint.Layer;
import dev.bestiary.internal.pipeline.anatomy.sketch.Pen;
import dev.bestiary.internal.util.Dice;
import dev.bestiary.internal.util.Numbers;
import java.util.List;

/** Locks of fur that break the outline: on the chest, the throat, the nape, the belly and the rump. */
final class Tufts {
    /**
     * A row of locks.
     *
     * @param along where it starts on the trunk, or beyond 1 on the neck
     * @param across 1 on the back, and -1 on the belly
     * @param from the least size of the coat at which it grows
     */
    private record Row(double along, double across, int locks, double length, double from) {}

    private static final List<Row> ROWS = List.of(
            new Row(1.25, -1, 3, 1.1, 0),
            new Row(1.9, 1, 2, 0.8, 0.6),
            new Row(0.6, -1, 3, 0.8, 0.85),
            new Row(0.12, 1, 2, 0.7, 1.1),
            new Row(0.85, 1, 3, 0.9, 1.35));

    /** The length of a lock at size 1, in girths, and the step to the next, in lengths. */
    private static final double LOCK = 0.42;

    private static final double STEP = 0.72;
    /** With +X toward the head and +Y out of the flesh. */
    private static final List<Knot> SHAPE =
            List.of(new Knot(0.45, -0.36, 0.36), new Knot(-0.1, 0.1, 0.24), new Knot(-0.7, 0.5, 0));

    private Tufts() {}

    static void grow(Site site, Landmarks body) {
        double size = site.get("size");
        Centerline run = body.trunk().then(body.neck.run());
        double trunk = body.trunk().length();
        Dice dice = site.part().dice("tufts");
        for (Row row : ROWS) {
            double unit = LOCK * row.length() * Math.sqrt(size) * Math.min(body.spine.girth(), 0.24);
            double start = row.along() <= 1 ? row.along() * trunk : trunk + (row.along() - 1) * (run.length() - trunk);
            for (int i = 0; i < row.locks() && size >= row.from(); i++) {
                Section place = run.at(Numbers.clamp((start - i * STEP * unit) / run.length(), 0, 1));
                boolean pale = row.across() < 0 && site.colors().look().bellyLine() > -0.8;
                Pen pen = place.penAt(
                        row.across(),
                        site.sketch(),
                        Layer.BODY,
                        Math.min(unit * dice.range(0.85, 1.15), 0.8 * place.radius()));
                // A belly that lies on the ground has no room for them.
                if (pen.at(0, 0).y() - site.body().ground > pen.unit()) {
                    pen.stroke(
                            Detail.Placement.ROOTED,
                            Coat.of(pale ? site.colors().belly() : site.colors().base()),
                            SHAPE.stream()
                                    .map(knot -> new Knot(knot.x(), row.across() * knot.y(), knot.radius()))
                                    .toList());
                }
            }
        }
    }
}
