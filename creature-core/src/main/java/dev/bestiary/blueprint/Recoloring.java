package dev.bestiary.blueprint;

import dev.bestiary.color.Color;
import dev.bestiary.color.Palette;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.util.Numbers;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Replaces each colour of a blueprint by the nearest of a few, in OKLab. */
final class Recoloring {
    private final List<Color> allowed;
    private final Map<Color, Color> chosen = new HashMap<>();

    private Recoloring(List<Color> allowed) {
        this.allowed = allowed;
    }

    static Blueprint of(Blueprint blueprint, List<Color> colors) {
        Checks.demand(Set.copyOf(colors).size() >= 2, "a creature needs at least two different colours to choose from");
        Recoloring recoloring = new Recoloring(colors);
        Palette old = blueprint.look().palette();
        Color base = recoloring.nearest(old.base());
        // The pattern and the belly would vanish in the base's own colour.
        List<Color> others =
                colors.stream().filter(color -> !color.equals(base)).toList();
        Stream.of(old.marking(), old.belly())
                .forEach(color -> recoloring.chosen.putIfAbsent(color, nearest(color, others)));
        UnaryOperator<Color> map = recoloring::nearest;
        Color accent = blueprint.anatomy().accent();
        return blueprint
                .withParts(
                        blueprint.bones().stream()
                                .map(bone -> bone.withCoat(bone.coat().withColors(map)))
                                .toList(),
                        blueprint.details().stream()
                                .map(detail -> detail.withCoat(detail.coat().withColors(map)))
                                .toList(),
                        blueprint.eyes().stream()
                                .map(eye -> eye.withIris(map.apply(eye.iris())))
                                .toList())
                .withLook(blueprint
                        .look()
                        .withPalette(new Palette(
                                base, map.apply(old.marking()), map.apply(old.belly()), map.apply(old.accent()))))
                .withAnatomy(blueprint.anatomy().withAccent(accent == null ? null : map.apply(accent)));
    }

    private Color nearest(Color color) {
        return chosen.computeIfAbsent(color, any -> nearest(color, allowed));
    }

    private static Color nearest(Color color, List<Color> among) {
        return Collections.min(
                among,
                Comparator.comparingDouble(other -> Numbers.length(
                        color.lightness() - other.lightness(), tint(color).distance(tint(other)))));
    }

    private static Vec2 tint(Color color) {
        return Vec2.polar(color.chroma(), Math.toRadians(color.hue()));
    }
}
