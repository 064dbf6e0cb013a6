package dev.bestiary.internal.pipeline.anatomy.above;

import dev.bestiary.blueprint.Coat;
import dev.bestiary.blueprint.Detail;
import dev.bestiary.blueprint.Knot;
import dev.bestiary.blueprint.Layer;
import dev.bestiary.blueprint.Part;
import dev.bestiary.blueprint.Place;
import dev.bestiary.blueprint.Role;
import dev.bestiary.color.Color;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.pipeline.anatomy.body.Section;
import dev.bestiary.internal.pipeline.anatomy.body.Site;
import dev.bestiary.internal.pipeline.anatomy.catalogue.Measures;
import dev.bestiary.internal.pipeline.anatomy.sketch.Coloring;
import dev.bestiary.internal.pipeline.anatomy.sketch.Contour;
import dev.bestiary.internal.pipeline.anatomy.sketch.Pen;
import dev.bestiary.internal.pipeline.anatomy.sketch.Side;
import dev.bestiary.internal.util.Numbers;
import java.util.List;
import java.util.Set;

/** A leg from above. It lies under the body, and is drawn as it stands: bent, so that it can reach both ways. */
final class AboveLeg {
    /** How far each unit of the measure "step" swings the foot forward, in radians. */
    static final double STEP = 0.6;

    /** Its hip is this many radii from the axis, unless its place is further out. */
    static final double HIP = 0.6;

    /** A leg that leans further forward than this curves toward the head, and any other toward the tail. */
    static final double FORELEG = 0.28;

    private static final double LONGEST_OF_FLESH = 0.47;
    private static final List<String> JOINTS = List.of("_knee", "_ankle");

    /**
     * @param share of the whole length
     * @param heading in radians from the leg's own direction, toward the end of the body that the leg reaches for
     * @param from the radius at its start, and {@code to} at its end, in those of the leg
     */
    private record Segment(double share, double heading, double from, double to) {}

    private static final List<Segment> INSECT = List.of(
            new Segment(0.37, -0.42, 1.1, 1.3), new Segment(0.37, 0.78, 0.8, 0.95), new Segment(0.26, 0.28, 0.6, 0.32));

    private static final List<Segment> ARCHED = List.of(
            new Segment(0.38, -0.36, 1.15, 1.25), new Segment(0.33, 0.25, 1, 1), new Segment(0.29, 0.85, 0.8, 0.25));

    private static final List<Segment> BRISTLE =
            List.of(new Segment(0.55, -0.5, 1.1, 1.05), new Segment(0.45, 0.6, 0.85, 0.25));

    private static final List<Segment> SPRAWLED =
            List.of(new Segment(0.54, -0.65, 1.6, 1.05), new Segment(0.46, 0.75, 1.05, 0.8));

    private static final List<Segment> CROUCHED = List.of(
            new Segment(0.42, -1.15, 2, 1.3), new Segment(0.38, 0.85, 1.3, 0.8), new Segment(0.2, -0.1, 0.8, 0.75));

    private final Site site;
    private final Coloring colors;
    private final boolean hard;
    private final boolean hind;
    private final List<Segment> segments;
    private final double lean;

    /** How much more than the least its joints are bent. */
    private final double crook;

    private final double length;
    private final double radius;

    private AboveLeg(Site site) {
        this.site = site;
        colors = site.colors();
        Measures part = site.part();
        Site.Spot spot = site.spot();
        double along = spot == null || spot.place().region() != Place.Region.TRUNK
                ? 0.5
                : Numbers.clamp(spot.place().along(), 0, 1);
        lean = part.part().numbers().containsKey("step") ? STEP * part.get("step") : 1.3 * (along - 0.5);
        hard = Set.of("insect", "arched", "bristle").contains(part.stem());
        String pair = part.choice("pair");
        hind = pair.equals("either") ? lean < FORELEG : pair.equals("hind");
        segments = switch (part.stem()) {
            case "insect" -> INSECT;
            case "arched" -> ARCHED;
            case "bristle" -> BRISTLE;
            case "crouched" -> hind ? CROUCHED : SPRAWLED;
            default -> SPRAWLED;
        };
        crook = hard ? part.dice("crook").range(1, 1.3) : 1;
        double reach = 0.1 + 1.25 * part.get("length");
        length = hard ? reach : Math.min(LONGEST_OF_FLESH, reach) * (segments.equals(CROUCHED) ? 1.7 : 1);
        radius = hard
                ? Numbers.mix(0.019, 0.05, part.get("thickness"))
                : Numbers.mix(0.034, 0.085, part.get("thickness"));
    }

    static void pair(Site site) {
        AboveLeg leg = new AboveLeg(site);
        Flank.of(site).forEach(leg::grow);
        site.body().legs++;
    }

    private void grow(Flank flank) {
        Site.Spot spot = site.spot();
        Section section = spot == null ? site.body().trunk().at(0.5) : spot.section();
        double across = spot == null ? HIP : Math.max(HIP, Math.abs(spot.place().across()));
        Layer layer = flank.layer("leg", Side.Tier.leg(site.body().legs));
        Pen pen = flank.outward(site.sketch()
                .pen(section.joint(), layer)
                .moved(section.point(flank.sign * across), section.heading().angle(), 1));
        String name = flank.of("leg");
        String joint = site.sketch().socket(name + "_hip", section.joint(), pen.at(0, 0), layer, Role.LEG);
        Vec2 at = Vec2.ZERO;
        double heading = 0;
        for (int i = 0; i < segments.size(); i++) {
            Segment segment = segments.get(i);
            boolean last = i == segments.size() - 1;
            heading = Math.PI / 2 - lean + (hind ? 1 : -1) * crook * segment.heading();
            Pen along = pen.on(joint, layer).moved(at, heading, segment.share() * length);
            at = at.plus(Vec2.polar(segment.share() * length, heading));
            joint = site.sketch()
                    .jointed(
                            name + (last ? "_foot" : JOINTS.get(i)),
                            joint,
                            segment.from() * radius,
                            pen.knot(at.x(), at.y(), segment.to() * radius),
                            0,
                            coat(i, last),
                            layer,
                            Role.LEG);
            if (hard && !last) {
                armor(along, segment.to() * radius / along.unit(), i);
            }
        }
        if (!hard) {
            // The toes point more nearly ahead than the shin does.
            Pen sole = pen.on(joint, layer).moved(at, hind ? 0.8 * heading : Numbers.mix(heading, 0.9, 0.6), radius);
            site.part()
                    .carried(Part.Kind.FOOT)
                    .ifPresent(foot -> AboveParts.draw(
                            site.carrying(foot), sign -> sole, 1, colors.onLimb(sock(colors.base())), foot::get));
        }
    }

    private Coat coat(int index, boolean last) {
        if (!hard) {
            return last ? Coat.SKIN.withPattern(0.6).withTipColor(sock(colors.base())) : Coat.SKIN;
        }
        Color shell = colors.base().toward(colors.dark(), 0.35);
        Coat coat = index == 0
                ? Coat.of(colors.dark()).withTipColor(shell)
                : Coat.of(shell).withTipColor(last ? sock(colors.dark()) : colors.base());
        return coat.withFinish(Coat.Finish.GLOSSY);
    }

    /** Marks the joint at the end of a segment that runs from 0 to 1, and gives it bristles if the body has hair or spines. */
    private void armor(Pen pen, double end, int index) {
        if (!site.part().choice("socks").equals("none")) {
            pen.stroke(Detail.Placement.PAINT, Coat.of(sock(colors.dark())), new Knot(1 - 0.6 * end, 0, 1.45 * end));
        }
        pen.line(
                new Vec2(1 + 0.3 * end, 1.15 * end), new Vec2(1 + 0.95 * end, 0), new Vec2(1 + 0.3 * end, -1.15 * end));
        // An insect's legs fold too tightly for hair.
        boolean hairy = !segments.equals(INSECT)
                && site.body()
                        .part(Part.Kind.COVERING)
                        .filter(covering -> Set.of("thorax", "tufts").contains(covering.stem()))
                        .isPresent();
        if (hairy || (index == 1 && site.part().dice("spurs").chance(0.3))) {
            Contour edge = new Contour().corner(0.2, 0);
            for (int i = 0; i < 3; i++) {
                edge = edge.corner(0.25 + 0.22 * i, 0.6 * end).corner(0.58 + 0.22 * i, 1.75 * end);
            }
            edge = edge.corner(0.95, 0);
            for (int i = 2; i >= 0 && hairy; i--) {
                edge = edge.corner(0.58 + 0.22 * i, -1.75 * end).corner(0.25 + 0.22 * i, -0.6 * end);
            }
            pen.sheet(Detail.Placement.UNDER, Coat.of(colors.base().toward(colors.dark(), 0.3)), edge);
        }
    }

    private Color sock(Color none) {
        return switch (site.part().choice("socks")) {
            case "dark", "boots" -> colors.dark();
            case "pale" -> colors.belly();
            case "gold" -> Coloring.GOLD;
            default -> none;
        };
    }
}
