package dev.bestiary.jme.internal.ground;

import com.jme3.scene.Spatial;
import java.util.Arrays;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The ground that rays find on a spatial.
 *
 * <p>Heights are kept at posts along the plane, and are found outward from the creature: each ray starts a climbable
 * step above the ground at the post before. So the row of posts follows the surface that the creature stands on, up any
 * slope and under any overhang. Between two posts the ground is straight if a third ray agrees, and is otherwise found
 * at finer marks as it is asked for. A level ray at the height where they start finds walls.
 * A creature that stands still casts no rays.
 */
final class RayGround implements PlaneGround {
    /** The highest step that counts as ground, as a share of the creature's height. */
    private static final double CLIMB = 0.6;
    /** The same, off the ground: what is higher above its feet is still an overhang. */
    private static final double CLIMB_ALOFT = 0.3;
    /** Off the ground, posts are kept while its height changes by less than this. */
    private static final double DRIFT = 0.1;
    /** The top of a wall is looked for from this high. A taller wall seems to be that tall. */
    private static final double TALLEST = 3;
    /** A wall seems to be at least this many spans thick, or the core would look past a thin one. */
    private static final int THINNEST = 4;
    /** A level ray is this many spans long, and serves all that are at about its height. */
    private static final int SWEPT = 32;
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
    private final Neighbourhood neighbourhood;
    private final Plane plane;
    private final double height;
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
    /** What each post stands on. */
    private final @Nullable Spatial[] supports = new Spatial[POSTS];
    /** The X of a wall in each span, or NaN. */
    private final double[] walls = new double[POSTS];
    /** How many posts beyond each are still inside a wall: to the right, or negated to the left. */
    private final int[] buried = new int[POSTS];

    // For the left and then the right: the height of the last level ray, how far it went, and whether it met a wall.
    private final double[] sweptAt = {Double.NaN, Double.NaN};
    private final double[] sweptTo = new double[2];
    private final boolean[] walled = new boolean[2];

    private double climb;
    private boolean standing = true;
    /** Whether it is on its way up through a platform, which is no ground until its feet are over it. */
    private boolean passing;

    private double lastY = Double.NaN;
    private double startY;
    private long first = 1;
    private long last = 0;

    RayGround(Spatial terrain, Predicate<Spatial> isCreature, Plane plane, double creatureHeight) {
        this.plane = plane;
        height = creatureHeight;
        climb = CLIMB * creatureHeight;
        spacing = SPACING * creatureHeight;
        tolerance = TOLERANCE * creatureHeight;
        probe = new Probe(terrain, isCreature, plane, tolerance);
        neighbourhood = new Neighbourhood(terrain, isCreature, creatureHeight);
    }

    /** Drops the posts if the ground has moved, or the creature has left them or may be over another surface. */
    @Override
    public void startFrame(boolean stands) {
        long here = Math.round(plane.x() / spacing);
        boolean changed = neighbourhood.hasChanged(plane);
        boolean passed = passing;
        passing = !stands && isPassing();
        lastY = plane.y();
        if (first <= last
                && (stands != standing
                        || changed
                        || passing
                        || passed
                        || !isNear(here)
                        || probe.watched() > MOST_WATCHED
                        || probe.sawChange()
                        || (stands ? isElsewhere(here) : Math.abs(plane.y() - startY) > DRIFT * height))) {
            forget();
        }
        standing = stands;
        climb = passing ? tolerance : (stands ? CLIMB : CLIMB_ALOFT) * height;
    }

    /** A slope or a ledge that it rises against was known before. A surface that comes into view overhead was not. */
    private boolean isPassing() {
        if (!(plane.y() > lastY) || first > last) {
            return false;
        }
        double over = probe.drop(plane.x(), plane.y() + CLIMB_ALOFT * height);
        return over > plane.y() && (passing || !(height(plane.x()) > over - DRIFT * height));
    }

    /** The nearest post that is level with its feet stands on it. */
    @Override
    public @Nullable Spatial underfoot() {
        long here = Math.round(plane.x() / spacing);
        if (first > last) {
            start();
        }
        for (int i = 0; i < 5; i++) {
            long post = here + (i % 2 == 0 ? -i / 2 : (i + 1) / 2);
            if (Math.abs(heights[reach(post)] - plane.y()) < CLIMB_ALOFT * height) {
                return supports[slot(post)];
            }
        }
        return null;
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
        if (!Double.isNaN(walls[left])) {
            int high = levels[left] > levels[right] ? left : right;
            if ((x < walls[left]) == (high == left)) {
                return heights[high];
            }
            top = Math.min(levels[left], levels[right]) + climb;
            // Only the low side is marked, so the ground runs level up to the wall.
            double fine = (along - post) * MARKS;
            return mark(post, high == left ? (int) Math.ceil(fine) : (int) fine, top);
        }
        if (spans[left] == Span.UNSEEN) {
            double middle = probe.drop((post + 0.5) * spacing, top);
            boolean straight = Math.abs(middle - (heights[left] + heights[right]) / 2) <= tolerance;
            spans[left] = straight ? Span.STRAIGHT : Span.BROKEN;
            if (!straight) {
                clearMarks(left);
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

    private void clearMarks(int span) {
        marks[span] = marks[span] == null ? new double[MARKS + 1] : marks[span];
        Arrays.fill(marks[span], UNKNOWN);
    }

    /** Tells whether the creature may be on another surface than the posts to both sides of it. */
    private boolean isElsewhere(long here) {
        long other = plane.x() < here * spacing ? here - 1 : here + 1;
        return Math.abs(plane.y() - levels[reach(here)]) > climb && Math.abs(plane.y() - levels[reach(other)]) > climb;
    }

    private void forget() {
        Arrays.fill(sweptAt, Double.NaN);
        first = last + 1;
        probe.forget();
    }

    private void start() {
        first = Math.round(plane.x() / spacing);
        last = first;
        startY = plane.y();
        int side = first * spacing < plane.x() ? -1 : 1;
        if (!Double.isNaN(wall(plane.x(), first * spacing, side, startY + climb))) {
            first -= side; // The nearest post is inside a wall.
            last = first;
        }
        find(first, startY);
    }

    /** Extends the row to a post, and returns that post's slot. */
    private int reach(long post) {
        while (last < post) {
            extend(last++, 1);
            first = Math.max(first, last - POSTS + 1);
        }
        while (first > post) {
            extend(first--, -1);
            last = Math.min(last, first + POSTS - 1);
        }
        return slot(post);
    }

    /** Finds the post beside one that is known, on the side of a sign. */
    private void extend(long known, int side) {
        double level = levels[slot(known)];
        long post = known + side;
        int inside = side * buried[slot(known)];
        double wall = wall(known * spacing, post * spacing, side, level + climb);
        int span = slot(Math.min(known, post));
        if (Double.isNaN(wall)) {
            find(post, level);
            buried[slot(post)] = side * Math.max(0, inside - 1);
            if (inside > 0 && !(heights[slot(post)] > level - climb)) {
                heights[slot(post)] = level;
                spans[span] = Span.STRAIGHT;
            }
        } else {
            find(post, level + TALLEST * height - climb);
            double top = probe.drop(wall + side * tolerance, level + TALLEST * height);
            heights[slot(post)] = top > level + climb ? top : level + TALLEST * height;
            levels[slot(post)] = heights[slot(post)];
            buried[slot(post)] = side * THINNEST;
            clearMarks(span);
        }
        walls[span] = wall;
    }

    /** Returns the X of a wall between two places at a height, or NaN. */
    private double wall(double from, double to, int side, double y) {
        int i = (side + 1) / 2;
        boolean known = Math.abs(y - sweptAt[i]) <= DRIFT * height / 2
                && side * (sweptTo[i] - (walled[i] ? from : to)) >= 0
                && side * (sweptTo[i] - from) <= SWEPT * spacing;
        if (!known) {
            double wall = probe.sweep(from, y, side * SWEPT * spacing);
            sweptAt[i] = y;
            walled[i] = !Double.isNaN(wall);
            sweptTo[i] = walled[i] ? wall : from + side * SWEPT * spacing;
        }
        return walled[i] && side * (to - sweptTo[i]) >= 0 ? sweptTo[i] : Double.NaN;
    }

    private void find(long post, double levelBefore) {
        tops[slot(post)] = levelBefore + climb;
        double found = probe.drop(post * spacing, tops[slot(post)]);
        heights[slot(post)] = found;
        supports[slot(post)] = probe.met();
        // Beyond a pit the ground may be back at the old level, so a sheer drop does not lower it.
        levels[slot(post)] = found > levelBefore - climb ? found : levelBefore;
        spans[slot(post)] = Span.UNSEEN;
        buried[slot(post)] = 0;
    }

    private boolean isNear(long post) {
        return post >= first - POSTS / 4 && post <= last + POSTS / 4;
    }

    private static int slot(long post) {
        return (int) (post & (POSTS - 1));
    }
}
