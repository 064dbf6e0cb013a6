package dev.bestiary.app.studio.learn;

import dev.bestiary.Creature;
import dev.bestiary.app.studio.stage.Canvas;
import dev.bestiary.app.studio.ui.Text;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.options.Skinning;
import dev.bestiary.options.Weighting;
import dev.bestiary.rig.Pose;
import dev.bestiary.rig.Rig;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * A short task on one of the lab's pages, which checks itself.
 *
 * @param idea what it has shown, for when it is solved
 * @param setUp breaks what is to be mended, in a lab that is otherwise as it is at first
 * @param marks draws any target on the stage
 */
record Exercise(
        String name,
        String task,
        String hint,
        String idea,
        Page page,
        Runnable setUp,
        Supplier<Verdict> check,
        Consumer<Canvas> marks) {
    /** The ring is where the vertex would be with this much of the elbow. */
    private static final double RING_WEIGHT = 0.3;

    private static final int RING_COLUMN = 5;
    private static final int RING_VERTEX = RING_COLUMN * Strip.ROWS + 1;

    static final double BENT = 70;
    static final double FOLDED_BACK = 140;
    private static final double MOST_STRETCH = 2;
    private static final double MOST_LOST = 0.03;

    /** Whether it is solved, and if not, what is still wrong. */
    record Verdict(boolean solved, String lack) {
        static final Verdict WAITING = new Verdict(false, "One moment…");
    }

    static List<Exercise> all(
            Lesson lesson, StripPage strip, MatricesPage matrices, PaintPage paint, ComparePage compare) {
        return List.of(
                ring(lesson, strip),
                sums(lesson, strip),
                bind(lesson, matrices),
                elbow(lesson, paint),
                area(lesson, compare));
    }

    private static Exercise ring(Lesson lesson, StripPage page) {
        Strip wanted = Strip.USUAL
                .with(Strip.ELBOW, RING_COLUMN, RING_WEIGHT)
                .with(Strip.SHOULDER, RING_COLUMN, 1 - RING_WEIGHT);
        return new Exercise(
                "Hit the ring",
                "Move the white vertex of column 6 into the pink ring. Change only its weights.",
                "Drag the slider \"Elbow weight\". The vertex slides along the line between the blue and the green dot.",
                "A vertex always lies on the straight line between its two places. That line cuts the corner, so a bend grows thin.",
                page,
                () -> lesson.ofStrip.set(Strip.ELBOW, RING_VERTEX),
                () -> {
                    double miss = ringed(lesson.strip(), bent(Strip.RIG, BENT))
                            .distance(ringed(wanted, bent(Strip.RIG, BENT)));
                    return new Verdict(miss < 0.08, "The vertex is not in the ring yet");
                },
                canvas -> canvas.circle(ringed(wanted, lesson.pose()), 10 * canvas.point(), 2.5f, Inks.PINK.rgba()));
    }

    private static Exercise sums(Lesson lesson, StripPage page) {
        return new Exercise(
                "Find the wrong weights",
                "No joint is turned, but the skin has left its bones. Repair the weights that are wrong.",
                "Look at the row \"Sum\". Click a weight in the table, type a new one, and press Enter.",
                "Weights must add up to 1. A larger sum pushes a vertex away from (0, 0), and a smaller one pulls it there.",
                page,
                () -> {
                    page.setKeepsSum(false);
                    lesson.twoBones.rest();
                    lesson.setStrip(Strip.USUAL.with(Strip.SHOULDER, 2, 0.4).with(Strip.SHOULDER, 6, 0.4));
                },
                () -> {
                    long wrong = IntStream.range(0, Strip.COLUMNS)
                            .filter(column -> !lesson.strip().addsUp(column))
                            .count();
                    return new Verdict(
                            wrong == 0, wrong + (wrong == 1 ? " column is" : " columns are") + " still wrong");
                },
                canvas -> {});
    }

    private static Exercise bind(Lesson lesson, MatricesPage page) {
        return new Exercise(
                "Repair M",
                "In the rest pose, M must change nothing: it has 1 on the diagonal, and 0 everywhere else. Two rules are broken. Repair them.",
                "M is World × Inverse bind. At rest, Bind must be the same as World.",
                "At rest, the inverse bind matrix cancels the world matrix. So M holds only what has changed since then.",
                page,
                () -> {
                    lesson.ofStrip.set(Strip.ELBOW, 4 * Strip.ROWS);
                    lesson.twoBones.rest();
                    lesson.setRules(Rules.KEPT.withInverseBind(false).withBind(0, 40));
                },
                () -> {
                    Rules rules = lesson.rules();
                    boolean right = rules.inverseBind() && !rules.movesBind();
                    return new Verdict(
                            right && rules.sum() == 1,
                            right ? "M is right, but the weights are not" : "M still moves the skin at rest");
                },
                canvas -> {});
    }

    private static Exercise elbow(Lesson lesson, PaintPage page) {
        return new Exercise(
                "Mend this elbow",
                Text.format(
                        "Each vertex follows only one joint, so the elbow folds inside and tears outside. Paint it until, at %.0f°, nothing is folded and the stretch is under × %.0f.",
                        BENT, MOST_STRETCH),
                "Choose Smooth, and rub over the elbow a few times.",
                "When weights change slowly, many triangles share the bend, and each has little to do.",
                page,
                () -> {
                    page.setBrushSize(0.2);
                    lesson.specimen.setStandIn(Strip.ARM);
                    lesson.specimen.set(Specimen.DEFAULTS.withWeighting(Weighting.RIGID));
                },
                () -> lesson.showsArm() && lesson.creature().options().weighting() == Weighting.RIGID
                        ? mended(lesson.creature())
                        : Verdict.WAITING,
                canvas -> {});
    }

    private static Exercise area(Lesson lesson, ComparePage page) {
        return new Exercise(
                "Keep it thick",
                Text.format(
                        "At %.0f°, this elbow grows thin, though its weights are smooth. Change copy B until it loses less than %.0f%% of its area.",
                        FOLDED_BACK, 100 * MOST_LOST),
                "Other weights lose area too, or tear the skin. Try another method.",
                "The mean of two places is nearer to the joint than both. The mean of two turns is still a turn, so it keeps the distance.",
                page,
                () -> {
                    page.show(Collections.nCopies(2, new ComparePage.Choice("Smoothed", Skinning.LINEAR)));
                    lesson.specimen.setStandIn(Strip.ARM);
                    lesson.twoBones.setTurn("elbow", FOLDED_BACK);
                },
                () -> (lesson.showsArm() ? page.strain(1, bent(lesson.rig(), FOLDED_BACK)) : Optional.<Strain>empty())
                        .map(strain -> new Verdict(
                                strain.lostArea() < MOST_LOST,
                                Text.format("At %.0f°, B loses %s of its area", FOLDED_BACK, strain.lostPercent())))
                        .orElse(Verdict.WAITING),
                canvas -> {});
    }

    /** Judges an arm in the exercise's own pose, so that straightening it solves nothing. */
    static Verdict mended(Creature arm) {
        Strain strain = Strain.of(
                arm.mesh().triangles(), Lesson.rest(arm.mesh()), arm.mesh().skinned(bent(arm.rig(), BENT)));
        int folded = strain.count(Strain.Kind.FOLDED);
        return new Verdict(
                folded == 0 && strain.worstStretch() < MOST_STRETCH,
                Text.format("At %.0f°: %d folded, stretch × %.2f", BENT, folded, strain.worstStretch()));
    }

    private static Vec2 ringed(Strip strip, Pose pose) {
        return new Blending(strip.binding(), pose).blend(RING_VERTEX).mean();
    }

    private static Pose bent(Rig rig, double degrees) {
        Pose pose = new Pose(rig);
        pose.setAngle(Strip.ELBOW, Math.toRadians(degrees));
        return pose;
    }
}
