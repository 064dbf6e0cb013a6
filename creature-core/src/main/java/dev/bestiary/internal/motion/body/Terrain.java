package dev.bestiary.internal.motion.body;

import dev.bestiary.internal.util.Numbers;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The game's ground, as far as a creature can stand on it. A survey walks outward from the creature, and finds where
 * the ground breaks off at a cliff or a wall. Past such an edge the ground seems to go on level, so the trunk ignores
 * it, but it is not firm, so no foot lands there. Without any ground, all is level and firm.
 */
public final class Terrain {
    /** The height of ground that is not there. It is finite, so that sums with it are too. */
    public static final double BOTTOMLESS = -1e18;

    /** The most posts on each side of the creature. */
    private static final int POSTS = 24;
    /** At least this many lie along its body. */
    private static final int POSTS_A_BODY = 4;
    /** At most this many do. */
    private static final int MOST_POSTS_A_BODY = 12;
    /** An edge is found by halving the span between two posts this often. */
    private static final int HALVINGS = 10;
    /** Ground breaks off where it changes by a step's height within twice this share of a step's height. */
    private static final double SHEER = 0.1;
    /** Ground that is beside the creature is looked for at this many places on each side. */
    private static final int FEELERS = 5;
    /** Ground beside it holds it up within this share of a step's height. */
    private static final double RESTING = 0.6;

    /** What the survey found on one side. Distances are along X, so on the left they are negated. */
    private final class Side {
        final int sign;
        /** The ground at each post, or past the edge the ground at the edge. */
        final double[] heights = new double[POSTS + 2];

        int posts;
        /** The first post, which is the last that is not beyond the anchor. */
        double start;

        double edge;
        double edgeHeight;
        /** Whether there is nothing at all past the edge. */
        boolean brink;

        double wall;

        Side(int sign) {
            this.sign = sign;
        }

        void survey(double reach, double level) {
            edge = Double.POSITIVE_INFINITY;
            wall = Double.POSITIVE_INFINITY;
            brink = false;
            double from = sign * anchor;
            double before = anchorHeight;
            start = spacing * Math.floor(from / spacing);
            heights[0] = before;
            posts = 1 + (int) Math.min(POSTS, Math.ceil((reach - start) / spacing));
            for (int post = 1; post < posts; post++) {
                double to = start + post * spacing;
                if (wall == Double.POSITIVE_INFINITY) {
                    double after = raw(sign * to);
                    if (Math.abs(after - before) > step) {
                        findEdge(from, before, to, after, level);
                    }
                    from = to;
                    before = after;
                }
                heights[post] = edge == Double.POSITIVE_INFINITY ? before : edgeHeight;
            }
        }

        /** Keeps the half of a span that changes most, until it has closed in on a break, if there is one. */
        void findEdge(double near, double nearHeight, double far, double farHeight, double level) {
            for (int i = 0; i < HALVINGS; i++) {
                double middle = (near + far) / 2;
                double height = raw(sign * middle);
                if (Math.abs(height - nearHeight) > Math.abs(farHeight - height)) {
                    far = middle;
                    farHeight = height;
                } else {
                    near = middle;
                    nearHeight = height;
                }
            }
            double last = Math.max(sign * anchor, near - SHEER * step);
            double before = raw(sign * last);
            double after = raw(sign * (far + SHEER * step));
            if (Math.abs(after - before) <= step) {
                return;
            }
            if (edge == Double.POSITIVE_INFINITY) {
                edge = last;
                edgeHeight = before;
                brink = after == BOTTOMLESS;
            }
            if (after > before && after > Math.max(level, edgeHeight) + step) {
                wall = last;
            }
        }

        /** Returns the ground at a distance if it is firm, and otherwise {@code NaN}. */
        double firm(double distance) {
            double height = raw(sign * distance);
            if (distance > edge) {
                return Math.abs(height - edgeHeight) <= step && height != BOTTOMLESS ? height : Double.NaN;
            }
            // A crack or a spike may lie between two posts.
            double place = (distance - start) / spacing;
            int post = Numbers.clamp((int) place, 0, Math.max(0, posts - 2));
            double first = heights[post];
            double second = heights[Math.max(0, Math.min(post + 1, posts - 1))];
            double allowed = (step + Math.abs(second - first)) * Math.max(1, place - post);
            return Math.abs(height - (first + second) / 2) <= allowed && height != BOTTOMLESS ? height : Double.NaN;
        }

        double seeming(double distance) {
            return distance > edge
                    ? edgeHeight
                    : heights[Math.max(0, Math.min((int) ((distance - start) / spacing), posts - 1))];
        }
    }

    private final Side left = new Side(-1);
    private final Side right = new Side(1);
    private final double step;
    private final double spacing;
    private final double halfBase;

    private @Nullable DoubleUnaryOperator ground;
    private @Nullable DoubleUnaryOperator water;
    /** Where the survey started, and the ground there. Without any ground, that is the level of all of it. */
    private double anchor;

    private double anchorHeight;

    Terrain(Build build) {
        double length = build.nose() + build.rump() + build.step();
        step = build.step();
        spacing = Numbers.clamp(step, length / MOST_POSTS_A_BODY, length / POSTS_A_BODY);
        halfBase = length / 3;
    }

    public void setGround(@Nullable DoubleUnaryOperator ground) {
        this.ground = ground;
    }

    public void setWater(@Nullable DoubleUnaryOperator surface) {
        water = surface;
    }

    public boolean isGiven() {
        return ground != null;
    }

    boolean hasWater() {
        return water != null;
    }

    /** Returns the height of the water's surface, or {@link #BOTTOMLESS} where it is dry. */
    double surface(double x) {
        return finite(water == null ? Double.NaN : water.applyAsDouble(x));
    }

    /** Returns the game's own ground, however far off it is. */
    double raw(double x) {
        return ground == null ? anchorHeight : finite(ground.applyAsDouble(x));
    }

    /** Returns how far the ground has risen since the last survey, as a lift does. A leap is not a lift's. */
    double rise() {
        double rise = raw(anchor) - anchorHeight;
        if (rise == 0 || Math.abs(rise) > step) {
            return 0;
        }
        anchorHeight += rise;
        left.edgeHeight += rise;
        right.edgeHeight += rise;
        for (int post = 0; post < POSTS + 2; post++) {
            left.heights[post] += rise;
            right.heights[post] += rise;
        }
        return rise;
    }

    /** Puts the ground at a level, if the game has given none. */
    void assume(double level) {
        if (ground == null) {
            anchorHeight = level;
        }
    }

    /**
     * Surveys the ground that a creature stands on or is over, as far as a distance to each side.
     *
     * @param level the height of its feet
     * @param resting whether ground beside it may be what holds it up, as when it overhangs a ledge
     * @return whether any ground is within a step of that height
     */
    boolean survey(double x, double level, double reach, boolean resting) {
        anchor = x;
        anchorHeight = raw(x);
        boolean near = Math.abs(anchorHeight - level) <= step;
        if (ground == null) {
            return near;
        }
        for (int i = 0; resting && !near && i < 2 * FEELERS; i++) {
            double beside = x + (i % 2 * 2 - 1) * halfBase * (1 + i / 2) / FEELERS;
            near = Math.abs(raw(beside) - level) <= RESTING * step;
            if (near) {
                anchor = beside;
                anchorHeight = raw(beside);
            }
        }
        left.survey(reach - x, level);
        right.survey(reach + x, level);
        return near;
    }

    /** Tells whether a foot can stand at a place. */
    public boolean isFirm(double x) {
        return ground == null || !Double.isNaN(x < anchor ? left.firm(-x) : right.firm(x));
    }

    /** Tells whether a body stands at a place: on the ground there, or astride a narrow gap. */
    boolean bears(double x) {
        return isFirm(x) || spans(x);
    }

    /** Returns the height of the ground where it is firm, and elsewhere that of the last firm ground. */
    public double height(double x) {
        if (ground == null) {
            return anchorHeight;
        }
        Side side = x < anchor ? left : right;
        double firm = side.firm(side.sign * x);
        return Double.isNaN(firm) ? side.seeming(side.sign * x) : firm;
    }

    /** Returns a place for a foot: the one asked for if it is firm, and otherwise a margin short of the edge. */
    public double foothold(double x, double margin) {
        if (ground == null || (x > margin - left.edge && x < right.edge - margin)) {
            return x;
        }
        if (isFirm(x - margin) && isFirm(x + margin)) {
            return x;
        }
        double least = margin - left.edge;
        double most = right.edge - margin;
        return least > most ? (least + most) / 2 : Numbers.clamp(x, least, most);
    }

    /** Returns the X of the nearest wall on the side of a sign, which is infinite if there is none in reach. */
    double wall(int sign) {
        return sign * (ground == null ? Double.POSITIVE_INFINITY : (sign < 0 ? left : right).wall);
    }

    /** The same for an edge that it cannot step across. Unless {@code any}, only one with nothing below counts. */
    double ledge(int sign, boolean any) {
        Side side = sign < 0 ? left : right;
        boolean counts = ground != null
                && side.edge != Double.POSITIVE_INFINITY
                && (any || side.brink)
                && !isFirm(sign * (side.edge + halfBase));
        return sign * (counts ? side.edge : Double.POSITIVE_INFINITY);
    }

    private boolean spans(double x) {
        return isFirm(x - halfBase) && isFirm(x + halfBase);
    }

    private static double finite(double height) {
        return height > BOTTOMLESS && height < -BOTTOMLESS ? height : BOTTOMLESS;
    }
}
