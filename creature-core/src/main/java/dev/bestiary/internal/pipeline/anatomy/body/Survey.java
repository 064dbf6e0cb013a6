package dev.bestiary.internal.pipeline.anatomy.body;

import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.blueprint.Bone;
import dev.bestiary.blueprint.Eye;
import dev.bestiary.blueprint.Knot;
import dev.bestiary.blueprint.Layer;
import dev.bestiary.blueprint.Movement;
import dev.bestiary.blueprint.Place;
import dev.bestiary.blueprint.Role;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.pipeline.anatomy.catalogue.Measures;
import dev.bestiary.internal.pipeline.anatomy.sketch.Pen;
import dev.bestiary.internal.pipeline.anatomy.sketch.Sketch;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Finds the landmarks of any blueprint from the roles of its bones, and turns points into places and back. */
public final class Survey {
    /** A part starts no further out than this share of its host's radius, so that it is well rooted. */
    private static final double OUTERMOST = 0.88;

    /** The bare joints by which a figure without a head marks its chest, the side of that, the middle of its face, and its top. */
    private static final List<String> FIGURE = List.of("chest", "flank", "skull", "crown");

    public final Landmarks body;

    private final Sketch sketch;
    private final Map<String, Bone> bones = new LinkedHashMap<>();
    private final List<Bone> fleshed;

    /** Takes a sketch that goes on from the blueprint. */
    public Survey(Sketch sketch, Blueprint blueprint, List<Measures> parts) {
        this.sketch = sketch;
        blueprint.bones().forEach(bone -> bones.put(bone.name(), bone));
        fleshed = blueprint.bones().stream().filter(Bone::hasFlesh).toList();
        List<Bone> trunk = trunk(blueprint);
        Optional<Bone> skull = Optional.ofNullable(bones.get("skull"))
                .filter(bone -> bone.role() == Role.HEAD)
                .or(() -> bones.values().stream()
                        .filter(bone -> bone.role() == Role.HEAD && radius(bone.name()) > 0)
                        .max(Comparator.comparingDouble(bone -> radius(bone.name()))));

        Set<String> joints = new LinkedHashSet<>();
        trunk.forEach(bone -> joints.addAll(List.of(mover(bone), bone.name())));
        Comparator<String> forward =
                Comparator.comparingDouble(joint -> sketch.position(joint).dot(new Vec2(1, 1)));
        boolean figure = skull.isEmpty()
                && bones.keySet().containsAll(FIGURE)
                && bone("crown").offset().length() > 0;
        String chest = figure
                ? Collections.min(
                        joints,
                        Comparator.comparingDouble(
                                joint -> sketch.position(joint).distance(sketch.position("chest"))))
                : skull.flatMap(bone -> toRoot(bone.name()).stream()
                                .filter(joints::contains)
                                .findFirst())
                        .orElse(Collections.max(joints, forward));
        String rump = figure
                ? mover(trunk.get(0))
                : Collections.max(
                        joints,
                        Comparator.comparingDouble(
                                joint -> sketch.position(joint).distance(sketch.position(chest))));
        Spine spine =
                new Spine(axis(rump, chest), rump, chest, trunk.get(0).coat().withTipColor(null));
        if (figure && bone(mover(bone("chest"))).parent() == null) {
            String root = mover(bone("chest"));
            List<String> movers =
                    new ArrayList<>(Collections.nCopies(spine.trunk().movers().size() - 1, root));
            movers.add("chest");
            spine = new Spine(new Centerline(spine.trunk().knots(), movers), root, "chest", spine.coat());
        }
        body = new Landmarks(sketch, spine, spine.girth(), parts);
        body.ground = blueprint.movement().kind() == Movement.Kind.WALK ? 0 : Landmarks.NO_GROUND;
        body.legs = (int) (bones.keySet().stream()
                                .filter(name -> name.endsWith("_foot"))
                                .count()
                        + 1)
                / 2;
        skull.ifPresentOrElse(
                bone -> body.neck = head(bone),
                () -> blueprint.eyes().stream().findFirst().ifPresent(this::findFace));
        if (figure) {
            Vec2 center = sketch.position("skull");
            Vec2 up = sketch.position("crown").minus(center);
            Pen face = sketch.pen("skull", bone("skull").layer()).moved(center, up.angle() - Math.PI / 2, up.length());
            body.neck = new Neck(body.neck.run(), face);
            body.flank = sketch.position("flank").distance(sketch.position(chest));
        }
        body.otherSkulls = fleshed.stream()
                .filter(bone -> bone.role() == Role.HEAD && Heads.isOtherSkull(bone.name()))
                .filter(bone -> !skull.equals(Optional.of(bone)))
                .map(bone -> head(bone).skull())
                .toList();
        findTail();
    }

    /** Returns the bones that make the trunk: the spine, or failing that those without a role, or any. */
    public static List<Bone> trunk(Blueprint blueprint) {
        List<Bone> fleshed = blueprint.bones().stream().filter(Bone::hasFlesh).toList();
        return Stream.of(Role.SPINE, Role.NONE, fleshed.get(0).role())
                .map(role ->
                        fleshed.stream().filter(bone -> bone.role() == role).toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElseThrow();
    }

    /** Returns the flesh at a place, or refuses a place that the body lacks. */
    public Site.Spot spot(Place place) {
        if (place.region() == Place.Region.HEAD) {
            Pen skull = body.neck.skull();
            Section section =
                    new Section(skull.joint(), skull.at(place.along(), 0), skull.unit(), Vec2.polar(1, skull.angle()));
            return new Site.Spot(place, section, skull.layer());
        }
        Bone bone = bones.get(place.bone());
        if (bone != null && bone.hasFlesh()) {
            return new Site.Spot(place, axis(bone).at(place.along()), bone.layer());
        }
        String missing = place.bone().isEmpty()
                ? place.region().name().toLowerCase(Locale.ROOT)
                : "flesh on a bone \"" + place.bone() + "\"";
        Section section = body.axis(place.region())
                .orElseThrow(() -> new IllegalArgumentException("the body has no " + missing))
                .at(place.along());
        return new Site.Spot(place, section, Layer.BODY);
    }

    /** Returns the place nearest to a point. The head, neck, trunk and tail win over the limbs that cover them. */
    public Place placeAt(Vec2 point) {
        Pen skull = body.neck.skull();
        Vec2 onHead = point.minus(skull.at(0, 0)).rotated(-skull.angle()).times(1 / skull.unit());
        boolean headed = bones.values().stream().anyMatch(bone -> bone.role() == Role.HEAD);
        Vec2 rooted = onHead.times(Math.min(1, OUTERMOST / onHead.length()));
        Place head = Place.on(Place.Region.HEAD, rooted.x(), rooted.y());
        if (headed && onHead.length() < 1) {
            return head;
        }
        List<Place> places = new ArrayList<>(headed ? List.of(head) : List.of());
        for (Place.Region region : Place.Region.values()) {
            body.axis(region).ifPresent(axis -> places.add(nearest(axis, region, "", point)));
        }
        ToDoubleFunction<Place> gap = place -> spot(place).point().distance(point);
        Place onBody = Collections.min(places, Comparator.comparingDouble(gap));
        return fleshed.stream()
                .filter(bone -> !EnumSet.of(Role.HEAD, Role.JAW).contains(bone.role()))
                .map(bone -> nearest(axis(bone), Place.Region.BONE, bone.name(), point))
                .min(Comparator.comparingDouble(gap))
                .filter(limb -> gap.applyAsDouble(limb)
                        < gap.applyAsDouble(onBody)
                                - 0.3 * spot(onBody).section().radius())
                .orElse(onBody);
    }

    private static Place nearest(Centerline axis, Place.Region region, String bone, Vec2 point) {
        double share = axis.nearest(point);
        Section section = axis.at(share);
        Vec2 out = point.minus(section.center())
                .rotated(-section.heading().angle())
                .times(1 / Math.max(1e-6, section.radius()));
        Vec2 rooted = out.times(Math.min(1, OUTERMOST / out.length()));
        boolean beyond = (share == 0 && out.x() < 0) || (share == 1 && out.x() > 0);
        return new Place(region, bone, share + (beyond ? rooted.x() : 0), rooted.y());
    }

    private Neck head(Bone skull) {
        Optional<Bone> face = fleshed.stream()
                .filter(bone -> bone.role() == Role.HEAD && skull.name().equals(bone.parent()))
                .findFirst();
        double radius = skull.hasFlesh() ? skull.shape().radius(1) / sketch.size() : 0;
        radius = Math.max(
                radius,
                face.map(bone -> bone.shape().thickness() / sketch.size()).orElse(0.0));
        double pitch =
                face.map(bone -> sketch.fromBlueprint(bone.offset()).angle()).orElse(0.0);
        Pen pen = sketch.pen(skull.name(), face.orElse(skull).layer())
                .moved(sketch.position(skull.name()), pitch, radius > 0 ? radius : body.girth);
        String top = toRoot(skull.name()).stream()
                .takeWhile(joint -> bone(joint).role() == Role.HEAD)
                .reduce(skull.name(), (lower, higher) -> higher);
        return new Neck(top.equals(body.spine.chest()) ? body.neck.run() : axis(body.spine.chest(), top), pen);
    }

    /** Without a head, the flesh round the first eye serves as one. */
    private void findFace(Eye eye) {
        Vec2 center = sketch.position(eye.bone());
        double radius = Math.max(
                radius(eye.bone()), sketch.fromBlueprint(eye.offset()).length() + eye.radius() / sketch.size());
        body.neck = new Neck(
                body.neck.run(),
                sketch.pen(eye.bone(), bone(eye.bone()).layer()).moved(center, 0, radius));
    }

    private void findTail() {
        List<Bone> tail =
                fleshed.stream().filter(bone -> bone.role() == Role.TAIL).toList();
        if (!tail.isEmpty()) {
            String root = mover(tail.get(0));
            body.tailTip = tail.stream()
                    .map(Bone::name)
                    .filter(joint -> toRoot(joint).contains(tail.get(0).name()))
                    .reduce(root, (inner, outer) -> outer);
            body.tail = axis(body.tailTip, root);
            body.tailRunsOn = root.equals(body.spine.rump());
        }
    }

    private Centerline axis(Bone bone) {
        double size = sketch.size();
        return along(
                List.of(
                        Knot.at(sketch.position(mover(bone)), bone.shape().radius(0) / size),
                        Knot.at(sketch.position(bone.name()), bone.shape().radius(1) / size)),
                List.of(mover(bone)));
    }

    /** Returns the way through the tree from one joint to another. */
    private Centerline axis(String from, String to) {
        List<String> up = new ArrayList<>(toRoot(from));
        List<String> down = new ArrayList<>(toRoot(to));
        String top = up.stream().filter(down::contains).findFirst().orElseThrow();
        List<String> joints = new ArrayList<>(down.subList(0, down.indexOf(top)));
        Collections.reverse(joints);
        joints.addAll(0, up.subList(0, up.indexOf(top) + 1));
        List<String> movers = new ArrayList<>(joints);
        movers.remove(joints.size() - 1);
        for (int i = 0; i < up.indexOf(top); i++) {
            movers.set(i, joints.get(i + 1));
        }
        return along(
                joints.stream()
                        .map(joint -> Knot.at(sketch.position(joint), radius(joint)))
                        .toList(),
                movers.isEmpty() ? joints : movers);
    }

    /** Leaves out spans of no length. A lone ball gets a short axis. */
    private static Centerline along(List<Knot> knots, List<String> movers) {
        List<Knot> kept = new ArrayList<>(List.of(knots.get(0)));
        List<String> keptMovers = new ArrayList<>();
        for (int i = 1; i < knots.size(); i++) {
            if (knots.get(i).point().distance(kept.get(kept.size() - 1).point()) > 1e-6) {
                kept.add(knots.get(i));
                keptMovers.add(movers.get(i - 1));
            }
        }
        Knot ball = knots.get(0);
        return keptMovers.isEmpty()
                ? new Centerline(
                        List.of(ball, Knot.at(ball.point().plus(0.1 * ball.radius() + 1e-4, 0), ball.radius())),
                        List.of(movers.get(0)))
                : new Centerline(kept, keptMovers);
    }

    /** Returns the radius of the flesh that ends at a joint, or else of the thickest that starts there. */
    private double radius(String joint) {
        Bone own = bone(joint);
        double starting = fleshed.stream()
                .filter(bone -> joint.equals(bone.parent()))
                .mapToDouble(bone -> bone.shape().radius(0))
                .max()
                .orElse(0);
        return (own.hasFlesh()
                        ? Math.max(own.shape().radius(1), 0.05 * own.shape().thickest())
                        : starting)
                / sketch.size();
    }

    private List<String> toRoot(String joint) {
        return Stream.iterate(joint, Objects::nonNull, each -> bone(each).parent())
                .toList();
    }

    private Bone bone(String name) {
        return Objects.requireNonNull(bones.get(name), name);
    }

    private static String mover(Bone bone) {
        return Objects.requireNonNullElse(bone.parent(), bone.name());
    }
}
