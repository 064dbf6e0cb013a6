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
    /** At least this many of the survey's posts lie along its body. */
    private static final int POSTS_A_BODY = 4;
    /** At most this many do. */
    private static final int MOST_POSTS_A_BODY = 12;
    /** Ground that is beside the creature is looked for at this many places on each side. */
    private static final int FEELERS = 5;
    /** Ground beside it holds it up within this share of a step's height. */
    private static final double RESTING = 0.6;
    /** The rim of a gap is also looked for at this share of the furthest that it can reach. */
    private static final double NEARER = 0.62;

    private final Profile left;
    private final Profile right;
    private final double step;

    private final double halfBase;

    private @Nullable DoubleUnaryOperator ground;
    private @Nullable DoubleUnaryOperator water;
    /** Where the survey started, and the ground there. Without any ground, that is the level of all of it. */
    private double anchor;

    private double anchorHeight;

    Terrain(Build build) {
        double length = build.nose() + build.rump() + build.step();
        step = build.step();
        double spacing = Numbers.clamp(step, length / MOST_POSTS_A_BODY, length / POSTS_A_BODY);
        halfBase = length / 3;
        left = new Profile(this, -1, step, spacing);
        right = new Profile(this, 1, step, spacing);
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

    /** Returns the height at which a falling body comes to rest: the ground's, or the rim of a gap too narrow for it. */
    double bed(double x) {
        double under = raw(x);
        double rim = Math.min(rim(x, -halfBase), rim(x, halfBase));
        return rim - under > step + 2 * halfBase ? rim : under;
    }

    /** Returns how far the ground has risen since the last survey, as a lift does. A leap is not a lift's. */
    double rise() {
        double rise = raw(anchor) - anchorHeight;
        if (rise == 0 || Math.abs(rise) > step) {
            return 0;
        }
        anchorHeight += rise;
        left.raise(rise);
        right.raise(rise);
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
        left.survey(anchor, anchorHeight, reach - x, level);
        right.survey(anchor, anchorHeight, reach + x, level);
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
        Profile side = x < anchor ? left : right;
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
        Profile side = sign < 0 ? left : right;
        boolean counts = ground != null
                && side.edge != Double.POSITIVE_INFINITY
                && (any || side.brink)
                && !holds(sign * side.edge, sign * halfBase);
        return sign * (counts ? side.edge : Double.POSITIVE_INFINITY);
    }

    private boolean spans(double x) {
        return holds(x, -halfBase) && holds(x, halfBase);
    }

    /** Tells whether there is firm ground some way aside. It looks in two places, since one may be another crack. */
    private boolean holds(double x, double aside) {
        return isFirm(x + aside) || isFirm(x + NEARER * aside);
    }

    private double rim(double x, double aside) {
        return Math.max(raw(x + aside), raw(x + NEARER * aside));
    }

    private static double finite(double height) {
        return height > BOTTOMLESS && height < -BOTTOMLESS ? height : BOTTOMLESS;
    }
}
