package dev.bestiary.internal.pipeline.anatomy.head;

import dev.bestiary.blueprint.Coat;
import dev.bestiary.blueprint.Detail;
import dev.bestiary.blueprint.Eye;
import dev.bestiary.blueprint.Knot;
import dev.bestiary.blueprint.Part;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.pipeline.anatomy.body.Site;
import dev.bestiary.internal.pipeline.anatomy.sketch.Coloring;
import dev.bestiary.internal.pipeline.anatomy.sketch.Pen;
import dev.bestiary.internal.util.Numbers;
import java.util.List;

/** One, two or three eyes on a face that is turned three quarters toward the viewer. Lengths are in radii of the face. */
final class FrontalEyes {
    /** The midline of the face. */
    private static final double MIDDLE = 0.2;

    /** Past this fierceness it frowns, and past that its eyes are sunk in shadow. Below the last it is drowsy. */
    private static final double FROWNS = 0.5;

    private static final double HOLLOW = 0.78;
    private static final double DROWSY = 0.12;

    /** Brows, in radii of the eye, with +X toward the midline. */
    private static final List<Knot> FROWN =
            List.of(new Knot(-1.05, 1.25, 0.07), new Knot(0.1, 1.02, 0.2), new Knot(1.1, 0.5, 0.11));

    private static final List<Knot> BROW =
            List.of(new Knot(-0.6, 1.25, 0.04), new Knot(0, 1.45, 0.09), new Knot(0.5, 1.4, 0.05));

    private FrontalEyes() {}

    static void grow(Site site) {
        Pen face = site.body().neck.skull();
        long count = Math.round(site.get("count"));
        double size = site.get("size") * (site.part().stem().equals("bead") ? 0.72 : 1);
        if (count == 1) {
            boolean alone = site.body().part(Part.Kind.MOUTH).isEmpty();
            double radius = Math.min(alone ? 0.76 : 0.52, 1.4 * size);
            eye(site, face.moved(Math.min(MIDDLE, 0.88 - radius), alone ? 0.02 : radius - 0.26, 0, radius), 0);
            return;
        }
        double radius = Math.min(count == 2 ? 0.34 : 0.26, 0.8 * size);
        double apart = Math.max(0.36, radius + 0.06);
        double height = Math.max(0.02, radius - 0.2);
        eye(site, face.moved(MIDDLE - apart, height, 0, radius), 1);
        eye(site, face.moved(MIDDLE + 0.92 * apart, height, 0, 0.9 * radius), -1);
        if (count > 2) {
            eye(site, face.moved(MIDDLE - 0.03, height + 0.22 + radius, 0, 0.78 * radius), 0);
        }
    }

    /** Takes the sign of the X in which the midline lies, or 0 for an eye on it. */
    private static void eye(Site site, Pen pen, int inward) {
        double fierce = site.get("fierceness");
        Coloring colors = site.colors();
        Eye.Pupil pupil = Eyes.pupil(site.part());
        boolean old = site.get("age") > Eyes.OLD;
        Eye eye = Eye.of("eye", pen.joint(), pen.at(0, 0).x(), pen.at(0, 0).y(), pen.unit())
                .withIris(pupil == Eye.Pupil.COMPOUND ? colors.accent() : Coloring.clean(0.7, 0.17, site.get("hue")))
                .withPupil(pupil)
                .withGaze(new Vec2(0.7, -0.1));
        if (fierce > FROWNS) {
            eye = eye.withLid(Numbers.mix(0.1, 0.3, fierce)).withTilt(inward == 0 ? -0.2 : -0.5 * fierce * inward);
        } else if (fierce < DROWSY || old) {
            eye = eye.withLid(0.36).withTilt(0.14 * inward);
        }
        if (fierce > HOLLOW) {
            pen.disc(Detail.Placement.AIRBRUSH, Coat.of(colors.ink()), 0, -0.12, inward == 0 ? 1.3 : 1.55);
        }
        if (inward != 0) {
            List<Knot> brow = (fierce > FROWNS ? FROWN : BROW)
                    .stream()
                            .map(knot -> new Knot(inward * knot.x(), knot.y(), knot.radius()))
                            .toList();
            pen.stroke(Detail.Placement.PAINT, Coat.of(old ? Coloring.ENAMEL : colors.ink()), brow);
        }
        if (pupil == Eye.Pupil.BEAD && colors.base().lightness() < Eyes.DARK_COAT) {
            pen.disc(Detail.Placement.PAINT, Coat.of(colors.base().shifted(0.4, 0, 0)), 0, 0, 1.2);
        }
        site.sketch().eye(eye);
    }
}
