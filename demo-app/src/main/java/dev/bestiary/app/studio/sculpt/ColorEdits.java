package dev.bestiary.app.studio.sculpt;

import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.blueprint.Coat;
import dev.bestiary.blueprint.Detail.Placement;
import dev.bestiary.color.Color;
import dev.bestiary.color.Palette;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The edits of the palette, and of the colours of single parts. */
final class ColorEdits {
    /** A colour follows one of the palette's if their hues are within this many degrees, and it is this near in all. */
    private static final double SAME_HUE = 30;

    private static final double SAME_LIGHTNESS = 0.22;
    private static final double SAME_CHROMA = 0.05;

    private ColorEdits() {}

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
        EditableBlueprint body = new EditableBlueprint(blueprint);
        body.bones().forEach(bone -> body.put(bone.withCoat(repaint.apply(bone.coat()))));
        body.details.replaceAll(detail -> detail.withCoat(repaint.apply(detail.coat())));
        return body.finish()
                .withLook(
                        blueprint.look().withPalette(new Palette(next.get(0), next.get(1), next.get(2), next.get(3))));
    }

    /** Paints an eye's iris, or a bone and the details that are part of it. Null gives a bone the palette's base. */
    static void paint(EditableBlueprint body, String name, @Nullable Color color) {
        Color shown = Objects.requireNonNullElse(color, body.palette().base());
        if (body.eye(name).isPresent()) {
            body.updateEye(name, eye -> eye.withIris(shown));
            return;
        }
        UnaryOperator<Coat> paint = coat -> coat.withColor(color).withTipColor(null);
        boolean bare = !body.bone(name).hasFlesh();
        body.update(name, bone -> bone.withCoat(paint.apply(bone.coat())));
        body.details.replaceAll(detail -> detail.bone().equals(name)
                        && (bare ? detail.placement().isSolid() : detail.placement() == Placement.MERGED)
                ? detail.withCoat(paint.apply(detail.coat()))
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
}
