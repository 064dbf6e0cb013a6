package dev.bestiary.internal.pipeline.anatomy.above;

import dev.bestiary.blueprint.Layer;
import dev.bestiary.blueprint.Place;
import dev.bestiary.internal.pipeline.anatomy.body.Section;
import dev.bestiary.internal.pipeline.anatomy.body.Site;
import dev.bestiary.internal.pipeline.anatomy.sketch.Pen;
import dev.bestiary.internal.pipeline.anatomy.sketch.Side;
import java.util.List;

/** The two sides of a body that is seen from above. Parts are drawn for the left, and mirrored for the right. */
enum Flank {
    LEFT("left", 1),
    RIGHT("right", -1);

    private final String word;

    /** The way across the body to this side. */
    final int sign;

    Flank(String word, int sign) {
        this.word = word;
        this.sign = sign;
    }

    /** Returns both, or the one that a part is on if it grows on a single bone. */
    static List<Flank> of(Site site) {
        Site.Spot spot = site.spot();
        return spot == null || spot.place().region() != Place.Region.BONE
                ? List.of(LEFT, RIGHT)
                : List.of(spot.place().across() < 0 ? RIGHT : LEFT);
    }

    /** Returns a site with its place moved to the left (1), the right (-1) or the midline (0). */
    static Site moved(Site site, int sign) {
        Site.Spot spot = site.spot();
        if (spot == null || spot.place().region() == Place.Region.BONE) {
            return site;
        }
        Place place = Place.on(
                spot.place().region(),
                spot.place().along(),
                sign * Math.abs(spot.place().across()));
        return new Site(site.sketch(), site.body(), site.part(), new Site.Spot(place, spot.section(), spot.layer()));
    }

    /** Returns a pen on the axis, with +X toward the head and the radius of the flesh as its unit. */
    static Pen pen(Site site, Section section) {
        Site.Spot spot = site.spot();
        return site.sketch()
                .pen(section.joint(), spot == null ? Layer.BODY : spot.layer())
                .moved(section.center(), section.heading().angle(), section.radius());
    }

    String of(String part) {
        return part + "_" + word;
    }

    /** Returns a pen whose +Y is toward this side. */
    Pen outward(Pen pen) {
        return this == LEFT ? pen : pen.mirrored();
    }

    /** Returns this side's own layer for a part. Jaws, legs and arms lie under the body, and all else on it. */
    Layer layer(String part, Side.Tier tier) {
        boolean under = tier.compareTo(Side.Tier.SHELL) < 0 || tier == Side.Tier.ARM;
        int depth = tier.front(part).depth() + (this == LEFT ? 0 : 5);
        // An arm passes over the legs.
        return Layer.of(of(part), !under ? depth : tier == Side.Tier.ARM ? 52 - depth : -depth);
    }
}
