package dev.bestiary.blueprint;

import dev.bestiary.color.Color;
import dev.bestiary.color.Palette;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.util.Numbers;
import dev.bestiary.skin.Skin;
import java.util.Objects;

/**
 * The colours and the pattern of a whole creature.
 *
 * @param patternScale the size of the pattern, 0.1 to 10: at 1, a tile is about as long as a four-legged torso
 * @param patternShift how far the pattern is slid along and across the body, -1000 to 1000 tiles
 * @param coverage how bold the marks are, from -1 (shrunk) to 1 (grown)
 * @param bellyLine where the pale underside ends, from -1 (the belly's edge) to 1 (the back's)
 */
public record Look(
        Palette palette, Skin skin, double patternScale, Vec2 patternShift, double coverage, double bellyLine) {
    private static final double LOW_BELLY = -0.45;

    /** Plain green. */
    public static final Look DEFAULT = of(Palette.around(Color.oklch(0.72, 0.13, 150)), Skin.PLAIN);

    public Look {
        Objects.requireNonNull(palette, "palette");
        Objects.requireNonNull(skin, "skin");
        Objects.requireNonNull(patternShift, "patternShift");
        Numbers.require("patternScale", patternScale, 0.1, 10);
        Numbers.require("patternShift.x", patternShift.x(), -1000, 1000);
        Numbers.require("patternShift.y", patternShift.y(), -1000, 1000);
        Numbers.require("coverage", coverage, -1, 1);
        Numbers.require("bellyLine", bellyLine, -1, 1);
    }

    /** Returns a look with the pattern as the skin draws it, and a pale underside on about the lowest quarter. */
    public static Look of(Palette palette, Skin skin) {
        return new Look(palette, skin, 1, Vec2.ZERO, 0, LOW_BELLY);
    }

    public Look withPalette(Palette palette) {
        return new Look(palette, skin, patternScale, patternShift, coverage, bellyLine);
    }

    public Look withSkin(Skin skin) {
        return new Look(palette, skin, patternScale, patternShift, coverage, bellyLine);
    }

    public Look withPatternScale(double patternScale) {
        return new Look(palette, skin, patternScale, patternShift, coverage, bellyLine);
    }

    public Look withPatternShift(Vec2 patternShift) {
        return new Look(palette, skin, patternScale, patternShift, coverage, bellyLine);
    }

    public Look withCoverage(double coverage) {
        return new Look(palette, skin, patternScale, patternShift, coverage, bellyLine);
    }

    public Look withBellyLine(double bellyLine) {
        return new Look(palette, skin, patternScale, patternShift, coverage, bellyLine);
    }
}
