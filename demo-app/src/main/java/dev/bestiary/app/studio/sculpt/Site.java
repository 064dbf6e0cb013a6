package dev.bestiary.app.studio.sculpt;

import dev.bestiary.blueprint.Bone;
import dev.bestiary.blueprint.Coat;
import dev.bestiary.blueprint.Knot;
import dev.bestiary.geometry.Vec2;

/**
 * A place on the flesh where a part is to grow.
 *
 * @param host the bone whose flesh it is in
 * @param carrier the joint that will carry the part
 * @param share how far along the host it is, from 0 to 1
 * @param radius the host's thickness there
 * @param outward the direction from the host's middle to its skin
 */
record Site(Bone host, String carrier, Vec2 point, double share, double radius, Vec2 outward) {
    /** A part starts no further out than this share of the host's radius, so that it is well rooted. */
    private static final double OUTERMOST = 0.8;
    /** Nearer to the host's middle than this share of its radius, a click does not say which way is out. */
    private static final double CORE = 0.15;

    /** Returns the site on a fleshed bone that is nearest to a point. */
    static Site of(EditableBlueprint body, Bone host, Vec2 point) {
        Knot axis = Hull.of(body, host).nearest(point);
        Vec2 out = point.minus(axis.point());
        Vec2 usual = body.isCrawler() ? new Vec2(out.x() < 0 ? -1 : 1, 0) : new Vec2(0, 1);
        Vec2 rooted = axis.point().plus(out.unit().times(Math.min(out.length(), OUTERMOST * axis.radius())));
        return new Site(
                host,
                carrier(body, host, point),
                rooted,
                Hull.share(body.place(body.mover(host).name()), body.place(host.name()), point),
                Math.max(axis.radius(), host.shape().thickest() / 2),
                out.length() < CORE * axis.radius() ? usual : out.unit());
    }

    /** Flesh is moved by the joint at its start, but what is at its very end goes with the next. */
    static String carrier(EditableBlueprint body, Bone host, Vec2 point) {
        String mover = body.mover(host).name();
        return Hull.share(body.place(mover), body.place(host.name()), point) < 1 ? mover : host.name();
    }

    /** Returns a coat that goes on from the host's. */
    Coat skin() {
        return host.coat().withBelly(0).withTipColor(null);
    }
}
