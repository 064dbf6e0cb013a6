package dev.bestiary.internal.pipeline.anatomy.head;

import dev.bestiary.blueprint.Coat;
import dev.bestiary.blueprint.Detail.Placement;
import dev.bestiary.blueprint.Eye;
import dev.bestiary.blueprint.Knot;
import dev.bestiary.blueprint.Part;
import dev.bestiary.blueprint.View;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.pipeline.anatomy.body.Landmarks;
import dev.bestiary.internal.pipeline.anatomy.body.Site;
import dev.bestiary.internal.pipeline.anatomy.catalogue.Measures;
import dev.bestiary.internal.pipeline.anatomy.drawing.Drawing;
import dev.bestiary.internal.pipeline.anatomy.sketch.Coloring;
import dev.bestiary.internal.pipeline.anatomy.sketch.Pen;
import dev.bestiary.internal.pipeline.anatomy.sketch.Sketch;
import dev.bestiary.internal.util.Numbers;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Masks, mouths and eyes. */
public final class Face {
    /** Past this fierceness, the lid slants into a frown; below the other, it may droop. */
    private static final double FROWNS = 0.55;

    private static final double DROWSY = 0.14;
    /** The top of a face that has no snout, and how far forward that of a beak is. */
    private static final Vec2 BARE_FACE = new Vec2(0.8, 0.4);

    private static final double BEAK_ROOT = 0.9;
    /** Where an eye is, seen from above, and its size there as a share of that from the side. */
    private static final Vec2 FROM_ABOVE = new Vec2(0.35, 0.5);

    private static final double SIZE_FROM_ABOVE = 0.85;
    private static final double BEAD_SIZE = 0.78;

    /** Brows, in radii of the eye. */
    private static final List<Knot> FROWN =
            List.of(new Knot(-0.7, 1.3, 0.05), new Knot(0.3, 1.14, 0.17), new Knot(1.25, 0.55, 0.07));

    private static final List<Knot> BROW =
            List.of(new Knot(-0.85, 1.08, 0.03), new Knot(-0.2, 1.34, 0.1), new Knot(0.5, 1.25, 0.04));

    private Face() {}

    public static void mask(Site site) {
        Pen skull = site.skull(site.part().drawing().map(Drawing::root).orElse(Muzzle.ROOT), false);
        site.draw(skull);
        if (site.part().drawing().isEmpty()) {
            Knot tip =
                    mouth(site.body()).filter(Face::isFleshy).map(Muzzle::tip).orElse(Knot.at(Muzzle.ROOT, 0.25));
            double size = site.get("size");
            Knot cheek = new Knot(Math.max(0.62, tip.x() - 0.55), Muzzle.LIP - 0.05, 0.3 * size);
            Knot nose = Knot.at(tip.point().plus(0.2, -0.1), (tip.radius() + 0.1) * size);
            skull.stroke(Placement.PAINT, Coat.of(site.colors().belly()), cheek, nose);
        }
    }

    public static void mouth(Site site) {
        Pen skull = site.skull(site.part().drawing().map(Drawing::root).orElse(Muzzle.ROOT), false);
        site.draw(skull);
        if (isFleshy(site.part())) {
            Muzzle.grow(site, skull);
        }
    }

    public static void eye(Site site) {
        double radius = site.get("size");
        boolean fromAbove = site.sketch().view() == View.ABOVE;
        Vec2 place = fromAbove ? FROM_ABOVE : new Vec2(Math.min(0.36, 0.74 - radius), Math.max(0.2, radius - 0.17));
        eye(
                site.sketch(),
                site.part(),
                site.skull(place, false).moved(place, 0, radius * (fromAbove ? SIZE_FROM_ABOVE : 1)));
    }

    /** Adds an eye and its brow at a pen's origin. Its radius is the pen's unit. */
    public static void eye(Sketch sketch, Measures part, Pen pen) {
        double fierce = part.get("fierceness");
        Eye.Pupil pupil = Eye.Pupil.valueOf(part.stem().toUpperCase(Locale.ROOT));
        Pen socket = pen.moved(0, 0, 0, pupil == Eye.Pupil.BEAD ? BEAD_SIZE : 1);
        Vec2 center = pen.at(0, 0);
        Eye eye = Eye.of("eye", pen.joint(), center.x(), center.y(), socket.unit())
                .withIris(
                        pupil == Eye.Pupil.COMPOUND
                                ? sketch.colors.accent()
                                : Coloring.clean(0.68, 0.15, part.get("hue")))
                .withPupil(pupil)
                .withGaze(new Vec2(0.95, -0.1));
        if (pupil != Eye.Pupil.COMPOUND && sketch.view() == View.SIDE) {
            if (fierce > FROWNS) {
                eye = eye.withLid(Numbers.mix(0.14, 0.3, fierce))
                        .withTilt(Numbers.clamp(pen.angle() - 0.5 * fierce, -1, 1));
            } else if (fierce < DROWSY) {
                eye = eye.withLid(0.3).withTilt(Numbers.clamp(pen.angle() + 0.12, -1, 1));
            }
            socket.stroke(
                    Placement.PAINT, Coat.of(sketch.colors.dark().shifted(-0.1, 0, 0)), fierce > FROWNS ? FROWN : BROW);
        }
        sketch.eye(eye);
    }

    /** Returns the top of the nose, in the skull's units. */
    static Vec2 snout(Landmarks body) {
        return mouth(body)
                .map(mouth -> mouth.drawing()
                        .map(beak -> new Vec2(BEAK_ROOT, beak.top(mouth::get)))
                        .orElseGet(() -> Muzzle.tip(mouth)
                                .point()
                                .plus(-0.1, Muzzle.tip(mouth).radius())))
                .filter(top -> Double.isFinite(top.y()))
                .orElse(BARE_FACE);
    }

    private static Optional<Measures> mouth(Landmarks body) {
        return body.part(Part.Kind.MOUTH);
    }

    private static boolean isFleshy(Measures mouth) {
        return mouth.drawing().isEmpty();
    }
}
