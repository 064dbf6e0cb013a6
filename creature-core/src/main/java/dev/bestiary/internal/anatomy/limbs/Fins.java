package dev.bestiary.internal.anatomy.limbs;

import static dev.bestiary.blueprint.Detail.Placement.OVER;
import static dev.bestiary.blueprint.Detail.Placement.ROOTED;

import dev.bestiary.blueprint.Coat;
import dev.bestiary.blueprint.Layer;
import dev.bestiary.blueprint.Role;
import dev.bestiary.color.Color;
import dev.bestiary.genome.Gene;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.anatomy.body.Covering;
import dev.bestiary.internal.anatomy.body.Place;
import dev.bestiary.internal.anatomy.body.Run;
import dev.bestiary.internal.anatomy.sketch.Pen;
import dev.bestiary.internal.anatomy.sketch.Side;
import dev.bestiary.internal.anatomy.sketch.Side.Tier;
import dev.bestiary.internal.anatomy.sketch.Sketch;
import dev.bestiary.internal.anatomy.sketch.Traits;
import dev.bestiary.internal.anatomy.sketch.Web;
import dev.bestiary.internal.util.Dice;
import dev.bestiary.internal.util.Numbers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** A swimmer's fins. Rayed fins are webs in the accent colour; fleshy ones are smooth, in the colour of the back. */
public final class Fins {
    enum TailFin {
        NONE,
        FORKED,
        FAN,
        /** Long and flowing. */
        VEIL,
        /** A shark's. */
        CRESCENT,
        /** A whale's. */
        FLUKE
    }

    enum Dorsal {
        NONE,
        /** A shark's. */
        BLADE,
        SPINY,
        /** Tall in front, and falling away. */
        SAIL,
        /** Long and swept back, with its twin below. */
        SWEPT,
        /** An eel's, all along the back. */
        RIBBON,
        /** A lionfish's: long rays, webbed only at their feet. */
        LANCES
    }

    enum Pectoral {
        NONE,
        FAN,
        FLIPPER,
        /** A flying fish's. */
        WING
    }

    public static final List<Gene> GENES = List.of(
            Traits.choice("tailFin", Gene.Group.BODY, TailFin.values()),
            Traits.choice("dorsalFin", Gene.Group.BODY, Dorsal.values()),
            Traits.choice("pectoralFins", Gene.Group.BODY, Pectoral.values()),
            Gene.number("finSize", Gene.Group.BODY, 0.6, 1, 1.5));

    private static final int SWIMMERETS = 5;

    private final Sketch sketch;
    private final Color accent;
    private final Coat flesh;
    private final double unit;

    private Fins(Sketch sketch) {
        this.sketch = sketch;
        accent = sketch.colors.accent();
        flesh = Coat.of(sketch.colors.base()).withTipColor(sketch.colors.base().toward(sketch.colors.dark(), 0.75));
        unit = sketch.traits.get("finSize") * (0.17 + 0.62 * sketch.traits.get("girth"));
    }

    public static boolean hasTailFin(Traits traits) {
        return traits.get("tailFin", TailFin.class) != TailFin.NONE;
    }

    public static void grow(Sketch sketch, Run tail, Run trunk) {
        Fins fins = new Fins(sketch);
        fins.tail(tail);
        fins.dorsal(tail.then(trunk), trunk);
        for (Side side : Side.values()) {
            fins.pectoral(side, trunk.at(0.85));
            fins.hindFlipper(side, trunk.at(0));
        }
        if (Covering.kind(sketch.traits).isJointed()) {
            fins.swimmerets(trunk);
        }
    }

    /** Returns a pen on a new joint, from which a fin swings. */
    private Pen hinge(String name, String parent, Layer layer, Vec2 point, double angle, double size) {
        return sketch.pen(sketch.socket(name, parent, point, layer, Role.FIN), layer)
                .moved(point, angle, size);
    }

    private void tail(Run tail) {
        TailFin kind = sketch.traits.get("tailFin", TailFin.class);
        if (kind == TailFin.NONE) {
            return;
        }
        Place end = tail.at(0);
        // A fleshy fin lies over the tail with its outline open there, and a rayed one comes out from behind it.
        boolean fleshy = kind == TailFin.CRESCENT || kind == TailFin.FLUKE;
        Vec2 root = end.center().plus(end.heading().times(fleshy ? 0.02 : 0.04));
        // +X points straight back, so +Y is down.
        Pen pen = hinge(
                "tail_fin",
                "tail_" + tail.movers().size(),
                fleshy ? Tier.MIDLINE.front("tail_fin") : Tier.JAW.behind("tail_fin"),
                root,
                end.heading().times(-1).angle(),
                1.25 * unit);
        Dice dice = sketch.traits.dice("tail fin");
        double spread = dice.range(0.55, 0.92);
        double notch = dice.range(0.42, 0.72);
        double lobes = dice.between(1, 3);
        double droop = dice.range(0, 0.4);
        double edge = dice.pick(List.of(0.4, 0.25, -0.25));
        switch (kind) {
            case FORKED ->
                Web.fan(
                        pen,
                        accent,
                        9,
                        -spread,
                        spread,
                        share -> Numbers.mix(notch, 1.2, StrictMath.pow(Math.abs(2 * share - 1), 1.2)),
                        -0.1);
            case FAN ->
                Web.fan(pen, accent, 7, -spread, spread, share -> 0.85 + droop * StrictMath.sin(Math.PI * share), edge);
            case VEIL ->
                Web.fan(
                        pen,
                        accent,
                        10,
                        droop - spread,
                        droop + spread,
                        share -> 0.85 + 0.62 * Math.abs(StrictMath.sin(Math.PI * lobes * (0.06 + 0.88 * share))),
                        edge);
            case CRESCENT ->
                pen.blob(
                        ROOTED, flesh, -0.2, 0, -0.2, 0, 0.05, -0.12, 0.25, -0.66, 0.92, -1.02, 0.92, -1.02, 0.58,
                        -0.42, 0.4, 0.05, 0.68, 0.7, 0.68, 0.7, 0.22, 0.48, 0.05, 0.12);
            default ->
                pen.moved(0, 0, 0, 1.3)
                        .blob(
                                ROOTED, flesh, -0.16, 0, -0.16, 0, 0.06, -0.1, 0.14, -0.62, 0.78, -0.72, 0.78, -0.72,
                                0.72, -0.2, 0.48, 0, 0.48, 0, 0.72, 0.2, 0.78, 0.72, 0.78, 0.72, 0.14, 0.62, 0.06, 0.1);
        }
    }

    private void dorsal(Run body, Run trunk) {
        double length = body.length();
        double front = 1;
        double rear = Math.max(0.22, 1 - (trunk.length() + 0.2) / length);
        switch (sketch.traits.get("dorsalFin", Dorsal.class)) {
            case NONE -> {}
            case BLADE -> {
                blade("dorsal_fin", trunk.at(0.55), 1, unit);
                if (sketch.traits.get("tailFin", TailFin.class) != TailFin.FLUKE) {
                    blade("anal_fin", body.at(0.8 * rear), -1, 0.42 * unit);
                }
            }
            case SPINY -> {
                ridge("dorsal_fin", body, front, rear, 1, 0.35, share -> 0.62 - 0.28 * share, -0.34);
                ridge("anal_fin", body, rear + 0.14, rear - 0.06, -1, 0.7, share -> 0.5 - 0.2 * share, 0.2);
            }
            case SAIL -> {
                ridge(
                        "dorsal_fin",
                        body,
                        front,
                        rear,
                        1,
                        0.4,
                        share -> 0.28 + 0.62 * StrictMath.sin(Math.PI * (0.3 + 0.66 * share)),
                        0.22);
                ridge("anal_fin", body, rear + 0.14, rear - 0.06, -1, 0.7, share -> 0.55 - 0.25 * share, 0.2);
            }
            case SWEPT -> {
                DoubleUnaryOperator height = share -> 1.45 - 1.1 * Math.sqrt(share);
                ridge("dorsal_fin", body, Numbers.mix(rear, front, 0.8), rear - 0.1, 1, 0.72, height, -0.08);
                ridge(
                        "anal_fin",
                        body,
                        Numbers.mix(rear, front, 0.55),
                        rear - 0.1,
                        -1,
                        0.72,
                        share -> 0.85 * height.applyAsDouble(share),
                        -0.08);
            }
            case LANCES -> {
                DoubleUnaryOperator height = share -> 0.5 + 0.55 * StrictMath.sin(Math.PI * (0.2 + 0.75 * share));
                ridge("dorsal_fin", body, front, rear, 1, 0.1, height, -1.7);
                ridge("anal_fin", body, rear + 0.14, rear - 0.06, -1, 0.7, share -> 0.6 - 0.25 * share, -0.6);
            }
            case RIBBON -> {
                DoubleUnaryOperator height = share -> 0.2 + 0.2 * StrictMath.sin(Math.PI * share);
                ridge("dorsal_fin", body, front, 0.01, 1, 0.6, height, 0.22);
                ridge("anal_fin", body, 0.4, 0.01, -1, 0.6, height, 0.22);
            }
        }
    }

    private void blade(String name, Place place, double up, double size) {
        Pen pen = hinge(
                name,
                place.joint(),
                Tier.MIDLINE.behind(name),
                place.point(0.8 * up),
                place.heading().angle(),
                size);
        pen.blob(
                OVER,
                flesh,
                0.5,
                -0.15 * up,
                0.5,
                -0.15 * up,
                0.25,
                0.8 * up,
                -0.55,
                1.05 * up,
                -0.55,
                1.05 * up,
                -0.25,
                0.45 * up,
                -0.6,
                -0.15 * up,
                -0.6,
                -0.15 * up);
    }

    /** Draws a rayed fin along the back ({@code up} is 1) or the belly (-1). It bends with the body. */
    private void ridge(
            String name,
            Run body,
            double from,
            double to,
            double up,
            double lean,
            DoubleUnaryOperator height,
            double bulge) {
        int rays = Numbers.clamp((int) ((from - to) * body.length() / 0.08), 4, 16);
        List<Vec2> roots = new ArrayList<>();
        List<Vec2> tips = new ArrayList<>();
        for (int i = 0; i <= rays; i++) {
            double share = (double) i / rays;
            Place place = body.at(Numbers.mix(from, to, share));
            Vec2 out = place.heading().left().times(up).rotated(up * (lean + 0.45 * share));
            roots.add(place.point(0.6 * up));
            tips.add(place.point(up).plus(out.times(unit * height.applyAsDouble(share))));
        }
        if (up < 0) {
            Collections.reverse(roots);
            Collections.reverse(tips);
        }
        Web.draw(sketch.pen(body.at((from + to) / 2).joint(), Tier.MIDLINE.behind(name)), accent, roots, tips, bulge);
    }

    /** What has flippers and no tail fin is built like a turtle, with a second pair at the hips. */
    private void hindFlipper(Side side, Place place) {
        if (hasTailFin(sketch.traits) || sketch.traits.get("pectoralFins", Pectoral.class) != Pectoral.FLIPPER) {
            return;
        }
        double angle = place.heading().angle() + Math.PI + 0.5 + side.far(0.35);
        sketch.pen(place.joint(), side.piece("hind_fin", Tier.LEG_A))
                .moved(place.point(side == Side.NEAR ? -0.55 : -0.7), angle, 0.8 * unit)
                .stroke(ROOTED, flesh, 0, 0, 0.2, 0.45, 0.05, 0.21, 1, -0.18, 0.02);
    }

    /** Draws the row of small legs under a swimmer with a hard shell. */
    private void swimmerets(Run trunk) {
        Coat coat = Coat.of(sketch.colors.dark()).withTipColor(accent);
        for (int i = 0; i < SWIMMERETS; i++) {
            double share = i / (SWIMMERETS - 1.0);
            Place place = trunk.at(share);
            sketch.pen(place.joint(), Tier.MIDLINE.behind("swimmerets"))
                    .moved(place.point(-0.85), place.heading().angle() + 0.6 * share, Numbers.mix(0.14, 0.22, share))
                    .stroke(OVER, coat, 0, 0, 0.13, 0.05, -0.55, 0.1, -0.3, -1, 0.03);
        }
    }

    private void pectoral(Side side, Place place) {
        Pectoral kind = sketch.traits.get("pectoralFins", Pectoral.class);
        if (kind == Pectoral.NONE) {
            return;
        }
        String name = side.of("fin");
        Vec2 root = place.point(side == Side.NEAR ? -0.28 : -0.8);
        double angle = place.heading().angle() + Math.PI + side.far(0.4);
        Pen pen = hinge(name, place.joint(), side.piece("fin", Tier.ARM), root, angle, unit);
        if (side == Side.FAR && kind != Pectoral.FLIPPER) {
            // The belly hides its root, so it is long and raked back, to show a whole shape below.
            Web.fan(pen.moved(0, 0, 0, 0.92), accent, 5, -0.28, 0.36, share -> 0.62 + 0.42 * share * share, -0.1);
            return;
        }
        switch (kind) {
            case FAN ->
                Web.fan(pen.moved(0, 0, 0.35, 0.78), accent, 5, -0.4, 0.42, share -> 1.1 - 0.42 * share * share, 0.3);
            case WING ->
                Web.fan(pen.moved(0, 0, 0.42, 1.25), accent, 6, -0.36, 0.5, share -> 1.15 - 0.55 * share, -0.45);
            default ->
                pen.moved(0, 0.1, 0.75 - side.far(0.25), 1.15)
                        .stroke(ROOTED, flesh, 0, 0, 0.2, 0.45, 0.05, 0.19, 1, -0.18, 0.02);
        }
    }
}
