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

    private final Traits traits;
    private final Source[] sources;
    private final Kernel kernel;
    private final SourceGrid grid;
    private final double reach;
    private final double thickest;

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
        double coneReach = margin + fillet;
        reach = coneReach;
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

    public List<Source> sources() {
        return List.of(sources);
    }

    @Override
    public double distance(double x, double y) {
        Source[] near = grid.near(x, y);
        int next = 0;
        double density = 0;
        double radii = 0;
        for (; next < near.length && near[next].isBall(); next++) {
            Source ball = near[next];
            double own = kernel.density(ball.squaredDistanceToAxis(x, y, 0) / (ball.radius * ball.radius));
            density += own;
            radii += own * ball.radius;
        }
        return withCones(ballDistance(density, radii), radii / Math.max(density, FAINT), near, next, x, y);
    }

    /** Turns a sum of densities into about a distance: 0 where the sum is 1, and negative where it is more. */
    private double ballDistance(double density, double radii) {
        return density > 0 ? 2 * (1 - density) / (1 + density) * radii / density : Double.POSITIVE_INFINITY;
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
        return Math.min(joined, Math.max(reach, thickest));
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
            double along = source.nearest(x, y);
            double radius = source.radiusAt(along);
            double density = kernel.density(source.squaredDistanceToAxis(x, y, along) / (radius * radius));
            balls += source.isBall() ? density : 0;
            cones = Math.max(cones, density);
        }
        return Math.max(balls, cones);
    }

    /** Adds each joint's share of the density at a point. */
    void shares(double x, double y, Shares out) {
        for (Source source : grid.near(x, y)) {
            double along = source.nearest(x, y);
            out.add(source.joint, share(source, source.squaredDistanceToAxis(x, y, along), source.radiusAt(along)));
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
    private double share(Source source, double squaredDistance, double radius) {
        double density = kernel.density(squaredDistance / (radius * radius));
        if (source.isBall()) {
            return density;
        }
        double squared = density * density;
        double share = source.bulk * (squared * squared + FAINT);
        if (squaredDistance <= radius * radius) {
            return share;
        }
        double outside = (Math.sqrt(squaredDistance) - radius) / reach;
        return outside < 1 ? share * (1 - outside) * (1 - outside) : 0;
    }

    @Override
    public void sample(double x, double y, float[] out, int at) {
        Source[] near = grid.near(x, y);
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
        int balls = 0;
        double ballDensity = 0;
        double ballRadii = 0;
        Arrays.fill(out, at + Sample.TEXTURES, at + Sample.SIZE, 0);
        for (Source source : near) {
            double t = source.nearest(x, y);
            double dx = x - source.x - source.dirX * t;
            double dy = y - source.y - source.dirY * t;
            double radius = source.radiusAt(t);
            double share = share(source, dx * dx + dy * dy, radius);
            if (source.isBall()) {
                balls++;
                ballDensity += share;
                ballRadii += share * radius;
            }
            if (share == 0) {
                continue;
            }
            total += share;
            normalX += share / radius * dx;
            normalY += share / radius * dy;
            Frame frame = source.frame;
            along += share * (frame.along() + (x - frame.x()) * frame.headX() + (y - frame.y()) * frame.headY());
            across += share * ((y - frame.y()) * frame.headX() - (x - frame.x()) * frame.headY());
            chainRadius += share * frame.radius();
            Tint start = source.start;
            Tint end = source.end;
            double late = t > 0 ? share * t / source.length : 0;
            double early = share - late;
            red += early * start.red() + late * end.red();
            green += early * start.green() + late * end.green();
            blue += early * start.blue() + late * end.blue();
            pattern += share * start.pattern();
            belly += share * start.belly();
            for (int i = 0; i < start.textures().length; i++) {
                out[at + Sample.TEXTURES + i] += (float) share * start.textures()[i];
            }
        }
        if (total == 0) {
            out[at + Sample.DISTANCE] = (float) reach;
            return;
        }
        double scale = 1 / total;
        double fromBalls = ballDistance(ballDensity, ballRadii);
        if (balls > 0) {
            fromBalls /= Math.max(GENTLEST_SLOPE, Numbers.length(normalX, normalY) * scale);
        }
        double ballRadius = ballRadii / Math.max(ballDensity, FAINT);
        out[at + Sample.DISTANCE] = (float) withCones(fromBalls, ballRadius, near, balls, x, y);
        out[at + Sample.NORMAL] = (float) (normalX * scale);
        out[at + Sample.NORMAL + 1] = (float) (normalY * scale);
        out[at + Sample.COLOR] = (float) (red * scale);
        out[at + Sample.COLOR + 1] = (float) (green * scale);
        out[at + Sample.COLOR + 2] = (float) (blue * scale);
        out[at + Sample.ALONG] = (float) (along * scale);
        out[at + Sample.ACROSS] = (float) (across * scale);
        out[at + Sample.RADIUS] = (float) (chainRadius * scale);
        out[at + Sample.PATTERN] = (float) (pattern * scale);
        out[at + Sample.BELLY] = (float) (belly * scale);
        for (int i = Sample.TEXTURES; i < Sample.SIZE; i++) {
            out[at + i] *= (float) scale;
        }
    }
}
