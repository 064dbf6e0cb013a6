package dev.bestiary.internal.pipeline.field;

import dev.bestiary.geometry.Bounds;
import dev.bestiary.internal.util.Ints;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Sources that blend into one surface. */
public final class Flesh implements Mass {
    /** A cone's share never quite ends within reach, so that a point beside thin flesh still belongs to it. */
    static final double FAINT = 1e-7;
    /** The width of the fillet between balls and a cone, in the radii of the thinner. */
    static final double BALL_FILLET = 0.5;
    /** So few sources are not worth sorting into cells. */
    private static final int FEW = 3;

    private static final int FEW_PAINTED = 64;
    /** Balls alone are known this far out, in radii of the thickest. */
    private static final double BALL_REACH = 0.4;

    /** Balls first, and then the cones of each chain together. */
    final Source[] sources;

    /** The sources' indices, by the chain whose body coordinates they have, the bulkiest first. */
    final List<int[]> chains;

    final Kernel kernel;
    final SourceGrid grid;
    /** How far outside its surface a cone has an effect. */
    final double coneReach;

    private final Attributes attributes;
    private final double inverseReach;
    private final double known;
    private final double thickest;
    private final double widestFillet;
    /** Whether it is a single stroke, as most details are, and so needs no fillet. */
    private final boolean oneChain;

    Flesh(Attributes attributes, List<Source> list, Kernel kernel, double margin) {
        this.attributes = attributes;
        this.kernel = kernel;
        sources = list.toArray(Source[]::new);
        Arrays.sort(sources, Comparator.comparingInt(source -> source.chain));
        Map<Integer, Ints> byFrame = new TreeMap<>();
        for (int i = 0; i < sources.length; i++) {
            byFrame.computeIfAbsent(sources[i].frame.chain(), chain -> new Ints())
                    .add(i);
        }
        chains = byFrame.values().stream().map(Ints::toArray).toList();
        double fillet = 0;
        double widest = 0;
        for (Source source : sources) {
            fillet = Math.max(fillet, Math.max(source.startFillet, source.endFillet));
            widest = Math.max(widest, source.thickest());
        }
        thickest = widest;
        widestFillet = fillet;
        oneChain = !sources[0].isBall() && sources[0].chain == sources[sources.length - 1].chain;
        coneReach = margin + fillet;
        inverseReach = 1 / coneReach;
        known = sources[sources.length - 1].isBall() ? Math.max(coneReach, BALL_REACH * thickest) : coneReach;
        // Paint is only ever sampled in batches, which need no cells: for it, the grid only measures crowding.
        grid = new SourceGrid(sources, this::reachOf, attributes.placement().isSolid() ? FEW : FEW_PAINTED);
    }

    /** Returns how far outside its surface a source has an effect. */
    double reachOf(Source source) {
        return source.isBall() ? (Kernel.REACH - 1) * source.radius : coneReach;
    }

    @Override
    public Attributes attributes() {
        return attributes;
    }

    @Override
    public Bounds bounds() {
        return grid.bounds;
    }

    @Override
    public double thickest() {
        return thickest;
    }

    @Override
    public void cover(double margin, Capsules out) {
        // Fillets bring the skin nearer by less than their width.
        double beside = sources[0].isBall() ? coneReach : Math.min(coneReach, margin + widestFillet);
        for (Source source : sources) {
            double radius = source.isBall() ? Kernel.REACH * source.radius : source.thickest() + beside;
            out.add(
                    source.x,
                    source.y,
                    source.x + source.dirX * source.length,
                    source.y + source.dirY * source.length,
                    radius);
        }
    }

    int gridEntries() {
        return grid.size;
    }

    public List<Source> sources() {
        return List.of(sources);
    }

    @Override
    public double swell() {
        return widestFillet / 4;
    }

    @Override
    public double reach() {
        return known;
    }

    @Override
    public Flesh reaching(double distance) {
        return distance <= known ? this : new Flesh(attributes, sources(), kernel, distance);
    }

    @Override
    public double distance(double x, double y) {
        return distance(grid.near(x, y), x, y);
    }

    private double distance(Source[] near, double x, double y) {
        if (oneChain) {
            double least = known;
            for (Source cone : near) {
                double own = cone.distance(x, y);
                least = own < least ? own : least;
            }
            return least;
        }
        int next = 0;
        double density = 0;
        double radii = 0;
        for (; next < near.length && near[next].isBall(); next++) {
            Source ball = near[next];
            double dx = x - ball.x;
            double dy = y - ball.y;
            double own = kernel.density((dx * dx + dy * dy) * ball.inverseRadius * ball.inverseRadius);
            density += own;
            radii += own * ball.radius;
        }
        if (density == 0) {
            return withCones(Double.POSITIVE_INFINITY, 0, near, next, x, y);
        }
        double radius = radii / density;
        return withCones(ballDistance(density, radius), radius, near, next, x, y);
    }

    /** Returns about a distance: 0 where the densities sum to 1, and negative where they sum to more. */
    static double ballDistance(double density, double radius) {
        return 2 * radius * (1 - density) / (1 + density);
    }

    /** Joins the cones to the balls: exactly within a chain, and with a fillet between chains. */
    private double withCones(double balls, double ballRadius, Source[] near, int first, double x, double y) {
        double joined = balls;
        int next = first;
        while (next < near.length) {
            int chain = near[next].chain;
            Source nearest = near[next];
            double least = Double.POSITIVE_INFINITY;
            for (; next < near.length && near[next].chain == chain; next++) {
                double own = near[next].distance(x, y);
                if (own < least) {
                    least = own;
                    nearest = near[next];
                }
            }
            if (joined == Double.POSITIVE_INFINITY) {
                joined = least;
            } else {
                double againstBalls = BALL_FILLET * Math.min(ballRadius, nearest.thinnest());
                double fillet = Math.max(nearest.filletAt(nearest.nearest(x, y)), Math.min(againstBalls, coneReach));
                joined = smoothMin(joined, least, fillet);
            }
        }
        return joined < known ? joined : known;
    }

    /** The lesser of two distances, lowered where they are within {@code width} of each other. */
    static double smoothMin(double a, double b, double width) {
        double closeness = width - Math.abs(a - b);
        double least = a < b ? a : b;
        return closeness > 0 ? least - closeness * closeness / (4 * width) : least;
    }

    /** Returns the sum of the balls' densities, or the greatest of the cones' if that is more. */
    double density(double x, double y) {
        double balls = 0;
        double cones = 0;
        for (Source source : sources) {
            double density = kernel.density(source.squaredRadii(x, y, source.nearest(x, y)));
            balls += source.isBall() ? density : 0;
            cones = Math.max(cones, density);
        }
        return Math.max(balls, cones);
    }

    /** Adds each joint's share of the density at a point. */
    void shares(double x, double y, Shares out) {
        for (Source source : grid.near(x, y)) {
            double along = source.nearest(x, y);
            out.add(source.joint, share(source, source.squaredRadii(x, y, along), along));
        }
    }

    /** Adds each joint's nearness to a point: the inverse of its distance, squared once or twice. */
    public void nearness(double x, double y, boolean steep, Shares out) {
        int joint = sources[0].joint;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i <= sources.length; i++) {
            if (i == sources.length || sources[i].joint != joint) {
                double inverse = 1 / (least + FAINT * thickest * thickest);
                out.add(joint, steep ? inverse * inverse : inverse);
                least = Double.POSITIVE_INFINITY;
            }
            if (i < sources.length) {
                joint = sources[i].joint;
                least = Math.min(least, sources[i].squaredDistanceToAxis(x, y, sources[i].nearest(x, y)));
            }
        }
    }

    /** A ball's share is its density. A cone's is the fourth power, as solid flesh spreads less than a ball does. */
    private double share(Source source, double squaredRadii, double along) {
        double density = kernel.density(squaredRadii);
        if (source.isBall()) {
            return density;
        }
        double squared = density * density;
        double share = source.bulk * (squared * squared + FAINT);
        if (squaredRadii <= 1) {
            return share;
        }
        double inReach = 1 - (Math.sqrt(squaredRadii) - 1) * source.radiusAt(along) * inverseReach;
        return inReach > 0 ? share * inReach * inReach : 0;
    }
}
