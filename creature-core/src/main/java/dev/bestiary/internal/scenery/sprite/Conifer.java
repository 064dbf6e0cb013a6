package dev.bestiary.internal.scenery.sprite;

import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.scenery.sprite.SpriteFigure.Paint;
import dev.bestiary.internal.util.Dice;
import dev.bestiary.internal.util.Numbers;

/** Tiers of paired branches, each under a skirt of needles that hangs from the trunk in strands. */
final class Conifer {
    /** The heights of the lowest and the highest tier, and that at which a branch would have no length. */
    private static final double LOWEST = 0.27;

    private static final double HIGHEST = 0.97;
    private static final double VANISHING = 1.2;

    /** A tier's length by chance, as shares of the usual, and how far a branch strays from its angle, in degrees. */
    private static final double SHORTEST = 0.92;

    private static final double LONGEST = 1.08;
    private static final int STRAY = 3;

    /** The shares of a branch within and beyond its elbow, and its radius at the trunk and the elbow, in the trunk's. */
    private static final double INNER = 0.6;

    private static final double OUTER = 0.4;
    private static final double BRANCH = 0.4;
    private static final double ELBOW = 0.25;

    /** How far above its tier a skirt starts, and how far its hem sags, in spacings of the tiers. */
    private static final double APEX = 0.9;

    private static final double SAG = 0.3;

    /** A side has this many strands, and more for each unit of length. Their ends are this uneven. */
    private static final int FEWEST_STRANDS = 3;

    private static final int STRANDS_PER_UNIT = 14;
    private static final double RAGGED = 0.012;

    /** Where along itself a strand is widest, how far it droops there, and its width as a share of its room. */
    private static final double WAIST = 0.62;

    private static final double DROOP = 0.12;
    private static final double WIDTH = 0.62;

    /** A strand's radius at its start, its waist and its end, in widths. */
    private static final double AT_APEX = 0.3;

    private static final double AT_WAIST = 1.1;
    private static final double AT_END = 0.2;

    /** Where the shadow of its waist and of its end falls. */
    private static final Vec2 WAIST_SHADOW = new Vec2(0, -0.018);

    private static final Vec2 END_SHADOW = new Vec2(0, -0.022);

    /** How far out the left side turns light and the right side dark, and the chance of a lighter streak. */
    private static final double LIT_FROM = 0.25;

    private static final double DARK_FROM = 0.45;
    private static final double STREAKS = 0.3;

    private final Tree tree;
    private final Wood wood;
    private final SpriteFigure figure;
    private final Dice dice;
    private final Paint leaves;

    Conifer(Tree tree, Wood wood, SpriteFigure figure, Dice dice) {
        this.tree = tree;
        this.wood = wood;
        this.figure = figure;
        this.dice = dice;
        leaves = Paint.of(tree.leaves(), /* bearsFruit= */ true);
    }

    void draw(int tiers) {
        wood.drawTrunk();
        for (int tier = 0; tier < tiers; tier++) {
            tier(Numbers.mix(LOWEST, HIGHEST, tier / Math.max(1.0, tiers - 1)), 1.0 / tiers);
        }
    }

    private void tier(double height, double spacing) {
        Tree.Branches branches = tree.branches();
        double length = branches.length() * (VANISHING - height) * dice.range(SHORTEST, LONGEST);
        Vec2 root = wood.at(height);
        Vec2 apex = root.plus(0, APEX * spacing);
        int strands = (int) Math.ceil(tree.foliage() * (FEWEST_STRANDS + STRANDS_PER_UNIT * length));
        figure.nextPart();
        for (int side = 1; side >= -1; side -= 2) {
            Vec2 elbow =
                    root.plus(wood.heading(branches.firstAngle(), STRAY, side).times(INNER * length));
            Vec2 tip =
                    elbow.plus(wood.heading(branches.secondAngle(), STRAY, side).times(OUTER * length));
            if (tree.foliage() < 1) {
                wood.stroke(root, BRANCH * wood.radius(height), elbow, ELBOW * wood.radius(height));
                wood.stroke(elbow, ELBOW * wood.radius(height), tip, 0);
            }
            for (int i = strands; i >= 0 && strands > 0; i--) {
                double out = (double) i / strands;
                Vec2 end = new Vec2(
                        Numbers.mix(root.x(), tip.x(), out),
                        tip.y() - (1 - out * out) * SAG * spacing + RAGGED * dice.range(-1, 1));
                Vec2 waist = apex.toward(end, WAIST).plus(0, -DROOP * out * length);
                int shade = side < 0 ? (out > LIT_FROM ? 3 : 2) : (out > DARK_FROM ? 1 : 2);
                strand(apex, waist, end, WIDTH * length / strands, shade);
            }
        }
    }

    private void strand(Vec2 apex, Vec2 waist, Vec2 end, double width, int shade) {
        int streak = shade + (dice.chance(STREAKS) ? 1 : 0);
        figure.stroke(waist.plus(WAIST_SHADOW), width, end.plus(END_SHADOW), AT_APEX * width, leaves, (x, y, lit) -> 0);
        figure.stroke(apex, AT_APEX * width, waist, AT_WAIST * width, leaves, (x, y, lit) -> shade);
        figure.stroke(waist, AT_WAIST * width, end, AT_END * width, leaves, (x, y, lit) -> lit > 0 ? streak : shade);
    }
}
