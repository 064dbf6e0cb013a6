package dev.bestiary.internal.scenery.sprite;

import dev.bestiary.Bitmap;
import dev.bestiary.color.Ramp;
import dev.bestiary.internal.util.Dice;
import dev.bestiary.internal.util.Numbers;

/**
 * Anything with a trunk and branches: broad-leaved trees, conifers, dead trees and cacti. Lengths are shares of the
 * trunk's height.
 *
 * @param foliage how thick the leaves are, from 0 (none) to 1
 */
public record Tree(Stem trunk, Branches branches, Ramp leaves, double foliage, PostProcess finish)
        implements Generator {
    /**
     * A line of nodes from the ground up.
     *
     * @param nodes 2 to 32
     * @param radius at the ground, 0.005 to 0.3
     * @param sway how far each node may stray to the side, 0 to 0.3
     * @param tapers whether it narrows and has grooves, as wood does, or is even and smooth, as a cactus is
     */
    public record Stem(Ramp bark, int nodes, double radius, double sway, boolean tapers) {
        public Stem {
            Numbers.require("the number of nodes", nodes, 2, 32);
            Numbers.require("the trunk's radius", radius, 0.005, 0.3);
            Numbers.require("the trunk's sway", sway, 0, 0.3);
        }
    }

    /**
     * Branches of two parts each. Angles are in degrees above the level, from -90 to 90.
     *
     * @param count the most that there are, or of pairs if they are mirrored, 0 to 64
     * @param length 0.05 to 2
     * @param mirrored whether they come in pairs that shorten toward the top, as on a conifer
     */
    public record Branches(int count, double length, double firstAngle, double secondAngle, boolean mirrored) {
        public Branches {
            Numbers.require("the number of branches", count, 0, 64);
            Numbers.require("the branches' length", length, 0.05, 2);
            Numbers.require("the first angle", firstAngle, -90, 90);
            Numbers.require("the second angle", secondAngle, -90, 90);
        }
    }

    /** Its width for each unit of a branch's length, and the bounds of that width. */
    private static final double CONIFER_SPREAD = 1.7;

    private static final double CROWN_SPREAD = 1.75;
    private static final double CACTUS_SPREAD = 1.3;
    private static final double NARROWEST = 0.3;
    private static final double WIDEST = 1.3;

    public Tree {
        Numbers.require("foliage", foliage, 0, 1);
    }

    public Tree withFinish(PostProcess finish) {
        return new Tree(trunk, branches, leaves, foliage, finish);
    }

    @Override
    public Bitmap draw(int width, int height, long seed) {
        Dice dice = new Dice(seed, "tree");
        SpriteFigure figure = new SpriteFigure();
        Wood wood = new Wood(this, figure, dice);
        // From three quarters of the branches, rounded, to all of them.
        int count = dice.between((3 * branches.count() + 2) / 4, branches.count());
        if (branches.mirrored()) {
            new Conifer(this, wood, figure, dice).draw(count);
        } else {
            new Crown(this, wood, figure, dice).draw(count);
        }
        return figure.draw(width, height, finish, dice);
    }

    @Override
    public double aspect() {
        double spread = branches.mirrored() ? CONIFER_SPREAD : trunk.tapers() ? CROWN_SPREAD : CACTUS_SPREAD;
        return Numbers.clamp(spread * branches.length(), NARROWEST, WIDEST);
    }
}
