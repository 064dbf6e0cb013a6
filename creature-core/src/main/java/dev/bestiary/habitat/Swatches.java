package dev.bestiary.habitat;

import dev.bestiary.biome.Biome;
import dev.bestiary.color.Color;
import dev.bestiary.internal.scenery.Shades;
import dev.bestiary.internal.util.Argb;
import java.util.Arrays;

/** A biome's ramps as pixels, or a blend of two biomes'. Immutable. */
final class Swatches {
    final int[] sky;
    final int[] surface;
    final int[] soil;
    final int[] water;
    final int[] rock;
    final int ink;

    Swatches(Biome biome) {
        sky = Shades.of(biome.sky());
        surface = Shades.of(biome.land().surface());
        soil = Shades.of(biome.land().soil());
        water = Shades.of(biome.water());
        rock = Shades.of(biome.mountains().rock());
        ink = Shades.ink(biome.land().surface());
    }

    private Swatches(Swatches from, Swatches to, int share) {
        sky = mix(from.sky, to.sky, share);
        surface = mix(from.surface, to.surface, share);
        soil = mix(from.soil, to.soil, share);
        water = mix(from.water, to.water, share);
        rock = mix(from.rock, to.rock, share);
        ink = Argb.mix(from.ink, to.ink, share);
    }

    Swatches toward(Swatches other, double ratio) {
        int share = (int) Math.round(256 * ratio);
        return share == 0 ? this : share == 256 ? other : new Swatches(this, other, share);
    }

    /** Returns the sky's colour at the horizon. */
    int haze() {
        return sky[Shades.COUNT - 1];
    }

    /** Returns the sky's colour a little above the horizon. */
    int lowSky() {
        return sky[Shades.COUNT - 2];
    }

    /** Returns what distance fades to: halfway between those two. */
    int air() {
        return Argb.mix(lowSky(), haze(), 128);
    }

    static Color color(int argb) {
        return new Color(argb & 0xFFFFFF);
    }

    private static int[] mix(int[] from, int[] to, int share) {
        int[] mixed = new int[from.length];
        Arrays.setAll(mixed, i -> Argb.mix(from[i], to[i], share));
        return mixed;
    }
}
