package dev.bestiary.internal.pipeline.anatomy.limbs;

import dev.bestiary.blueprint.Coat;
import dev.bestiary.blueprint.Detail.Placement;
import dev.bestiary.blueprint.Knot;
import dev.bestiary.blueprint.Layer;
import dev.bestiary.blueprint.Role;
import dev.bestiary.internal.pipeline.anatomy.body.Section;
import dev.bestiary.internal.pipeline.anatomy.sketch.Coloring;
import dev.bestiary.internal.pipeline.anatomy.sketch.Pen;
import dev.bestiary.internal.pipeline.anatomy.sketch.Side;
import dev.bestiary.internal.pipeline.anatomy.sketch.Side.Tier;
import dev.bestiary.internal.pipeline.anatomy.sketch.Sketch;
import dev.bestiary.internal.util.Numbers;
import dev.bestiary.lsystem.LSystem;
import java.util.List;

/** A pair of arms, held bent before the chest. */
public final class Arms {
    /** The kinds of arm. */
    public enum Kind {
        NONE,
        HANDS,
        /** A bird's small, folded wings. */
        WINGLETS,
        /** A crab's. */
        PINCERS
    }

    private static final LSystem FINGERS = LSystem.of("X")
            .withRule('X', 3, "[+F][F][-F]")
            .withRule('X', 1, "[+F][F][--F]")
            .withAngle(0.7)
            .withShrink(0.85, 0.9)
            .withJitter(0.1);

    /** Shoulder, elbow and wrist, in lengths of the arm. */
    private static final List<Knot> ARM =
            List.of(new Knot(0, 0, 0.26), new Knot(0.12, -0.58, 0.16), new Knot(0.72, -0.66, 0.135));

    private static final List<Knot> PINCER_ARM =
            List.of(new Knot(0, 0, 0.11), new Knot(0.5, -0.27, 0.085), new Knot(1.12, -0.27, 0.085));
    /** The two halves of a pincer, from the wrist. */
    private static final List<Knot> THUMB =
            List.of(new Knot(0.2, -0.08, 0.1), new Knot(0.45, -0.17, 0.08), new Knot(0.68, -0.08, 0));

    private static final List<Knot> CLAW =
            List.of(new Knot(0.14, 0.03, 0.2), new Knot(0.48, 0.14, 0.13), new Knot(0.78, 0, 0));
    private static final int FEATHERS = 3;
    private static final List<Knot> FEATHER =
            List.of(new Knot(0.25, 0, 0.12), new Knot(0.62, 0.03, 0.15), new Knot(1, -0.06, 0.03));
    private static final List<Knot> COVERTS =
            List.of(new Knot(0.1, -0.06, 0.27), new Knot(-0.22, -0.13, 0.29), new Knot(-0.62, -0.12, 0.05));

    private Arms() {}

    /** Grows arms that hang no further than {@code room} below the shoulder. */
    public static void grow(Sketch sketch, Kind kind, Section chest, double room) {
        double length = Math.min(0.8 * room, Numbers.clamp(1.5 * chest.radius(), 0.2, 0.36));
        for (Side side : Side.values()) {
            Layer layer = side.limb("arm", Tier.ARM);
            Pen pen = sketch.pen(chest.joint(), layer)
                    .moved(chest.center().plus(side.far(0.04), -0.2 * chest.radius()), side.far(0.35), length);
            switch (kind) {
                case NONE -> {}
                case HANDS -> hand(sketch, side, pen);
                case PINCERS ->
                    pincer(sketch, side, pen.moved(0, -0.3, side.far(-0.15), Math.min(0.4, 1.25 * room) / length));
                case WINGLETS ->
                    winglet(sketch, side, pen.moved(-0.1, 0.25, side.far(-0.6), 1.75 * chest.radius() / length));
            }
        }
    }

    private static void hand(Sketch sketch, Side side, Pen pen) {
        List<Knot> knots = pen.placed(ARM);
        List<String> joints =
                sketch.chain(side.of("arm"), pen.joint(), knots, Coat.SKIN.withPattern(0.5), pen.layer(), Role.ARM);
        Pen wrist = pen.on(joints.get(2), pen.layer()).moved(0.74, -0.66, -0.55, 0.27);
        Coat coat = Coat.of(sketch.colors.base()).withTipColor(sketch.colors.belly());
        wrist.twigs(
                Placement.ROOTED,
                coat,
                FINGERS.grow(1, sketch.traits.dice("fingers").nextLong()),
                0.42,
                0.8);
    }

    private static void pincer(Sketch sketch, Side side, Pen pen) {
        Coloring colors = sketch.colors;
        List<Knot> knots = pen.placed(PINCER_ARM);
        List<String> joints = sketch.chain(
                side.of("arm"),
                pen.joint(),
                knots,
                Coat.of(colors.dark().toward(colors.base(), 0.5)),
                pen.layer(),
                Role.ARM);
        Pen wrist = pen.on(joints.get(2), pen.layer()).moved(PINCER_ARM.get(2).point(), 0.15, 1);
        Coat shell = Coat.of(colors.base()).withTipColor(colors.accent()).withFinish(Coat.Finish.GLOSSY);
        wrist.stroke(Placement.OVER, shell, THUMB);
        wrist.stroke(Placement.OVER, shell, CLAW);
    }

    private static void winglet(Sketch sketch, Side side, Pen pen) {
        if (side == Side.FAR) {
            return; // The body hides it.
        }
        Coloring colors = sketch.colors;
        Pen wing = pen.hinged(side.of("arm"), pen.layer(), Role.ARM);
        Coat flight = Coat.of(colors.dark()).withTipColor(colors.accent());
        for (int i = 0; i < FEATHERS; i++) {
            wing.moved(0, -0.16 + 0.08 * i, Math.PI + 0.62 - 0.22 * i, 0.85 + 0.17 * i)
                    .stroke(Placement.OVER, flight, FEATHER);
        }
        Coat covert = Coat.of(colors.base()).withTipColor(colors.base().shifted(0.06, 0, 0));
        wing.stroke(Placement.ROOTED, covert, COVERTS);
    }
}
