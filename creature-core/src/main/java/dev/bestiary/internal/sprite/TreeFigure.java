package dev.bestiary.internal.sprite;

import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.scenery.LineNoise;
import dev.bestiary.internal.sprite.Figure.Paint;
import dev.bestiary.internal.util.Dice;
import dev.bestiary.internal.util.Numbers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Grows one tree: its trunk through the nodes, its branches, and then its leaves. The trunk is 1 high. */
final class TreeFigure {
    /** The radius of a dab of leaves. */
    private static final double LEAF = 0.042;
    /** The lowest branch of a crown, and of a conifer. */
    private static final double CROWN_FROM = 0.45;

    private static final double SKIRT_FROM = 0.27;

    /** The highest branch of each, and the lowest and highest arm of a cactus. */
    private static final double CROWN_TO = 0.9;

    private static final double SKIRT_TO = 0.97;
    private static final double ARMS_FROM = 0.28;
    private static final double ARMS_TO = 0.55;

    /** The share of its radius that a trunk loses on the way up, and that sway keeps from node to node. */
    private static final double TAPER = 0.88;

    private static final double LEAN = 0.6;

    /** A branch's radius as a share of the trunk's there, and what wood keeps of that at its elbow and its tip. */
    private static final double BRANCH = 0.72;

    private static final double ELBOW = 0.65;
    private static final double TIP = 0.2;

    /** How far a woody branch strays from its angle, in degrees. */
    private static final int STRAY = 12;

    /** The grooves in a radius of the trunk, their bends in its height, and the ribs in a radius of a cactus. */
    private static final double GROOVES = 2.6;

    private static final int GROOVE_BENDS = 9;
    private static final double RIBS = 3.2;

    private record Cluster(Vec2 center, double radius) {}

    private final Tree tree;
    private final Dice dice;
    private final Figure figure = new Figure();
    private final Paint bark;
    private final Paint leaves;
    private final List<Vec2> nodes = new ArrayList<>();
    private final List<Cluster> clusters = new ArrayList<>();
    private final long grain;

    TreeFigure(Tree tree, Dice dice) {
        this.tree = tree;
        this.dice = dice;
        bark = Paint.of(tree.trunk().bark(), tree.foliage() == 0);
        leaves = Paint.of(tree.leaves(), true);
        grain = dice.nextLong();
        double x = 0;
        for (int i = 0; i < tree.trunk().nodes(); i++) {
            nodes.add(new Vec2(x, i / (tree.trunk().nodes() - 1.0)));
            x = LEAN * x + tree.trunk().sway() * dice.range(-1, 1);
        }
    }

    Figure grow() {
        Tree.Branches branches = tree.branches();
        int count = dice.between((3 * branches.count() + 2) / 4, branches.count());
        if (branches.mirrored()) {
            trunk();
            for (int tier = 0; tier < count; tier++) {
                tier(Numbers.mix(SKIRT_FROM, SKIRT_TO, tier / Math.max(1.0, count - 1)), 1.0 / count);
            }
            return figure;
        }
        int side = dice.chance(0.5) ? 1 : -1;
        for (int i = 0; i < count; i++) {
            side = -side;
            double highest = tree.trunk().tapers() ? CROWN_TO : ARMS_TO;
            double lowest = tree.trunk().tapers() ? CROWN_FROM : ARMS_FROM;
            branch(Numbers.mix(lowest, highest, (i + dice.range(0.2, 0.8)) / count), side);
        }
        trunk();
        if (tree.foliage() > 0) {
            crown();
        }
        return figure;
    }

    private void trunk() {
        for (int i = 1; i < nodes.size(); i++) {
            wood(
                    nodes.get(i - 1),
                    radius(nodes.get(i - 1).y()),
                    nodes.get(i),
                    radius(nodes.get(i).y()));
        }
        for (int side = -1; side <= 1 && tree.trunk().tapers(); side += 2) {
            double radius = tree.trunk().radius();
            wood(new Vec2(side * radius * dice.range(1.4, 2), 0), 0.25 * radius, at(2.2 * radius), 0.7 * radius);
        }
    }

    private void branch(double height, int side) {
        Tree.Branches branches = tree.branches();
        boolean woody = tree.trunk().tapers();
        double length = branches.length() * dice.range(0.75, 1.1) * (woody ? 1.35 - 0.6 * height : 1);
        double stray = woody ? STRAY : 0;
        Vec2 root = at(height);
        Vec2 elbow = root.plus(heading(branches.firstAngle(), stray, side).times(0.5 * length));
        Vec2 tip = elbow.plus(heading(branches.secondAngle(), stray, side).times(0.5 * length));
        double radius = BRANCH * radius(height);
        wood(root, radius, elbow, woody ? ELBOW * radius : radius);
        wood(elbow, woody ? ELBOW * radius : radius, tip, woody ? TIP * radius : radius);
        if (woody && tree.foliage() < 1) {
            wood(
                    elbow,
                    0.5 * radius,
                    elbow.plus(heading(branches.firstAngle() - 25, 20, side).times(0.35 * length)),
                    0);
            Vec2 fork = elbow.toward(tip, 0.5);
            wood(fork, 0.35 * radius, fork.plus(heading(105, 15, side).times(0.3 * length)), 0);
        }
        clusters.add(new Cluster(tip, branches.length() * dice.range(0.42, 0.56)));
    }

    /** Dark clusters fill the crown behind, and lit ones follow from the top down, so that lower ones overlap. */
    private void crown() {
        double size = tree.branches().length();
        Vec2 top = at(1);
        figure.nextPart();
        figure.spray(top.plus(0, -0.25 * size), 0.75 * size, LEAF, tree.foliage(), leaves, 0, dice);
        clusters.add(new Cluster(top.plus(dice.range(-0.15, 0.15) * size, 0.42 * size), 0.56 * size));
        clusters.add(new Cluster(top.plus(dice.range(-0.3, 0.3) * size, -0.12 * size), 0.48 * size));
        clusters.sort(Comparator.comparingDouble(cluster -> -cluster.center.y()));
        for (Cluster cluster : clusters) {
            figure.nextPart();
            figure.spray(cluster.center.plus(0.01, -0.035), cluster.radius, LEAF, tree.foliage(), leaves, 0, dice);
            int darkest = cluster.center.y() - cluster.center.x() > 0.95 ? 2 : 1;
            figure.spray(cluster.center, 0.95 * cluster.radius, LEAF, tree.foliage(), leaves, darkest, dice);
        }
    }

    /** One pair of a conifer's branches, under a skirt of needles that hangs from the trunk. */
    private void tier(double height, double spacing) {
        Tree.Branches branches = tree.branches();
        double length = branches.length() * (1.2 - height) * dice.range(0.92, 1.08);
        Vec2 root = at(height);
        Vec2 apex = root.plus(0, 0.9 * spacing);
        int sprays = (int) Math.ceil(tree.foliage() * (3 + 14 * length));
        figure.nextPart();
        for (int side = 1; side >= -1; side -= 2) {
            Vec2 elbow = root.plus(heading(branches.firstAngle(), 3, side).times(0.6 * length));
            Vec2 tip = elbow.plus(heading(branches.secondAngle(), 3, side).times(0.4 * length));
            if (tree.foliage() < 1) {
                wood(root, 0.4 * radius(height), elbow, 0.25 * radius(height));
                wood(elbow, 0.25 * radius(height), tip, 0);
            }
            for (int i = sprays; i >= 0 && sprays > 0; i--) {
                double out = (double) i / sprays;
                Vec2 end = new Vec2(
                        Numbers.mix(root.x(), tip.x(), out),
                        tip.y() - (1 - out * out) * 0.3 * spacing + 0.012 * dice.range(-1, 1));
                Vec2 middle = apex.toward(end, 0.62).plus(0, -0.12 * out * length);
                double width = 0.62 * length / sprays;
                int shade = side < 0 ? (out > 0.25 ? 3 : 2) : (out > 0.45 ? 1 : 2);
                int streak = shade + (dice.chance(0.3) ? 1 : 0);
                figure.stroke(
                        middle.plus(0, -0.018), width, end.plus(0, -0.022), 0.3 * width, leaves, (x, y, lit) -> 0);
                figure.stroke(apex, 0.3 * width, middle, 1.1 * width, leaves, (x, y, lit) -> shade);
                figure.stroke(middle, 1.1 * width, end, 0.2 * width, leaves, (x, y, lit) -> lit > 0 ? streak : shade);
            }
        }
    }

    /** Wood is lit along one side and has grooves. A cactus has ribs. */
    private void wood(Vec2 from, double fromRadius, Vec2 to, double toRadius) {
        boolean grooved = tree.trunk().tapers();
        double fineness = GROOVES / tree.trunk().radius();
        figure.stroke(from, fromRadius, to, toRadius, bark, (x, y, lit) -> {
            int shade = lit > 0.35 ? 3 : lit > -0.4 ? 2 : 1;
            double streak = LineNoise.smooth(grain + Numbers.floor(x * fineness), grooved ? GROOVE_BENDS * y : 0);
            int rib = Math.floorMod(Numbers.floor(RIBS * lit), 2);
            return shade + (grooved ? (streak > 0.5 ? 1 : streak < -0.45 ? -1 : 0) : rib);
        });
    }

    private Vec2 heading(double degrees, double stray, int side) {
        Vec2 unit = Vec2.polar(1, Math.toRadians(degrees + stray * dice.range(-1, 1)));
        return new Vec2(side * unit.x(), unit.y());
    }

    private Vec2 at(double height) {
        double place = Numbers.clamp(height, 0, 1) * (nodes.size() - 1);
        int below = Math.min(nodes.size() - 2, (int) place);
        return nodes.get(below).toward(nodes.get(below + 1), place - below);
    }

    private double radius(double height) {
        return tree.trunk().radius() * (tree.trunk().tapers() ? 1 - TAPER * height : 1);
    }
}
