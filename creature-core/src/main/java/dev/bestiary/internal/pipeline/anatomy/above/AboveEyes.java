package dev.bestiary.internal.pipeline.anatomy.above;

import dev.bestiary.blueprint.Coat;
import dev.bestiary.blueprint.Detail;
import dev.bestiary.blueprint.Knot;
import dev.bestiary.blueprint.Part;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.pipeline.anatomy.body.Site;
import dev.bestiary.internal.pipeline.anatomy.catalogue.Measures;
import dev.bestiary.internal.pipeline.anatomy.head.Eyes;
import dev.bestiary.internal.pipeline.anatomy.sketch.Pen;
import java.util.List;

/** The eyes of one side of a head, from above. Places are in radii of the skull. */
final class AboveEyes {
    private static final Vec2 SINGLE = new Vec2(0.34, 0.66);

    /** The first of several is near the midline, and no larger than this. */
    private static final Knot FIRST = new Knot(0.5, 0.4, 0.39);

    /** The others, whose radii are shares of the first's. */
    private static final List<Knot> OTHERS =
            List.of(new Knot(-0.12, 0.66, 0.68), new Knot(-0.2, 0.22, 0.52), new Knot(-0.6, 0.46, 0.46));

    /** Past this fierceness, a brow slants in toward the snout. It is in radii of the eye. */
    private static final double FROWNS = 0.6;

    private static final List<Knot> FROWN =
            List.of(new Knot(-1.25, 0.75, 0.04), new Knot(-0.95, -0.55, 0.19), new Knot(0.35, -1.2, 0.06));

    private static final Coat LID = Coat.SKIN.withPattern(0);

    private AboveEyes() {}

    static void grow(Site site, Flank flank) {
        Pen skull = flank.outward(
                Flank.moved(site, flank.sign).skull(new Vec2(SINGLE.x(), flank.sign * SINGLE.y()), false));
        int count = (int) Math.round(site.get("count"));
        double stalk = site.get("stalk");
        double size = 0.95 * site.get("size");
        double small = Math.min(size, FIRST.radius());
        if (stalk >= Eyes.SHORTEST_STALK) {
            boolean snouted = site.body()
                    .part(Part.Kind.MOUTH)
                    .filter(mouth -> mouth.drawing().isEmpty())
                    .isPresent();
            Vec2 end = new Vec2(0.75, 0.6).plus(Vec2.polar(stalk, snouted ? 1.2 : 0.2));
            skull.stroke(Detail.Placement.MERGED, LID, new Knot(0.3, 0.42, 0.19), Knot.at(end, 0.16));
            eye(site, flank, site.part(), skull.moved(end, 0, size));
        } else if (count > 1) {
            eye(site, flank, site.part(), skull.moved(FIRST.point(), 0, small));
        } else {
            Pen socket = eye(site, flank, site.part(), skull.moved(SINGLE, 0, size));
            if (site.get("fierceness") > FROWNS) {
                socket.stroke(
                        Detail.Placement.PAINT, Coat.of(site.colors().dark().shifted(-0.1, 0, 0)), FROWN);
            }
        }
        // So small an eye has no room for a white.
        Measures bead =
                Measures.of(site.part().part().withVariant("bead"), site.part().catalogue());
        for (Knot place : OTHERS.subList(0, count - 1)) {
            eye(site, flank, bead, skull.moved(place.point(), 0, place.radius() * Math.max(0.3, small)));
        }
    }

    /** The socket bulges from the head, so that the eye has flesh to shut in. */
    private static Pen eye(Site site, Flank flank, Measures part, Pen pen) {
        pen.disc(Detail.Placement.MERGED, LID, -0.06, -0.06, part.stem().equals("bead") ? 0.85 : 1.12);
        return Eyes.bare(site.sketch(), part, pen, flank.of("eye"), new Vec2(0.85, 0.3 * flank.sign));
    }
}
