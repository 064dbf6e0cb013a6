package dev.bestiary.internal.pipeline.anatomy.body;

import dev.bestiary.blueprint.Knot;
import dev.bestiary.blueprint.Layer;
import dev.bestiary.blueprint.Part;
import dev.bestiary.blueprint.Place;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.pipeline.anatomy.catalogue.Measures;
import dev.bestiary.internal.pipeline.anatomy.sketch.Pen;
import dev.bestiary.internal.pipeline.anatomy.sketch.Sketch;
import dev.bestiary.internal.util.Numbers;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What parts need to know of the body that they grow on. A new trunk fills it in as it grows. */
public final class Landmarks {
    /** The ground of a creature that does not stand. */
    public static final double NO_GROUND = -100;

    public final Spine spine;
    /** The trunk's depth as it was asked for, by which wings and fins are sized. */
    public final double girth;
    /** The parts of the body, grown or not. */
    public final List<Measures> parts;

    public Neck neck;

    /** The skulls of any further heads. */
    public List<Pen> otherSkulls = List.of();

    /** Half the width at the chest of an upright figure, which is seen almost from the front. It is 0 for a body in profile. */
    public double flank;

    public double ground = NO_GROUND;
    /** The pairs of legs that it has so far. */
    public int legs;

    /** From its tip to its root, or null without a tail of flesh. */
    @Nullable
    Centerline tail;

    String tailTip = "";
    /** Whether the tail is thick, and runs on from the trunk. */
    boolean tailRunsOn;

    /** Starts without a head: what would grow on one grows on the chest. */
    public Landmarks(Sketch sketch, Spine spine, double girth, List<Measures> parts) {
        this.spine = spine;
        this.girth = girth;
        this.parts = parts;
        Knot chest = spine.trunk().last();
        neck = new Neck(
                new Centerline(List.of(chest), List.of()),
                sketch.pen(spine.chest(), Layer.BODY).moved(chest.point(), 0, chest.radius()));
    }

    public Centerline trunk() {
        return spine.trunk();
    }

    public boolean isFrontal() {
        return flank > 0;
    }

    public boolean stands() {
        return ground != NO_GROUND;
    }

    /** Notes a tail that runs on from the trunk, from its tip to its root. */
    public void runOn(Centerline thickTail) {
        tail = thickTail;
        tailRunsOn = true;
    }

    /** Returns the trunk, with any tail that runs on from it. */
    public Centerline back() {
        return tail != null && tailRunsOn ? tail.then(trunk()) : trunk();
    }

    /** Returns the end of the tail, or without one the back of the rump. Its joint is the last. */
    public Section end() {
        Section end = Objects.requireNonNullElse(tail, trunk()).at(tail == null ? -0.8 : 0);
        return new Section(tail == null ? spine.rump() : tailTip, end.center(), end.radius(), end.heading());
    }

    public Optional<Measures> part(Part.Kind kind) {
        return parts.stream().filter(part -> part.part().kind() == kind).findFirst();
    }

    /** Returns the axis of a region that the body has. The head has none. */
    Optional<Centerline> axis(Place.Region region) {
        Centerline axis = region == Place.Region.TRUNK
                ? trunk()
                : region == Place.Region.NECK ? neck.run() : region == Place.Region.TAIL ? tail : null;
        return Optional.ofNullable(axis).filter(found -> !found.movers().isEmpty());
    }

    /** Returns the body as a crest or a covering sees it from a point: a trunk's length of the back, round that point. */
    Landmarks around(Sketch sketch, Vec2 point) {
        Centerline whole = back().then(neck.run());
        double half = trunk().length() / whole.length() / 2;
        double middle = Numbers.clamp(whole.nearest(point), half, 1 - half);
        Centerline stretch = whole.between(middle - half, middle + half);
        Landmarks near = new Landmarks(
                sketch, new Spine(stretch, stretch.at(0).joint(), stretch.at(1).joint(), spine.coat()), girth, parts);
        near.neck = new Neck(near.neck.run(), neck.skull());
        near.ground = ground;
        return near;
    }
}
