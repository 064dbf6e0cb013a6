package dev.bestiary.app.studio.sculpt;

import dev.bestiary.blueprint.Coat;
import dev.bestiary.blueprint.Detail.Placement;
import dev.bestiary.blueprint.Knot;
import dev.bestiary.blueprint.Layer;
import dev.bestiary.blueprint.Role;
import dev.bestiary.blueprint.Shape;
import dev.bestiary.color.Color;
import dev.bestiary.geometry.Vec2;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Draws the small parts. Each returns the joint by which to drag it. The numbers are the drawing, in its own units. */
final class TrimTemplates {
    static final Color IVORY = Color.oklch(0.93, 0.04, 88);

    private static final Color BLUSH = Color.oklch(0.8, 0.09, 15);
    private static final int POINTS_PER_SCALLOP = 5;
    private static final int RAYS = 5;

    private TrimTemplates() {}

    /** A paired fin lies on the flank and points back. A single one stands out from the outline, behind the body. */
    static String fin(EditableBlueprint body, Site site, String name, boolean paired) {
        boolean flank = paired && !body.isCrawler();
        Layer layer = flank ? LayerEdits.outlined(body, site, name) : LayerEdits.behind(body, site, name);
        Stencil fin = new Stencil(body, site, name, layer, Role.FIN)
                .aimed(flank ? new Vec2(-0.5, -1) : swept(body, site, 0.25), (flank ? 1.4 : 2) * site.radius());
        Coat ray = Coat.of(body.palette().accent().shifted(-0.18, 0, -12));
        String tip = fin.bone("tip", name, new Shape.Horn(0.06, 0.022, 0.35), 1, 0, ray);
        List<Vec2> tips = IntStream.range(0, RAYS)
                .mapToObj(i -> Vec2.polar(1 - 0.06 * i, 0.29 * i))
                .toList();
        List<Vec2> outline = new ArrayList<>(List.of(Vec2.ZERO, new Vec2(0.5, -0.04)));
        outline.addAll(scalloped(tips, 0.16));
        outline.add(new Vec2(-0.04, 0.2));
        fin.sheet(name, web(body), outline);
        for (Vec2 end : tips.subList(1, RAYS - 1)) {
            fin.stroke(
                    name,
                    Placement.PAINT,
                    ray,
                    new Knot(0.1 * end.x(), 0.2 * end.y(), 0.008),
                    new Knot(end.x(), end.y(), 0.016));
        }
        return tip;
    }

    static String horn(EditableBlueprint body, Site site, String name) {
        Stencil horn = new Stencil(body, site, name, LayerEdits.outlined(body, site, name), Role.NONE)
                .aimed(site.outward(), site.radius());
        Coat coat = Coat.of(IVORY.shifted(-0.16, 0.02, -12)).withTipColor(IVORY).withFinish(Coat.Finish.GLOSSY);
        return horn.bone("tip", name, new Shape.Horn(0.24, 0.02, 1.1), 1.45, 0.4, coat);
    }

    static String ear(EditableBlueprint body, Site site, String name) {
        Stencil ear = new Stencil(body, site, name, LayerEdits.near(body, site, name), Role.EAR)
                .aimed(swept(body, site, 0.2), site.radius());
        Coat coat = site.skin().withPattern(0);
        String middle = ear.bone("1", name, new Shape.Spline(0.26, 0.31), 0.55, 0, coat);
        String tip = ear.bone("tip", middle, new Shape.Spline(0.31, 0.05), 1.3, 0.08, coat);
        ear.stroke(
                middle,
                Placement.PAINT,
                Coat.of(BLUSH),
                new Knot(0.3, -0.03, 0.08),
                new Knot(0.6, -0.03, 0.16),
                new Knot(1.08, 0.04, 0.02));
        return tip;
    }

    /** Returns the coat of a fin or of a wing's skin. */
    static Coat web(EditableBlueprint body) {
        Color accent = body.palette().accent();
        return Coat.of(accent.shifted(-0.08, 0, -10)).withTipColor(accent.shifted(0.08, -0.01, 10));
    }

    /** Returns an edge through some points, listed anticlockwise, that sags in by a share of each gap. */
    static List<Vec2> scalloped(List<Vec2> tips, double sag) {
        List<Vec2> edge = new ArrayList<>(List.of(tips.get(0)));
        for (int i = 1; i < tips.size(); i++) {
            Vec2 from = tips.get(i - 1);
            Vec2 inward = tips.get(i).minus(from).left();
            for (int step = 1; step <= POINTS_PER_SCALLOP; step++) {
                double share = (double) step / POINTS_PER_SCALLOP;
                edge.add(from.toward(tips.get(i), share).plus(inward.times(4 * sag * share * (1 - share))));
            }
        }
        return edge;
    }

    /** Returns the outward direction, leaning toward the tail. */
    private static Vec2 swept(EditableBlueprint body, Site site, double lean) {
        return site.outward().plus(body.isCrawler() ? new Vec2(0, -lean) : new Vec2(-lean, 0));
    }
}
