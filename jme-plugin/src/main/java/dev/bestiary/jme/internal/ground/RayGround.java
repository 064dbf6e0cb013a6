package dev.bestiary.jme.internal.ground;

import com.jme3.scene.Spatial;
import java.util.Arrays;
import java.util.function.Predicate;

/**
 * The ground that rays find on a spatial.
 *
 * <p>Heights are kept at posts along the plane, and are found outward from the creature: each ray starts a climbable
 * step above the ground at the post before. So the row of posts follows the surface that the creature stands on, up any
 * slope and under any overhang. Between two posts the ground is straight if a third ray agrees, and is otherwise found
 * at finer marks as it is asked for. A creature that stands still casts no rays.
 */
final class RayGround implements PlaneGround {
    /** The highest step that counts as ground, as a share of the creature's height. */
    private static final double CLIMB = 0.6;
    /** The distance between posts, in the same measure. */
    private static final double SPACING = 0.3;
    /** The error that is let pass, in the same measure. */
    private static final double TOLERANCE = 0.0005;

    /** How many posts are kept. A power of two. */
    private static final int POSTS = 128;
    /** How many parts the span between two posts has, where the ground is not straight. */
    private static final int MARKS = 32;
    /** Past this many spatials, watching them for a move costs more than starting afresh. */
    private static final int MOST_WATCHED = 24;

    private static final double UNKNOWN = Double.POSITIVE_INFINITY;

    private enum Span {
        UNSEEN,
        STRAIGHT,
        BROKEN
    }

    private final Probe probe;
    private final Plane plane;
    private final double climb;
    private final double spacing;
    private final double tolerance;

    // Rings, which hold the posts from first to last.
    private final double[] heights = new double[POSTS];
    /** The height at each post, or over a gap or a pit the last height before it. */
    private final double[] levels = new double[POSTS];

    /** Where each post's ray started. */
    private final double[] tops = new double[POSTS];

    private final Span[] spans = new Span[POSTS];
    private final double[][] marks = new double[POSTS][];
    private long first = 1;
    private long last = 0;

    RayGround(Spatial terrain, Predicate<Spatial> isCreature, Plane plane, double creatureHeight) {
        this.plane = plane;
        climb = CLIMB * creatureHeight;
        spacing = SPACING * creatureHeight;
        tolerance = TOLERANCE * creatureHeight;
        probe = new Probe(terrain, isCreature, plane, tolerance);
    }

    /** Drops the posts if the ground has moved, or the creature has left them or may be over another surface. */
    @Override
    public void startFrame() {
        long here = Math.round(plane.x() / spacing);
        if (first <= last
                && (!isNear(here)
                        || probe.watched() > MOST_WATCHED
                        || probe.sawChange()
                        || Math.abs(plane.y() - levels[reach(here)]) > climb)) {
            forget();
        }
    }

    @Override
    public double height(double x) {
        double along = x / spacing;
        long post = (long) Math.floor(along);
        if (first > last) {
            start();
        }
        if (!(Math.abs(x - plane.x()) < spacing * POSTS / 2)) {
            return probe.drop(x, plane.y() + climb);
        }
        int left = reach(post);
        int right = reach(post + 1);
        double top = Math.max(tops[left], tops[right]);
        if (spans[left] == Span.UNSEEN) {
            double middle = probe.drop((post + 0.5) * spacing, top);
            boolean straight = Math.abs(middle - (heights[left] + heights[right]) / 2) <= tolerance;
            spans[left] = straight ? Span.STRAIGHT : Span.BROKEN;
            if (!straight) {
                marks[left] = marks[left] == null ? new double[MARKS + 1] : marks[left];
                Arrays.fill(marks[left], UNKNOWN);
            }
        }
        if (spans[left] == Span.STRAIGHT) {
            return heights[left] + (along - post) * (heights[right] - heights[left]);
        }
        double fine = (along - post) * MARKS;
        int mark = Math.min((int) fine, MARKS - 1);
        double before = mark(post, mark, top);
        double after = mark(post, mark + 1, top);
        if (Double.isNaN(before) || Double.isNaN(after)) {
            return fine - mark < 0.5 ? before : after;
        }
        return before + (fine - mark) * (after - before);
    }

    private double mark(long post, int mark, double top) {
        double[] row = marks[slot(post)];
        if (row[mark] == UNKNOWN) {
            row[mark] = probe.drop((post + (double) mark / MARKS) * spacing, top);
        }
        return row[mark];
    }

    private void forget() {
        first = last + 1;
        probe.forget();
    }

    private void start() {
        first = Math.round(plane.x() / spacing);
        last = first;
        find(first, plane.y());
    }

    /** Extends the row to a post, and returns that post's slot. */
    private int reach(long post) {
        while (last < post) {
            double level = levels[slot(last)];
            find(++last, level);
            first = Math.max(first, last - POSTS + 1);
        }
        while (first > post) {
            double level = levels[slot(first)];
            find(--first, level);
            last = Math.min(last, first + POSTS - 1);
        }
        return slot(post);
    }

    private void find(long post, double levelBefore) {
        tops[slot(post)] = levelBefore + climb;
        double height = probe.drop(post * spacing, tops[slot(post)]);
        heights[slot(post)] = height;
        // Beyond a pit the ground may be back at the old level, so a sheer drop does not lower it.
        levels[slot(post)] = height > levelBefore - climb ? height : levelBefore;
        spans[slot(post)] = Span.UNSEEN;
    }

    private boolean isNear(long post) {
        return post >= first - POSTS / 4 && post <= last + POSTS / 4;
    }

    private static int slot(long post) {
        return (int) (post & (POSTS - 1));
    }
}
