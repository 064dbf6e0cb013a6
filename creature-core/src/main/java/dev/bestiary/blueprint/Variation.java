package dev.bestiary.blueprint;

import dev.bestiary.color.Color;
import dev.bestiary.color.Palette;
import dev.bestiary.internal.util.Dice;
import dev.bestiary.internal.util.Numbers;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Varies flesh and colour, and leaves every joint where it is. */
final class Variation {
    /** The most by which the whole body, and then one joint, thickens or thins, as shares. */
    private static final double BUILD = 0.2;

    private static final double LOCAL = 0.1;

    /** The most by which colours lighten or darken, in OKLCH. */
    private static final double LIGHTNESS = 0.06;

    /** Colours greyer than this are horn, tooth and ink, which keep their hue. */
    private static final double NEUTRAL_CHROMA = 0.06;

    private final double amount;
    private final long seed;
    private final double build;
    private final double hueTurn;
    private final double lighten;

    Variation(double amount, long seed) {
        this.amount = Numbers.require("amount", amount, 0, 1);
        this.seed = seed;
        Dice dice = new Dice(seed, "variation");
        build = amount * dice.range(-BUILD, BUILD);
        hueTurn = amount * dice.range(-180, 180);
        lighten = amount * dice.range(-LIGHTNESS, LIGHTNESS);
    }

    List<Bone> bones(List<Bone> bones) {
        // Each joint has one factor, so flesh that met evenly there still does. A factor depends on the role and
        // the distance from the root, so the two limbs of a pair still match.
        Map<String, Integer> levels = new HashMap<>();
        Map<String, Double> factors = new HashMap<>();
        return bones.stream()
                .map(bone -> {
                    int level = levels.getOrDefault(bone.parent(), -1) + 1;
                    double end = factor(bone.role(), level);
                    levels.put(bone.name(), level);
                    factors.put(bone.name(), end);
                    double start = factors.getOrDefault(bone.parent(), end);
                    return bone.withShape(scaled(bone.shape(), start, end)).withCoat(coat(bone.coat()));
                })
                .toList();
    }

    List<Detail> details(List<Detail> details) {
        return details.stream()
                .map(detail -> detail.withCoat(coat(detail.coat())))
                .toList();
    }

    Look look(Look look) {
        Palette old = look.palette();
        return look.withPalette(
                new Palette(turned(old.base()), turned(old.marking()), turned(old.belly()), turned(old.accent())));
    }

    Anatomy anatomy(Anatomy anatomy) {
        return anatomy.withAccent(turnedIfSet(anatomy.accent()));
    }

    private double factor(Role role, int level) {
        if (role == Role.HEAD || role == Role.JAW) {
            return 1; // Eyes, teeth and horns sit on the head's surface.
        }
        return 1 + build + amount * new Dice(seed + level, role.name()).range(-LOCAL, LOCAL);
    }

    private static Shape scaled(Shape shape, double start, double end) {
        double thickness = shape.thickness() * start;
        if (shape instanceof Shape.Metaballs balls) {
            return new Shape.Metaballs(thickness, balls.smoothness());
        } else if (shape instanceof Shape.Arc arc) {
            return new Shape.Arc(thickness, arc.bend());
        } else if (shape instanceof Shape.Horn horn) {
            return new Shape.Horn(thickness, horn.tip() * end, horn.bend());
        } else if (shape instanceof Shape.Muscle muscle) {
            return new Shape.Muscle(thickness, muscle.bend());
        } else if (shape instanceof Shape.Spline spline) {
            return new Shape.Spline(thickness, spline.tip() * end);
        }
        return new Shape.Capsule(thickness);
    }

    private Coat coat(Coat coat) {
        return coat.withColors(this::turned);
    }

    private @Nullable Color turnedIfSet(@Nullable Color color) {
        return color == null ? null : turned(color);
    }

    private Color turned(Color color) {
        return amount == 0 || color.chroma() < NEUTRAL_CHROMA ? color : color.shifted(lighten, 0, hueTurn);
    }
}
