package dev.bestiary.internal.field;

import dev.bestiary.geometry.Bounds;
import dev.bestiary.internal.util.Numbers;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Sources that blend into one surface. */
public final class Flesh implements Mass {
    /** A cone's share never quite ends within reach, so that a point beside thin flesh still belongs to it. */
    private static final double FAINT = 1e-7;
    /** Where two balls meet, their density changes slowly; this bounds how far the distance is corrected for that. */
    private static final double GENTLEST_SLOPE = 0.45;

    private static final double BALL_FILLET = 0.5;
    /** Balls alone are known this far out, in radii of the thickest. */
    private static final double BALL_REACH = 0.4;
    /** A share this small beside those before it changes no byte of the texture. */
    private static final double NEGLIGIBLE = 1e-3;

    private final Traits traits;
    private final Source[] sources;
    private final Kernel kernel;
    private final SourceGrid grid;
    /** How far outside its surface a cone has an effect. */
    private final double reach;

    private final double inverseReach;
    private final double known;
    private final double thickest;
    /** Whether it is a single stroke, as most details are, and so needs no fillet. */
    private final boolean oneChain;

    Flesh(Traits traits, List<Source> list, Kernel kernel, double margin) {
        this.traits = traits;
        this.kernel = kernel;
        sources = list.toArray(Source[]::new);
        Arrays.sort(sources, Comparator.comparingInt(source -> source.chain));
        double fillet = 0;
        double widest = 0;
        for (Source source : sources) {
            fillet = Math.max(fillet, Math.max(source.startFillet, source.endFillet));
            widest = Math.max(widest, source.thickest());
        }
        thickest = widest;
        oneChain = !sources[0].isBall() && sources[0].chain == sources[sources.length - 1].chain;
        double coneReach = margin + fillet;
        reach = coneReach;
        inverseReach = 1 / reach;
        known = sources[sources.length - 1].isBall() ? Math.max(reach, BALL_REACH * thickest) : reach;
        grid = new SourceGrid(sources, source -> source.isBall() ? (Kernel.REACH - 1) * source.radius : coneReach);
    }

    @Override
    public Traits traits() {
        return traits;
    }

    @Override
    public Bounds bounds() {
        return grid.bounds;
    }

    @Override
    public double thickest() {
        return thickest;
    }

    int gridEntries() {
        return grid.size;
    }

    public List<Source> sources() {
        return List.of(sources);
    }

    @Override
    public double reach() {
        return known;
    }

    @Override
    public Flesh reaching(double distance) {
        return distance <= known ? this : new Flesh(traits, sources(), kernel, distance);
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
        // About a distance: 0 where the densities sum to 1, and negative where they sum to more.
        double radius = radii / density;
        return withCones(2 * radius * (1 - density) / (1 + density), radius, near, next, x, y);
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
                double fillet = Math.max(nearest.filletAt(nearest.nearest(x, y)), Math.min(againstBalls, reach));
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

    @Override
    public boolean sample(double x, double y, double furthest, float[] out) {
        Source[] near = grid.near(x, y);
        double distance = distance(near, x, y);
        out[Sample.DISTANCE] = (float) distance;
        if (distance > furthest) {
            return false;
        }
        double total = 0;
        double normalX = 0;
        double normalY = 0;
        double along = 0;
        double across = 0;
        double chainRadius = 0;
        double red = 0;
        double green = 0;
        double blue = 0;
        double pattern = 0;
        double belly = 0;
        double texture0 = 0;
        double texture1 = 0;
        double texture2 = 0;
        double texture3 = 0;
        for (Source source : near) {
            double t = source.nearest(x, y);
            double dx = x - source.x - source.dirX * t;
            double dy = y - source.y - source.dirY * t;
            double inverse = source.inverseRadiusAt(t);
            double share = share(source, (dx * dx + dy * dy) * inverse * inverse, t);
            if (share <= NEGLIGIBLE * total) {
                continue;
            }
            total += share;
            normalX += share * inverse * dx;
            normalY += share * inverse * dy;
            Frame frame = source.frame;
            along += share * frame.alongAt(x, y);
            across += share * frame.acrossAt(x, y);
            chainRadius += share * frame.radius();
            Tint start = source.start;
            Tint end = source.end;
            double late = share * t * source.inverseLength;
            double early = share - late;
            red += early * start.red() + late * end.red();
            green += early * start.green() + late * end.green();
            blue += early * start.blue() + late * end.blue();
            pattern += share * start.pattern();
            belly += share * start.belly();
            float[] textures = start.textures();
            if (textures.length == 4) {
                texture0 += share * textures[0];
                texture1 += share * textures[1];
                texture2 += share * textures[2];
                texture3 += share * textures[3];
            }
        }
        if (total == 0) {
            return false;
        }
        double scale = 1 / total;
        if (near[near.length - 1].isBall()) {
            out[Sample.DISTANCE] /= (float) Math.max(GENTLEST_SLOPE, Numbers.length(normalX, normalY) * scale);
        }
        out[Sample.NORMAL] = (float) (normalX * scale);
        out[Sample.NORMAL + 1] = (float) (normalY * scale);
        out[Sample.COLOR] = (float) (red * scale);
        out[Sample.COLOR + 1] = (float) (green * scale);
        out[Sample.COLOR + 2] = (float) (blue * scale);
        out[Sample.ALONG] = (float) (along * scale);
        out[Sample.ACROSS] = (float) (across * scale);
        out[Sample.RADIUS] = (float) (chainRadius * scale);
        out[Sample.PATTERN] = (float) (pattern * scale);
        out[Sample.BELLY] = (float) (belly * scale);
        out[Sample.TEXTURES] = (float) (texture0 * scale);
        out[Sample.TEXTURES + 1] = (float) (texture1 * scale);
        out[Sample.TEXTURES + 2] = (float) (texture2 * scale);
        out[Sample.TEXTURES + 3] = (float) (texture3 * scale);
        return true;
    }
}
