package dev.bestiary.internal.motion.body;

import dev.bestiary.internal.util.Numbers;

/** What a survey found on one side of a creature. Distances are along X, so on the left they are negated. */
final class Profile {

    /** The most posts on each side of the creature. */
    private static final int POSTS = 24;
    /** An edge is found by halving the span between two posts this often. */
    private static final int HALVINGS = 10;
    /** Ground breaks off where it changes by a step's height within twice this share of a step's height. */
    private static final double SHEER = 0.1;

    private final Terrain terrain;
    private final double step;
    private final double spacing;
    final int sign;
    /** The ground at each post, or past the edge the ground at the edge. */
    private final double[] heights = new double[POSTS + 2];

    private int posts;
    /** The first post, which is the last that is not beyond the anchor. */
    private double start;
    /** Where the survey started. */
    private double first;

    /** Where the firm ground ends, or infinity. */
    double edge;

    private double edgeHeight;
    /** Whether there is nothing at all past the edge. */
    boolean brink;

    /** Where the first wall is, or infinity. */
    double wall;

    Profile(Terrain terrain, int sign, double step, double spacing) {
        this.terrain = terrain;
        this.step = step;
        this.spacing = spacing;
        this.sign = sign;
    }

    /** Walks out from a place on the ground, as far as a distance. A wall must rise above a level too. */
    void survey(double anchor, double anchorHeight, double reach, double level) {
        first = sign * anchor;
        edge = Double.POSITIVE_INFINITY;
        wall = Double.POSITIVE_INFINITY;
        brink = false;
        double from = first;
        double before = anchorHeight;
        start = spacing * Math.floor(from / spacing);
        heights[0] = before;
        posts = 1 + (int) Math.min(POSTS, Math.ceil((reach - start) / spacing));
        for (int post = 1; post < posts; post++) {
            double to = start + post * spacing;
            if (wall == Double.POSITIVE_INFINITY) {
                double after = terrain.raw(sign * to);
                if (Math.abs(after - before) > step) {
                    findEdge(from, before, to, after, level);
                    after = isHairline(to, after) ? before : after;
                }
                from = to;
                before = after;
            }
            heights[post] = edge == Double.POSITIVE_INFINITY ? before : edgeHeight;
        }
    }

    /** Tells whether a post stands in a crack, or on a spike, that is too narrow to count as an edge. */
    private boolean isHairline(double at, double height) {
        double aside = 2 * SHEER * step;
        double before = terrain.raw(sign * (at - aside)) - height;
        double after = terrain.raw(sign * (at + aside)) - height;
        return Math.min(before, after) > step || Math.max(before, after) < -step;
    }

    /** Keeps the half of a span that changes most, until it has closed in on a break, if there is one. */
    private void findEdge(double near, double nearHeight, double far, double farHeight, double level) {
        for (int i = 0; i < HALVINGS; i++) {
            double middle = (near + far) / 2;
            double height = terrain.raw(sign * middle);
            if (Math.abs(height - nearHeight) > Math.abs(farHeight - height)) {
                far = middle;
                farHeight = height;
            } else {
                near = middle;
                nearHeight = height;
            }
        }
        double last = Math.max(first, near - SHEER * step);
        double before = terrain.raw(sign * last);
        double after = terrain.raw(sign * (far + SHEER * step));
        if (Math.abs(after - before) <= step) {
            return;
        }
        if (edge == Double.POSITIVE_INFINITY) {
            edge = last;
            edgeHeight = before;
            brink = after == Terrain.BOTTOMLESS;
        }
        if (after > before && after > Math.max(level, edgeHeight) + step) {
            wall = last;
        }
    }

    /** Returns the ground at a distance if it is firm, and otherwise {@code NaN}. */
    double firm(double distance) {
        double height = terrain.raw(sign * distance);
        if (distance > edge) {
            return Math.abs(height - edgeHeight) <= step && height != Terrain.BOTTOMLESS ? height : Double.NaN;
        }
        // A crack or a spike may lie between two posts.
        double place = (distance - start) / spacing;
        int post = Numbers.clamp((int) place, 0, Math.max(0, posts - 2));
        double before = heights[post];
        double after = heights[Math.max(0, Math.min(post + 1, posts - 1))];
        double allowed = (step + Math.abs(after - before)) * Math.max(1, place - post);
        return Math.abs(height - (before + after) / 2) <= allowed && height != Terrain.BOTTOMLESS ? height : Double.NaN;
    }

    /** Allows for all the ground having risen. */
    void raise(double rise) {
        edgeHeight += rise;
        for (int post = 0; post < posts; post++) {
            heights[post] += rise;
        }
    }

    /** Returns the height at which the ground seems to go on, where it is not firm. */
    double seeming(double distance) {
        return distance > edge
                ? edgeHeight
                : heights[Math.max(0, Math.min((int) ((distance - start) / spacing), posts - 1))];
    }
}
