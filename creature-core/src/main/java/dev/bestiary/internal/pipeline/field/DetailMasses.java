package dev.bestiary.internal.pipeline.field;

import dev.bestiary.blueprint.Coat;
import dev.bestiary.blueprint.Detail;
import dev.bestiary.blueprint.Form;
import dev.bestiary.blueprint.Knot;
import dev.bestiary.color.Palette;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.rig.Rig;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Turns details into masses, or into sources for the flesh that they merge with. */
final class DetailMasses {
    /** The width of the fillet round a merged detail, in its own radii. */
    private static final double FILLET = 0.7;

    private final Rig rig;
    private final Palette palette;
    private final Kernel kernel;
    private final Scale scale;

    DetailMasses(Rig rig, Palette palette, Kernel kernel, Scale scale) {
        this.rig = rig;
        this.palette = palette;
        this.kernel = kernel;
        this.scale = scale;
    }

    Mass mass(Detail detail) {
        int joint = rig.indexOf(detail.bone());
        Coat coat = detail.coat();
        boolean skinned = coat.pattern() > 0 || coat.belly() > 0;
        Mass.Attributes attributes = new Mass.Attributes(
                detail.placement(),
                coat.finish(),
                joint,
                skinned,
                !coat.textures().isEmpty());
        if (detail.form() instanceof Form.Sheet sheet) {
            Vec2 origin = rig.joint(joint).position();
            List<Vec2> corners = sheet.corners().stream().map(origin::plus).toList();
            double rounding = detail.placement().isSolid() ? scale.point() : scale.tolerance();
            return new Sheet(
                    attributes, corners, rounding, scale.reach(), Tint.of(coat, palette, 0), Tint.of(coat, palette, 1));
        }
        return new Flesh(attributes, cones(detail, 0), kernel, scale.reach());
    }

    /** Returns the sources of a merged stroke. They borrow the body coordinates of the nearest bone. */
    List<Source> merged(Detail detail, int chain, List<Source> bones) {
        List<Source> cones = cones(detail, chain);
        for (Source cone : cones) {
            cone.startFillet = FILLET * cone.radius;
            cone.endFillet = FILLET * cone.radiusAt(cone.length);
            cone.frame = Objects.requireNonNullElse(ChainFrame.nearest(bones, cone.x, cone.y), cone.frame);
        }
        return cones;
    }

    private List<Source> cones(Detail detail, int chain) {
        int joint = rig.indexOf(detail.bone());
        Vec2 origin = rig.joint(joint).position();
        List<Knot> given = ((Form.Stroke) detail.form()).knots();
        double thickest = 0;
        for (Knot knot : given) {
            thickest = Math.max(thickest, knot.radius());
        }
        double sharpest = Math.min(thickest, detail.placement().isSolid() ? scale.point() : scale.tolerance());
        List<Knot> placed = new ArrayList<>();
        for (Knot knot : given) {
            placed.add(Knot.at(origin.plus(knot.point()), Math.max(knot.radius(), sharpest)));
        }
        List<Knot> knots =
                placed.size() == 1 ? List.of(placed.get(0), placed.get(0)) : Curves.through(placed, scale.tolerance());
        double length = Double.MIN_NORMAL;
        for (int i = 1; i < knots.size(); i++) {
            length += knots.get(i).point().distance(knots.get(i - 1).point());
        }
        List<Source> cones = new ArrayList<>();
        double travelled = 0;
        Tint start = Tint.of(detail.coat(), palette, 0);
        for (int i = 1; i < knots.size(); i++) {
            double next =
                    travelled + knots.get(i).point().distance(knots.get(i - 1).point());
            Tint end = Tint.of(detail.coat(), palette, next / length);
            Source cone = new Source(knots.get(i - 1), knots.get(i), joint, chain, start, end);
            cone.frame =
                    new ChainFrame(0, cone.x, cone.y, cone.dirX, cone.dirY, travelled, cone.radiusAt(cone.length / 2));
            cones.add(cone);
            travelled = next;
            start = end;
        }
        return cones;
    }
}
