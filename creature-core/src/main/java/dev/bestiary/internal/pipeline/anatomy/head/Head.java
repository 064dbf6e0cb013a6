package dev.bestiary.internal.pipeline.anatomy.head;

import dev.bestiary.blueprint.Coat;
import dev.bestiary.blueprint.Detail.Placement;
import dev.bestiary.blueprint.Eye;
import dev.bestiary.blueprint.Knot;
import dev.bestiary.genome.Gene;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.pipeline.anatomy.sketch.Coloring;
import dev.bestiary.internal.pipeline.anatomy.sketch.Pen;
import dev.bestiary.internal.pipeline.anatomy.sketch.Sketch;
import dev.bestiary.internal.pipeline.anatomy.sketch.Traits;
import dev.bestiary.internal.util.Numbers;
import java.util.List;

/** Puts a face on a bare skull. */
public final class Head {
    /** Marks on the face. */
    enum Mask {
        NONE,
        /** A pale muzzle. */
        MUZZLE,
        /** A pale ring round the eye. */
        RING,
        /** A dark stripe through the eye. */
        STRIPE,
        /** A coloured crown. */
        CAP,
        BLUSH
    }

    public static final List<Gene> GENES = List.of(
            Traits.choice("mouth", Gene.Group.BODY, Mouth.values()),
            Gene.number("snoutLength", Gene.Group.BODY, 0, 0.35, 1),
            Gene.number("snoutDepth", Gene.Group.BODY, 0, 0.45, 1),
            Traits.choice("nose", Gene.Group.BODY, Nose.Kind.values()),
            Traits.choice("teeth", Gene.Group.BODY, Teeth.Kind.values()),
            Gene.number("eyeSize", Gene.Group.BODY, 0.2, 0.39, 0.56),
            Traits.choice("pupil", Gene.Group.BODY, Eye.Pupil.values()),
            Gene.number("fierceness", Gene.Group.BODY, 0, 0.35, 1),
            Traits.choice("ears", Gene.Group.BODY, Ears.Kind.values()),
            Gene.number("earSize", Gene.Group.BODY, 0.7, 1, 1.5),
            Traits.choice("horns", Gene.Group.BODY, Headgear.Kind.values()),
            Gene.number("hornSize", Gene.Group.BODY, 0.6, 1, 1.5),
            Traits.choice("mask", Gene.Group.PATTERN, Mask.values()));

    /** Past this fierceness, the lid slants into a frown; below the other, it may droop. */
    private static final double FROWNS = 0.55;

    private static final double DROWSY = 0.14;

    /** The top of a face that has no snout. */
    static final Vec2 BARE_FACE = new Vec2(0.8, 0.4);

    /** Brows, in radii of the eye. */
    private static final List<Knot> FROWN =
            List.of(new Knot(-0.7, 1.3, 0.05), new Knot(0.3, 1.14, 0.17), new Knot(1.25, 0.55, 0.07));

    private static final List<Knot> BROW =
            List.of(new Knot(-0.85, 1.08, 0.03), new Knot(-0.2, 1.34, 0.1), new Knot(0.5, 1.25, 0.04));
    private static final List<Knot> CAP = List.of(
            new Knot(-0.95, 0.35, 0.1),
            new Knot(-0.35, 0.9, 0.45),
            new Knot(0.45, 0.95, 0.45),
            new Knot(0.95, 0.5, 0.12));
    private static final List<Knot> BLUSH = List.of(new Knot(-0.36, -0.06, 0.3), new Knot(-0.2, -0.08, 0.3));

    private Head() {}

    public static void draw(Sketch sketch, Pen skull) {
        Traits traits = sketch.traits;
        Mouth mouth = traits.get("mouth", Mouth.class);
        double eyeRadius = traits.get("eyeSize");
        Vec2 eye = new Vec2(Math.min(0.36, 0.74 - eyeRadius), Math.max(0.2, eyeRadius - 0.17));
        Mask mask = traits.get("mask", Mask.class);
        mark(sketch.colors, skull, mask, eye, eyeRadius);
        Vec2 snout =
                switch (mouth) {
                    case MUZZLE, SNOUT, LIPS, SWORD, TRUNK -> Muzzle.draw(sketch, skull, mouth, mask == Mask.MUZZLE);
                    case BEAK, HOOK, BILL -> Beak.draw(sketch, skull, mouth);
                    case MANDIBLES -> Mandibles.draw(sketch, skull);
                    case SMILE -> smile(skull);
                };
        eye(sketch, skull, eye, eyeRadius);
        Ears.draw(sketch, skull);
        Headgear.draw(sketch, skull, snout);
    }

    /** Adds an eye and its brow, at a place and of a radius in the pen's units. */
    public static void eye(Sketch sketch, Pen pen, Vec2 place, double radius) {
        Traits traits = sketch.traits;
        double fierce = traits.get("fierceness");
        Eye.Pupil pupil = traits.get("pupil", Eye.Pupil.class);
        double size = radius * (pupil == Eye.Pupil.BEAD ? 0.78 : 1);
        Vec2 center = pen.at(place.x(), place.y());
        Eye eye = Eye.of("eye", pen.joint(), center.x(), center.y(), size * pen.unit())
                .withIris(pupil == Eye.Pupil.COMPOUND ? sketch.colors.accent() : sketch.colors.iris())
                .withPupil(pupil)
                .withGaze(new Vec2(0.95, -0.1));
        Pen socket = pen.moved(place, 0, size);
        if (pupil != Eye.Pupil.COMPOUND) {
            Coat brow = Coat.of(sketch.colors.dark().shifted(-0.1, 0, 0));
            if (fierce > FROWNS) {
                eye = eye.withLid(Numbers.mix(0.14, 0.3, fierce)).withTilt(Math.max(-1, pen.angle() - 0.5 * fierce));
                socket.stroke(Placement.PAINT, brow, FROWN);
            } else {
                eye = fierce < DROWSY ? eye.withLid(0.3).withTilt(pen.angle() + 0.12) : eye;
                socket.stroke(Placement.PAINT, brow, BROW);
            }
        }
        sketch.eye(eye);
    }

    private static Vec2 smile(Pen skull) {
        skull.line(new Vec2(0.38, -0.36), new Vec2(0.66, -0.52), new Vec2(0.98, -0.42));
        return BARE_FACE;
    }

    private static void mark(Coloring colors, Pen skull, Mask mask, Vec2 eye, double radius) {
        // Marks keep their margin round the eye, so that a large eye does not spread them over the whole face.
        Pen around = skull.moved(eye, 0, 1);
        double ring = radius + 0.11;
        double band = radius + 0.04;
        switch (mask) {
            case NONE, MUZZLE -> {}
            case RING ->
                around.stroke(
                        Placement.PAINT,
                        Coat.of(colors.belly()),
                        new Knot(-0.08, -0.02, ring),
                        new Knot(0.03, -0.02, ring));
            case STRIPE -> {
                Coat dark = Coat.of(colors.dark());
                around.stroke(
                        Placement.PAINT,
                        dark,
                        new Knot(-0.08, 0, band),
                        new Knot(-band - 0.1, -0.02, 0.2),
                        new Knot(-band - 0.55, -0.2, 0.02));
                around.stroke(Placement.PAINT, dark, new Knot(0.03, 0, band), new Knot(band + 0.25, -0.2, 0.04));
            }
            case CAP -> skull.stroke(Placement.PAINT, Coat.of(colors.accent()), CAP);
            case BLUSH ->
                skull.stroke(
                        Placement.AIRBRUSH,
                        Coat.of(Coloring.PINK.shifted(0, 0.03, 0).toward(colors.base(), 0.25)),
                        BLUSH);
        }
    }
}
