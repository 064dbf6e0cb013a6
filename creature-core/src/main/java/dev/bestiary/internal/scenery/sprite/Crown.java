package dev.bestiary.internal.scenery.sprite;

import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.scenery.sprite.SpriteFigure.Paint;
import dev.bestiary.internal.util.Dice;
import dev.bestiary.internal.util.Numbers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Branches that leave a trunk on alternate sides, and the clusters of leaves at their ends. A cactus is one too. */
final class Crown {
    /** The heights of the lowest and the highest branch, and the same for the arms of a cactus. */
    private static final double LOWEST = 0.45;

    private static final double HIGHEST = 0.9;
    private static final double LOWEST_ARM = 0.28;
    private static final double HIGHEST_ARM = 0.55;

    /** A branch leaves the trunk between these shares of its own stretch of it. */
    private static final double EARLIEST = 0.2;

    private static final double LATEST = 0.8;

    /** A branch's length by chance, and for wood at the trunk's foot and less for each unit up, as shares of the usual. */
    private static final double SHORTEST = 0.75;

    private static final double LONGEST = 1.1;
    private static final double AT_THE_FOOT = 1.35;
    private static final double SHORTENING = 0.6;

    /** A branch's radius as a share of the trunk's there, and what wood keeps of that at its elbow and its tip. */
    private static final double BRANCH = 0.72;

    private static final double ELBOW = 0.65;
    private static final double TIP = 0.2;

    /** How far a woody branch strays from its angle, in degrees. */
    private static final int STRAY = 12;

    /** The twigs that show through thin leaves: one that droops from the elbow, and one that stands on the outer part. */
    private static final TwigShape DROOPING = new TwigShape(-25, 20, 0.35, 0.5);

    private static final TwigShape UPRIGHT = new TwigShape(105, 15, 0.3, 0.35);

    /** The radius of a dab of leaves. */
    private static final double LEAF = 0.042;

    /** The radius of the cluster on a branch, in branch lengths. */
    private static final double SMALLEST_CLUSTER = 0.42;

    private static final double LARGEST_CLUSTER = 0.56;

    /** The clusters at the top of the trunk: a dark one behind all others, and two lit ones. */
    private static final Topknot BACKDROP = new Topknot(0, -0.25, 0.75);

    private static final List<Topknot> TOPKNOTS = List.of(new Topknot(0.15, 0.42, 0.56), new Topknot(0.3, -0.12, 0.48));

    /** Where a cluster's shadow falls, and the share of the cluster that is lit in front of it. */
    private static final Vec2 SHADOW = new Vec2(0.01, -0.035);

    private static final double LIT_SHARE = 0.95;

    /** A cluster that is this far up and to the left is a shade lighter. */
    private static final double SUNNY = 0.95;

    /** Its angle and how far that strays are in degrees. Its length and radius are shares of its branch's. */
    private record TwigShape(double angle, double stray, double length, double radius) {}

    /** How far it may stray to the side, its height above the trunk's top, and its radius, in branch lengths. */
    private record Topknot(double stray, double rise, double radius) {}

    private record Cluster(Vec2 center, double radius) {}

    private final Tree tree;
    private final Wood wood;
    private final SpriteFigure figure;
    private final Dice dice;
    private final Paint leaves;
    private final List<Cluster> clusters = new ArrayList<>();

    Crown(Tree tree, Wood wood, SpriteFigure figure, Dice dice) {
        this.tree = tree;
        this.wood = wood;
        this.figure = figure;
        this.dice = dice;
        leaves = Paint.of(tree.leaves(), /* bearsFruit= */ true);
    }

    void draw(int branches) {
        double lowest = tree.trunk().tapers() ? LOWEST : LOWEST_ARM;
        double highest = tree.trunk().tapers() ? HIGHEST : HIGHEST_ARM;
        int side = dice.chance(0.5) ? 1 : -1;
        for (int i = 0; i < branches; i++) {
            side = -side;
            branch(Numbers.mix(lowest, highest, (i + dice.range(EARLIEST, LATEST)) / branches), side);
        }
        wood.drawTrunk();
        if (tree.foliage() > 0) {
            foliage();
        }
    }

    private void branch(double height, int side) {
        Tree.Branches branches = tree.branches();
        boolean woody = tree.trunk().tapers();
        double length =
                branches.length() * dice.range(SHORTEST, LONGEST) * (woody ? AT_THE_FOOT - SHORTENING * height : 1);
        double stray = woody ? STRAY : 0;
        Vec2 root = wood.at(height);
        Vec2 elbow = root.plus(wood.heading(branches.firstAngle(), stray, side).times(length / 2));
        Vec2 tip = elbow.plus(wood.heading(branches.secondAngle(), stray, side).times(length / 2));
        double radius = BRANCH * wood.radius(height);
        double atElbow = woody ? ELBOW * radius : radius;
        wood.stroke(root, radius, elbow, atElbow);
        wood.stroke(elbow, atElbow, tip, woody ? TIP * radius : radius);
        if (woody && tree.foliage() < 1) {
            twig(DROOPING, elbow, branches.firstAngle(), side, length, radius);
            twig(UPRIGHT, elbow.toward(tip, 0.5), 0, side, length, radius);
        }
        clusters.add(new Cluster(tip, branches.length() * dice.range(SMALLEST_CLUSTER, LARGEST_CLUSTER)));
    }

    private void twig(TwigShape twig, Vec2 from, double fromAngle, int side, double length, double radius) {
        Vec2 heading = wood.heading(fromAngle + twig.angle, twig.stray, side);
        wood.stroke(from, twig.radius * radius, from.plus(heading.times(twig.length * length)), 0);
    }

    /** Dark leaves fill the crown behind, and lit clusters follow from the top down, so that lower ones overlap. */
    private void foliage() {
        double size = tree.branches().length();
        Vec2 top = wood.at(1);
        figure.nextPart();
        spray(top.plus(0, BACKDROP.rise * size), BACKDROP.radius * size, 0);
        for (Topknot knot : TOPKNOTS) {
            clusters.add(new Cluster(
                    top.plus(dice.range(-knot.stray, knot.stray) * size, knot.rise * size), knot.radius * size));
        }
        clusters.sort(Comparator.comparingDouble(cluster -> -cluster.center.y()));
        for (Cluster cluster : clusters) {
            figure.nextPart();
            spray(cluster.center.plus(SHADOW), cluster.radius, 0);
            spray(cluster.center, LIT_SHARE * cluster.radius, cluster.center.y() - cluster.center.x() > SUNNY ? 2 : 1);
        }
    }

    private void spray(Vec2 center, double radius, int darkest) {
        figure.spray(center, radius, LEAF, tree.foliage(), leaves, darkest, dice);
    }
}
