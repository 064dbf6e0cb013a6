package dev.bestiary.color;

import dev.bestiary.internal.util.Finite;
import dev.bestiary.internal.util.Limits;
import dev.bestiary.internal.util.Numbers;
import java.util.Arrays;
import java.util.List;

/**
 * The shades of one material, from the darkest to the lightest.
 *
 * @param colors 1 to 16 of them
 */
public record Ramp(List<Color> colors) {

    public Ramp {
        Numbers.require("the number of colours in a ramp", colors.size(), 1, Limits.RAMP_COLORS);
        colors = List.copyOf(colors);
    }

    /** Takes colours as {@code 0xRRGGBB}. */
    public static Ramp of(int... rgb) {
        return new Ramp(Arrays.stream(rgb).mapToObj(Color::new).toList());
    }

    /** Returns the colour at a share of the way from the first to the last, which is clamped to 0 to 1. */
    public Color at(double share) {
        double place = Numbers.clamp(Finite.require("share", share), 0, 1) * (colors.size() - 1);
        int before = (int) place;
        return place == before ? colors.get(before) : colors.get(before).toward(colors.get(before + 1), place - before);
    }
}
