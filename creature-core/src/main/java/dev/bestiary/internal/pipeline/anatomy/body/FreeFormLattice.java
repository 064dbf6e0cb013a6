package dev.bestiary.internal.pipeline.anatomy.body;

import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.util.Dice;

/**
 * A free-form deformation (Sederberg and Parry) of the box from (0, -1) to (1, 1). Each upright slice of the lattice is
 * stretched and lifted at random, and is placed a positive step after the last, so the slices stay in order.
 */
final class FreeFormLattice {
    private static final int SLICES = 5;
    private static final double STEP = 0.6;
    private static final double STRETCH = 0.3;
    private static final double LIFT = 0.35;

    private final Vec2[] bottoms = new Vec2[SLICES];
    private final Vec2[] tops = new Vec2[SLICES];

    /** Makes a lattice that changes nothing at an amount of 0, and much at 1. */
    FreeFormLattice(double amount, Dice dice) {
        double[] places = new double[SLICES];
        for (int i = 1; i < SLICES; i++) {
            places[i] = places[i - 1] + 1 + amount * dice.range(-STEP, STEP);
        }
        for (int i = 0; i < SLICES; i++) {
            double half = 1 + amount * dice.range(-STRETCH, STRETCH);
            double middle = amount * dice.range(-LIFT, LIFT);
            bottoms[i] = new Vec2(places[i] / places[SLICES - 1], middle - half);
            tops[i] = new Vec2(places[i] / places[SLICES - 1], middle + half);
        }
    }

    /** Returns where a point of the box goes: linearly across each slice, and by de Casteljau's rule along them. */
    Vec2 warp(double along, double across) {
        Vec2[] points = new Vec2[SLICES];
        for (int i = 0; i < SLICES; i++) {
            points[i] = bottoms[i].toward(tops[i], (across + 1) / 2);
        }
        for (int count = SLICES - 1; count > 0; count--) {
            for (int i = 0; i < count; i++) {
                points[i] = points[i].toward(points[i + 1], along);
            }
        }
        return points[0];
    }
}
