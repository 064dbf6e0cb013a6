package dev.bestiary.app.studio.sculpt;

import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.blueprint.Bone;
import dev.bestiary.blueprint.Coat;
import dev.bestiary.blueprint.Detail.Placement;
import dev.bestiary.blueprint.Eye;
import dev.bestiary.blueprint.Look;
import dev.bestiary.blueprint.Movement;
import dev.bestiary.blueprint.Role;
import dev.bestiary.blueprint.Shape;
import dev.bestiary.color.Color;
import dev.bestiary.color.Palette;
import dev.bestiary.geometry.Vec2;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The edits of a creature as a whole. */
final class Bodies {
    /** A colour follows one of the palette's if their hues are within this many degrees, and it is this near in all. */
    private static final double SAME_HUE = 30;

    private static final double SAME_LIGHTNESS = 0.22;
    private static final double SAME_CHROMA = 0.05;

    private Bodies() {}

    /** Returns a trunk and a head with nothing on them but eyes, in the colours of another creature. */
    static Blueprint blank(Look look, Movement.Kind kind) {
        Coat skin = Coat.SKIN.withBelly(kind == Movement.Kind.CRAWL ? 0 : 1);
        double rise = kind == Movement.Kind.CRAWL ? 0 : 1;
        List<Bone> bones = List.of(
                Bone.root("root").withOffset(new Vec2(-0.25, 0.75)).withRole(Role.SPINE),
                trunk("back", "root", 0.3, 0, 0.26, 0.27).withCoat(skin),
                trunk("chest", "back", 0.3, 0.03 * rise, 0.27, 0.24).withCoat(skin),
                trunk("rump", "root", -0.25, 0, 0.26, 0.2).withCoat(skin),
                trunk("head", "chest", 0.3, 0.24 * rise, 0.24, 0.16)
                        .withCoat(skin)
                        .withRole(Role.HEAD),
                Bone.of("face", "head", 0.2, -0.02 * rise)
                        .withShape(new Shape.Horn(0.23, 0.17, 0))
                        .withCoat(skin.withPattern(0))
                        .withRole(Role.HEAD));
        List<Eye> eyes = kind == Movement.Kind.CRAWL
                ? List.of(Eye.of("eye_left", "head", 0.1, 0.11, 0.08), Eye.of("eye_right", "head", 0.1, -0.11, 0.08))
                : List.of(Eye.of("eye", "head", 0.09, 0.05, 0.085));
        Blueprint walker = Blueprint.of("creature", bones)
                .withEyes(eyes)
                .withLook(look)
                .withMovement(new Movement(Movement.Kind.WALK, 1));
        return moving(walker, kind);
    }

    /** Changes how it gets about. A crawler is turned to head up the screen, and a walker is stood on the ground. */
    static Blueprint moving(Blueprint blueprint, Movement.Kind kind) {
        Clay clay = new Clay(blueprint);
        if (kind == clay.kind()) {
            return blueprint;
        }
        if (clay.isCrawler() || kind == Movement.Kind.CRAWL) {
            UnaryOperator<Vec2> turn = clay.isCrawler() ? point -> point.left().times(-1) : Vec2::left;
            clay.bones().forEach(bone -> clay.put(bone.withOffset(turn.apply(bone.offset()))));
            clay.details.replaceAll(detail -> Copies.mapped(detail, Copies.moving(turn)));
            clay.eyes.replaceAll(eye -> Copies.mapped(eye, Copies.moving(turn)).withGaze(turn.apply(eye.gaze())));
        }
        if (kind == Movement.Kind.WALK) {
            double lowest = clay.bones().stream()
                    .mapToDouble(bone -> Piece.of(clay, bone).bounds().minY())
                    .min()
                    .orElse(0);
            clay.shift(clay.root().name(), new Vec2(0, -lowest));
        }
        return clay.finish()
                .withMovement(new Movement(kind, blueprint.movement().speed()));
    }

    /** Returns the colours of a palette: base, marking, belly and accent. */
    static List<Color> colors(Palette palette) {
        return List.of(palette.base(), palette.marking(), palette.belly(), palette.accent());
    }

    /** Sets one of the palette's {@link #colors}. The shades of it on bones and details change with it. */
    static Blueprint repainted(Blueprint blueprint, int index, Color color) {
        List<Color> old = colors(blueprint.look().palette());
        List<Color> next = new ArrayList<>(old);
        next.set(index, color);
        UnaryOperator<Coat> repaint = coat -> coat.withColor(follow(coat.color(), old, index, color))
                .withTipColor(follow(coat.tipColor(), old, index, color));
        Clay clay = new Clay(blueprint);
        clay.bones().forEach(bone -> clay.put(bone.withCoat(repaint.apply(bone.coat()))));
        clay.details.replaceAll(detail -> Copies.coated(detail, repaint.apply(detail.coat())));
        return clay.finish()
                .withLook(
                        blueprint.look().withPalette(new Palette(next.get(0), next.get(1), next.get(2), next.get(3))));
    }

    /** Paints an eye's iris, or a bone and the details that are part of it. Null gives a bone the palette's base. */
    static void paint(Clay clay, String name, @Nullable Color color) {
        Color shown = Objects.requireNonNullElse(color, clay.palette().base());
        if (clay.eye(name).isPresent()) {
            clay.updateEye(name, eye -> eye.withIris(shown));
            return;
        }
        UnaryOperator<Coat> paint = coat -> coat.withColor(color).withTipColor(null);
        boolean bare = !clay.bone(name).hasFlesh();
        clay.update(name, bone -> bone.withCoat(paint.apply(bone.coat())));
        clay.details.replaceAll(detail -> detail.bone().equals(name)
                        && (bare ? detail.placement().isSolid() : detail.placement() == Placement.MERGED)
                ? Copies.coated(detail, paint.apply(detail.coat()))
                : detail);
    }

    private static @Nullable Color follow(@Nullable Color own, List<Color> palette, int index, Color after) {
        Color before = palette.get(index);
        if (own == null || after.equals(before)) {
            return own;
        }
        double distance = distance(own, before);
        if (distance > 1 || palette.stream().anyMatch(other -> distance(own, other) < distance)) {
            return own;
        }
        return own.equals(before)
                ? after
                : after.shifted(
                        own.lightness() - before.lightness(), own.chroma() - before.chroma(), own.hue() - before.hue());
    }

    /** Returns how unlike two colours are: 1 where one is just a shade of the other. */
    private static double distance(Color one, Color other) {
        double hue = Math.abs(Math.IEEEremainder(one.hue() - other.hue(), 360)) / SAME_HUE;
        double lightness = Math.abs(one.lightness() - other.lightness()) / SAME_LIGHTNESS;
        return Math.max(Math.max(hue, lightness), Math.abs(one.chroma() - other.chroma()) / SAME_CHROMA);
    }

    private static Bone trunk(String name, String parent, double x, double y, double thickness, double tip) {
        return Bone.of(name, parent, x, y)
                .withShape(new Shape.Spline(thickness, tip))
                .withRole(Role.SPINE);
    }
}
