package dev.bestiary.internal.pipeline.anatomy.body;

import dev.bestiary.blueprint.Layer;
import dev.bestiary.blueprint.Place;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.pipeline.anatomy.catalogue.Measures;
import dev.bestiary.internal.pipeline.anatomy.sketch.Coloring;
import dev.bestiary.internal.pipeline.anatomy.sketch.Pen;
import dev.bestiary.internal.pipeline.anatomy.sketch.Side;
import dev.bestiary.internal.pipeline.anatomy.sketch.Sketch;
import dev.bestiary.internal.util.Numbers;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A part that is being grown, and where. Each kind's code asks for its usual place, and gets the part's own if it has one.
 *
 * @param spot null for the usual place
 */
public record Site(
        Sketch sketch,
        Landmarks body,
        Measures part,
        @Nullable Spot spot) {
    /** Nearer to the middle of the flesh than this share of its radius, a place does not say which way is out. */
    private static final double CORE = 0.35;

    /** A place, found on one body: the axis beside it, and the layer of the flesh there. */
    public record Spot(Place place, Section section, Layer layer) {
        public Vec2 point() {
            return section.point(place.across());
        }

        /** Returns the direction out of the flesh, or one that is given if the place lies deep inside. */
        public Vec2 outward(Vec2 otherwise) {
            double along = place.along();
            Vec2 out = new Vec2(
                    place.region() == Place.Region.HEAD ? along : along - Numbers.clamp(along, 0, 1), place.across());
            return out.length() < CORE
                    ? otherwise
                    : out.unit().rotated(section.heading().angle());
        }
    }

    public Coloring colors() {
        return sketch.colors;
    }

    public double get(String measure) {
        return part.get(measure);
    }

    /** Returns the trunk at a share of its length, for a part that is rooted {@code across} radii toward the back. */
    public Section trunk(double share, double across) {
        if (spot == null) {
            return body.trunk().at(share);
        }
        Section there = spot.section();
        // Off the trunk, thin flesh still bears a limb that suits the body.
        double radius = Math.max(there.radius(), spot.place().region() == Place.Region.TRUNK ? 0 : 0.6 * body.girth);
        Vec2 center = spot.point().minus(there.heading().left().times(across * radius));
        return new Section(there.joint(), center, radius, there.heading());
    }

    /**
     * Returns the skull's pen, for a part that is rooted at a point of it.
     *
     * @param standsOut whether the part turns to stand out from the flesh at its own place
     */
    public Pen skull(Vec2 root, boolean standsOut) {
        if (spot == null) {
            return body.neck.skull();
        }
        Section there = spot.section();
        Vec2 usual = root.unit().rotated(there.heading().angle());
        double angle = standsOut && root.length() > CORE
                ? spot.outward(usual).angle() - root.angle()
                : there.heading().angle();
        return sketch.pen(there.joint(), spot.layer())
                .moved(spot.point(), angle, Math.max(there.radius(), 0.4 * body.girth))
                .moved(root.times(-1), 0, 1);
    }

    /** On a body that is seen from the front, puts all of this part behind it. */
    public void keepOffTheFace() {
        if (body.isFrontal()) {
            sketch.stackBehind();
        }
    }

    /** Returns the body as a part sees it that runs along the back. */
    public Landmarks stretch() {
        return spot == null ? body : body.around(sketch, spot.point());
    }

    /** Draws the part's drawing, if it has one, on a host for each side. */
    public void draw(Function<Side, Pen> host, double size) {
        part.drawing().ifPresent(drawing -> drawing.draw(host, size, colors(), part::get));
    }

    /** Draws it on one host, at the part's own size. */
    public void draw(Pen host) {
        draw(side -> host, get("size"));
    }

    /** Returns the site of something that this part carries. */
    public Site carrying(Measures other) {
        return new Site(sketch, body, other, spot);
    }
}
