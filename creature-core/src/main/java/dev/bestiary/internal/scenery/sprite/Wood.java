package dev.bestiary.internal.scenery.sprite;

import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.scenery.LineNoise;
import dev.bestiary.internal.scenery.sprite.SpriteFigure.Paint;
import dev.bestiary.internal.util.Dice;
import dev.bestiary.internal.util.Numbers;
import java.util.ArrayList;
import java.util.List;

/** One tree's trunk, which is 1 high, and the strokes of bark that it and its branches are drawn with. */
final class Wood {
    /** The share of its radius that a trunk loses on the way up, and that sway keeps from node to node. */
    private static final double TAPER = 0.88;

    private static final double LEAN = 0.6;

    /** In radii of the trunk: how far out a root may end, how high it joins, and its radius at those two ends. */
    private static final double NEAREST_ROOT = 1.4;

    private static final double FURTHEST_ROOT = 2.0;
    private static final double ROOT_HEIGHT = 2.2;
    private static final double ROOT_TIP = 0.25;
    private static final double ROOT_BASE = 0.7;

    /** How far across a stroke, from -1 to 1, its lit side and its dark side begin. */
    private static final double LIT = 0.35;

    private static final double DARK = -0.4;

    /** The grooves in a radius of the trunk, their bends in its height, and the ribs in a radius of a cactus. */
    private static final double GROOVES = 2.6;

    private static final int GROOVE_BENDS = 9;
    private static final double RIBS = 3.2;

    /** The grain is a shade lighter above this value of its noise, and darker below that. */
    private static final double RIDGE = 0.5;

    private static final double FURROW = -0.45;

    private final Tree.Stem trunk;
    private final SpriteFigure figure;
    private final Dice dice;
    private final Paint bark;
    private final List<Vec2> nodes = new ArrayList<>();
    private final long grain;

    Wood(Tree tree, SpriteFigure figure, Dice dice) {
        trunk = tree.trunk();
        this.figure = figure;
        this.dice = dice;
        bark = Paint.of(trunk.bark(), /* bearsFruit= */ tree.foliage() == 0);
        grain = dice.nextLong();
        double x = 0;
        for (int i = 0; i < trunk.nodes(); i++) {
            nodes.add(new Vec2(x, i / (trunk.nodes() - 1.0)));
            x = LEAN * x + trunk.sway() * dice.range(-1, 1);
        }
    }

    void drawTrunk() {
        for (int i = 1; i < nodes.size(); i++) {
            Vec2 below = nodes.get(i - 1);
            Vec2 above = nodes.get(i);
            stroke(below, radius(below.y()), above, radius(above.y()));
        }
        double radius = trunk.radius();
        for (int side = -1; side <= 1 && trunk.tapers(); side += 2) {
            Vec2 tip = new Vec2(side * radius * dice.range(NEAREST_ROOT, FURTHEST_ROOT), 0);
            stroke(tip, ROOT_TIP * radius, at(ROOT_HEIGHT * radius), ROOT_BASE * radius);
        }
    }

    void stroke(Vec2 from, double fromRadius, Vec2 to, double toRadius) {
        figure.stroke(from, fromRadius, to, toRadius, bark, this::shade);
    }

    /** Returns a direction that is about so many degrees above the level, toward +X or -X as the side's sign is. */
    Vec2 heading(double degrees, double stray, int side) {
        Vec2 unit = Vec2.polar(1, Math.toRadians(degrees + stray * dice.range(-1, 1)));
        return new Vec2(side * unit.x(), unit.y());
    }

    /** Returns the middle of the trunk at a height. */
    Vec2 at(double height) {
        double place = Numbers.clamp(height, 0, 1) * (nodes.size() - 1);
        int below = Math.min(nodes.size() - 2, (int) place);
        return nodes.get(below).toward(nodes.get(below + 1), place - below);
    }

    double radius(double height) {
        return trunk.radius() * (trunk.tapers() ? 1 - TAPER * height : 1);
    }

    /** Wood is lit along one side and has grooves. A cactus has ribs. */
    private int shade(double x, double y, double lit) {
        int shade = lit > LIT ? 3 : lit > DARK ? 2 : 1;
        if (!trunk.tapers()) {
            return shade + Math.floorMod(Numbers.floor(RIBS * lit), 2);
        }
        double streak = LineNoise.smooth(grain + Numbers.floor(x * (GROOVES / trunk.radius())), GROOVE_BENDS * y);
        return shade + (streak > RIDGE ? 1 : streak < FURROW ? -1 : 0);
    }
}
