package dev.bestiary.app.cli;

import dev.bestiary.Bitmap;
import dev.bestiary.Creature;
import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.geometry.Bounds;
import dev.bestiary.habitat.Habitat;
import dev.bestiary.motion.Animator;
import dev.bestiary.options.Options;
import dev.bestiary.picture.Portrait;
import dev.bestiary.plan.BodyPlan;
import java.util.Arrays;
import java.util.Random;

/** A panorama with creatures in it, each caught in mid-stride on the ground, in the air or in the water. */
final class Diorama {
    /** Every third creature flies, between these heights above the ground or the water. */
    private static final int FLYER_EVERY = 3;

    private static final double LOWEST_FLIGHT = 2.6;
    private static final double HIGHEST_FLIGHT = 4.6;
    /** Water this deep gets a swimmer. Shallower water gets a flyer. */
    private static final double DEEP = 1.5;
    /** The longest side of a walker and of any other creature, in units. Creatures are scaled to lie within these. */
    private static final double LARGEST_WALKER = 2.9;

    private static final double LARGEST_OTHER = 2.3;
    private static final double SMALLEST = 1.7;
    private static final double WARM_UP_SECONDS = 1.5;
    private static final double STEP_SECONDS = 1.0 / 120;
    /** About one creature in this many faces left. */
    private static final int LEFTWARD_EVERY = 3;
    /** No walker stands on ground that is less than this far above the water. */
    private static final double SHORE = 0.1;
    /** Half the side of the square that a creature is drawn in, as a share of its longer side. */
    private static final double FRAME = 0.75;

    private static final int SHADOW = 0x38101828;
    /** A shadow's reach to each side, as a share of the walker's width, and its depth, in units. */
    private static final double SHADOW_REACH = 0.33;

    private static final double SHADOW_DEPTH = 0.14;

    private final Habitat habitat;
    private final double left;
    private final double span;
    private final double pixelsPerUnit;
    private final int width;
    private final int height;
    private final int[] argb;

    Diorama(Habitat habitat, double middle, double span, int zoom) {
        this.habitat = habitat;
        this.span = span;
        left = middle - span / 2;
        pixelsPerUnit = habitat.pixelsPerUnit() * zoom;
        Bitmap scene = habitat.panorama(middle, span);
        width = scene.width() * zoom;
        height = scene.height() * zoom;
        argb = new int[width * height];
        Arrays.setAll(argb, i -> scene.argb(i % width / zoom, i / width / zoom));
    }

    Bitmap picture() {
        return Bitmap.of(width, height, argb);
    }

    /** Spreads creatures evenly along it. Their seeds follow on from the one given. */
    void populate(int count, long seed, Options options) {
        Random random = new Random(seed);
        for (int i = 0; i < count; i++) {
            double x = left + span * (i + 1) / (count + 1);
            double ground = habitat.height(x);
            double depth = Habitat.WATER_LEVEL - ground;
            double share = random.nextDouble();
            int side = random.nextInt(LEFTWARD_EVERY) == 0 ? -1 : 1;
            if (i % FLYER_EVERY == 1 || (depth > -SHORE && depth < DEEP)) {
                double above = LOWEST_FLIGHT + share * (HIGHEST_FLIGHT - LOWEST_FLIGHT);
                add(
                        BodyPlan.FLYER.blueprint(seed + i),
                        options,
                        x,
                        Math.max(ground, Habitat.WATER_LEVEL) + above,
                        side,
                        false);
            } else if (depth > 0) {
                add(
                        BodyPlan.SWIMMER.blueprint(seed + i),
                        options,
                        x,
                        ground + depth * (0.45 + 0.15 * share),
                        side,
                        false);
            } else {
                add(BodyPlan.WALKER.blueprint(seed + i), options, x, ground, side, true);
            }
        }
    }

    private void add(Blueprint blueprint, Options options, double x, double y, int side, boolean walks) {
        Creature creature = Creature.of(blueprint, options);
        Bounds rest = creature.mesh().bounds();
        double longest = Math.max(rest.width(), rest.height());
        double scale = Math.max(SMALLEST, Math.min(longest, walks ? LARGEST_WALKER : LARGEST_OTHER)) / longest;

        // It walks up to its place, always facing right in a space that is mirrored if it faces left.
        Animator animator = new Animator(blueprint);
        animator.setVelocity(animator.normalSpeed(), 0);
        animator.update(WARM_UP_SECONDS);
        double origin = animator.x() + animator.normalSpeed();
        animator.setGround(along -> (habitat.height(x + side * scale * (along - origin)) - y) / scale);
        while (animator.x() < origin) {
            animator.update(STEP_SECONDS);
        }

        Bounds frame = Bounds.around(rest.center().x(), rest.center().y(), FRAME * longest);
        int size = (int) Math.ceil(frame.width() * scale * pixelsPerUnit);
        Bitmap picture =
                Portrait.of(creature).withPose(animator.pose()).withFrame(frame).render(size, size);
        int column = column(x + side * scale * frame.center().x()) - size / 2;
        int row = row(y + scale * (animator.y() + frame.center().y())) - size / 2;
        if (walks) {
            shadow(x, SHADOW_REACH * scale * rest.width());
        }
        for (int i = 0; i < size * size; i++) {
            blend(column + i % size, row + i / size, picture.argb(side > 0 ? i % size : size - 1 - i % size, i / size));
        }
    }

    private void shadow(double x, double reach) {
        for (int column = column(x - reach); column <= column(x + reach); column++) {
            double at = left + column / pixelsPerUnit;
            double out = (at - x) / reach;
            int top = row(habitat.height(at));
            for (int down = 0; down < SHADOW_DEPTH * pixelsPerUnit * Math.sqrt(Math.max(0, 1 - out * out)); down++) {
                blend(column, top + down, SHADOW);
            }
        }
    }

    private void blend(int column, int row, int color) {
        if (column >= 0 && column < width && row >= 0 && row < height) {
            int alpha = color >>> 24;
            int under = argb[row * width + column];
            int mixed = 0xFF000000;
            for (int shift = 0; shift < 24; shift += Byte.SIZE) {
                int channel = (((color >> shift) & 0xFF) * alpha + ((under >> shift) & 0xFF) * (0xFF - alpha)) / 0xFF;
                mixed |= channel << shift;
            }
            argb[row * width + column] = mixed;
        }
    }

    private int column(double x) {
        return (int) Math.round((x - left) * pixelsPerUnit);
    }

    private int row(double y) {
        return height - (int) Math.round((y - habitat.panoramaBottom()) * pixelsPerUnit);
    }
}
