package dev.bestiary.internal.pipeline.anatomy.limbs;

import dev.bestiary.blueprint.Coat;
import dev.bestiary.blueprint.Detail.Placement;
import dev.bestiary.blueprint.Knot;
import dev.bestiary.blueprint.Layer;
import dev.bestiary.blueprint.Role;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.pipeline.anatomy.body.Section;
import dev.bestiary.internal.pipeline.anatomy.body.Site;
import dev.bestiary.internal.pipeline.anatomy.sketch.Pen;
import dev.bestiary.internal.pipeline.anatomy.sketch.Side;
import dev.bestiary.internal.pipeline.anatomy.sketch.Side.Tier;
import dev.bestiary.internal.util.Numbers;
import dev.bestiary.lsystem.LSystem;
import java.util.List;
import java.util.function.Function;

/** What grows from the chest and bears no weight. */
public final class Arms {
    private static final LSystem FINGERS = LSystem.of("X")
            .withRule('X', 3, "[+F][F][-F]")
            .withRule('X', 1, "[+F][F][--F]")
            .withAngle(0.7)
            .withShrink(0.85, 0.9)
            .withJitter(0.1);

    /** Shoulder, elbow and wrist, in lengths of the arm. */
    private static final List<Knot> ARM =
            List.of(new Knot(0, 0, 0.26), new Knot(0.12, -0.58, 0.16), new Knot(0.72, -0.66, 0.135));

    /** Where the shoulder is, along the trunk and across it. */
    private static final double CHEST = 0.95;

    private static final double SHOULDER = -0.2;
    private static final double TENTACLE_ROOT = -0.5;
    /** A drawn arm of the usual size is no longer than this, nor than this many times the shoulder's height. */
    private static final double LONGEST = 0.4;

    private static final double LONGEST_FOR_ROOM = 1.25;
    /** The length of a tentacle of the usual size. */
    public static final double TENTACLE = 0.6;

    private Arms() {}

    public static void grow(Site site) {
        if (site.part().stem().equals("human")) {
            HumanLimbs.arms(site);
            return;
        }
        Section chest = site.trunk(CHEST, SHOULDER);
        double room = Math.max(chest.radius(), chest.center().y() - site.body().ground);
        Function<Side, Pen> shoulder = side -> site.body().isFrontal() && site.spot() == null
                ? flank(site, chest, side)
                : site.sketch()
                        .pen(chest.joint(), side.limb("arm", Tier.ARM))
                        .moved(
                                chest.center().plus(side.far(0.04), SHOULDER * chest.radius()),
                                side.far(0.35),
                                chest.radius());
        if (site.part().stem().equals("tentacles")) {
            site.keepOffTheFace();
            tentacles(site, chest, room);
        } else if (site.part().stem().equals("hands")) {
            double length = site.get("size") * Math.min(0.8 * room, Numbers.clamp(1.5 * chest.radius(), 0.2, 0.36));
            for (Side side : Side.values()) {
                hand(site, side, shoulder.apply(side).moved(0, 0, site.get("turn"), length / chest.radius()));
            }
        } else {
            double usual = site.part().drawing().orElseThrow().scale() * chest.radius();
            site.draw(shoulder, site.get("size") * Math.min(1, Math.min(LONGEST, LONGEST_FOR_ROOM * room) / usual));
        }
    }

    /** A figure has its near arm on its left in the picture, and its far arm on its right. */
    private static Pen flank(Site site, Section chest, Side side) {
        double out = site.body().flank - 0.2 * chest.radius();
        return site.sketch()
                .pen(chest.joint(), side.limb("arm", Tier.ARM))
                .moved(chest.center().plus(side == Side.FAR ? out : -out, 0), 0, chest.radius());
    }

    private static void hand(Site site, Side side, Pen pen) {
        List<String> joints = pen.chain(side.of("arm"), ARM, Coat.SKIN.withPattern(0.5), Role.ARM);
        Pen wrist = pen.on(joints.get(2), pen.layer()).moved(0.74, -0.66, -0.55, 0.27);
        Coat coat = Coat.of(site.colors().base()).withTipColor(site.colors().belly());
        wrist.twigs(
                Placement.ROOTED,
                coat,
                FINGERS.grow(1, site.part().dice("fingers").nextLong()),
                0.42,
                0.8);
    }

    /** They hang from the chest, or where the ground is near reach forward from behind the head. */
    private static void tentacles(Site site, Section chest, double room) {
        double length = TENTACLE * site.get("size");
        boolean hang = room > length;
        Vec2 usual = Vec2.polar(1, hang ? -Math.PI / 2 : -0.3);
        Site.Spot spot = site.spot();
        Vec2 root = site.body().isFrontal() && spot == null
                ? chest.center().plus(0, -0.4 * chest.radius())
                : chest.point(spot == null ? TENTACLE_ROOT : SHOULDER);
        Pen crown = site.sketch()
                .pen(chest.joint(), Layer.BODY)
                .moved(root, (spot == null ? usual : spot.outward(usual)).angle(), chest.radius());
        new Tentacles(
                        (int) Math.round(site.get("count")),
                        length,
                        site.get("thickness"),
                        0.42,
                        site.get("spread"),
                        site.get("curl"),
                        hang || spot != null)
                .grow(site.sketch(), site.part(), crown, Tentacles.coat(site.colors()));
    }
}
