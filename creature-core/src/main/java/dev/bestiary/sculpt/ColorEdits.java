package dev.bestiary.sculpt;

import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.blueprint.Bone;
import dev.bestiary.blueprint.Coat;
import dev.bestiary.color.Color;
import dev.bestiary.color.Palette;
import dev.bestiary.edit.Target;
import dev.bestiary.internal.pipeline.anatomy.sketch.Coloring;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The edits of the palette, and of the colours of single parts. Shades of a colour change with it. */
final class ColorEdits {
    /** A colour is a shade of another if their hues are within this many degrees, and it is this near in all. */
    private static final double SAME_HUE = 30;

    private static final double SAME_LIGHTNESS = 0.22;
    private static final double SAME_CHROMA = 0.05;

    /** Teeth, horn and the inside of a mouth are no shades of the coat, however near they come. */
    private static final Set<Color> FIXED =
            Set.of(Coloring.IVORY, Coloring.HORN, Coloring.MOUTH, Coloring.PINK, Coloring.GOLD);

    private ColorEdits() {}

    /** Returns the colour of fins, crests and wings. */
    static Color accent(Blueprint body) {
        return Objects.requireNonNullElse(
                body.anatomy().accent(), body.look().palette().accent());
    }

    /** Sets the base colour. The others keep their difference from those that suit it best. */
    static Blueprint based(Blueprint body, Color base) {
        Palette old = body.look().palette();
        List<Color> before = colors(Palette.around(old.base()));
        List<Color> after = colors(Palette.around(base));
        Color marking = shifted(old.marking(), before.get(1), after.get(1));
        Color belly = shifted(old.belly(), before.get(2), after.get(2));
        Color second = old.accent().equals(old.belly()) ? belly : old.accent();
        return repainted(
                body, new Palette(base, marking, belly, second), body.anatomy().accent());
    }

    static Blueprint repainted(Blueprint blueprint, UnaryOperator<Palette> change) {
        return repainted(
                blueprint,
                change.apply(blueprint.look().palette()),
                blueprint.anatomy().accent());
    }

    /** Gives a body another palette, and another accent for its parts. */
    static Blueprint repainted(Blueprint blueprint, Palette palette, @Nullable Color accent) {
        Blueprint next = blueprint
                .withLook(blueprint.look().withPalette(palette))
                .withAnatomy(blueprint.anatomy().withAccent(accent));
        List<Color> before = sources(blueprint);
        List<Color> after = sources(next);
        UnaryOperator<Color> follow = own -> {
            Color nearest = Collections.min(before, Comparator.comparingDouble(other -> distance(own, other)));
            return FIXED.contains(own) ? own : shade(own, nearest, after.get(before.indexOf(nearest)));
        };
        EditableBlueprint body = new EditableBlueprint(next);
        body.bones().forEach(bone -> body.put(bone.withCoat(bone.coat().withColors(follow))));
        body.details.replaceAll(detail -> detail.withCoat(detail.coat().withColors(follow)));
        return body.finish();
    }

    /** Returns the colour that covers most of something. */
    static Color main(EditableBlueprint body, Target target) {
        Pieces pieces = Pieces.of(body, target);
        if (pieces.bones().stream().noneMatch(Bone::hasFlesh) && !pieces.eyes().isEmpty()) {
            return pieces.eyes().get(0).iris();
        }
        Map<Color, Double> areas = new LinkedHashMap<>(Map.of(body.palette().base(), 0.0));
        BiConsumer<Coat, Hull> count = (coat, hull) -> areas.merge(
                Objects.requireNonNullElse(coat.color(), body.palette().base()),
                hull.bounds().width() * hull.bounds().height(),
                Double::sum);
        pieces.bones().stream().filter(Bone::hasFlesh).forEach(bone -> count.accept(bone.coat(), Hull.of(body, bone)));
        pieces.details().forEach(detail -> count.accept(detail.coat(), Hull.of(body, detail)));
        return Collections.max(areas.entrySet(), Map.Entry.comparingByValue()).getKey();
    }

    /** Paints the main colour of something, and its shades. */
    static void paint(EditableBlueprint body, Target target, Color color) {
        Pieces pieces = Pieces.of(body, target);
        Color main = main(body, target);
        UnaryOperator<Coat> paint = coat -> {
            Color own = Objects.requireNonNullElse(coat.color(), body.palette().base());
            return distance(own, main) > 1 ? coat : coat.withColor(own).withColors(each -> shade(each, main, color));
        };
        pieces.bones().stream()
                .filter(Bone::hasFlesh)
                .forEach(bone -> body.put(bone.withCoat(paint.apply(bone.coat()))));
        body.details.replaceAll(each -> pieces.has(each) ? each.withCoat(paint.apply(each.coat())) : each);
        body.eyes.replaceAll(eye -> pieces.eyes().contains(eye) && eye.iris().equals(main) ? eye.withIris(color) : eye);
    }

    private static List<Color> colors(Palette palette) {
        return List.of(palette.base(), palette.marking(), palette.belly(), palette.accent());
    }

    /** Returns the colours from which a body's own are derived. */
    private static List<Color> sources(Blueprint body) {
        Palette palette = body.look().palette();
        List<Color> sources = new ArrayList<>(colors(palette));
        sources.addAll(List.of(accent(body), palette.ink(), Coloring.dark(palette)));
        return sources;
    }

    private static Color shade(Color own, Color before, Color after) {
        return distance(own, before) > 1 ? own : shifted(own, before, after);
    }

    /** Returns what is to one colour as {@code own} was to another. */
    private static Color shifted(Color own, Color before, Color after) {
        if (after.equals(before) || own.equals(before)) {
            return own.equals(before) ? after : own;
        }
        return after.shifted(
                own.lightness() - before.lightness(), own.chroma() - before.chroma(), own.hue() - before.hue());
    }

    /** Returns how unlike two colours are: 1 where one is just a shade of the other. */
    private static double distance(Color one, Color other) {
        double hue = Math.abs(Math.IEEEremainder(one.hue() - other.hue(), 360)) / SAME_HUE;
        double lightness = Math.abs(one.lightness() - other.lightness()) / SAME_LIGHTNESS;
        return Math.max(Math.max(hue, lightness), Math.abs(one.chroma() - other.chroma()) / SAME_CHROMA);
    }
}
