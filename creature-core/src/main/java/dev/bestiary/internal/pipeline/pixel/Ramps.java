package dev.bestiary.internal.pipeline.pixel;

import dev.bestiary.color.Color;
import dev.bestiary.color.Palette;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.pipeline.paint.FlatAtlas;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A creature's colours: a ramp of five tones for each of its chief materials, and one ink. */
final class Ramps {
    static final int MOST = 8;

    // The tones of a ramp. The darkest is for lines within the figure.
    static final int LINE = 0;
    static final int DEEP = 1;
    static final int SHADE = 2;
    static final int PLAIN = 3;
    static final int LIGHT = 4;

    /** How far each tone lies toward the ink in lightness. The last lies the other way. */
    private static final double[] DARKNESS = {0.68, 0.42, 0.21, 0};

    private static final double LIGHTER = 0.075;
    // Shadows turn toward violet and lights toward yellow, by so many degrees a tone.
    private static final double SHADOW_HUE = 295;
    private static final double LIGHT_HUE = 95;
    private static final double TURN = 9;
    /** What shadows gain of the shadow's own colour, in chroma a tone, so that those of a grey are not dead. */
    private static final double TINT = 0.01;

    // The shadows of a pale colour gain chroma with its lightness past this, or cream would turn grey.
    private static final double PALE = 0.78;
    private static final double RICHER = 4;

    /** The ink is no lighter than this, and so much darker than the base, as far as black allows. */
    private static final double LIGHTEST_INK = 0.23;

    private static final double INK_BELOW_BASE = 0.17;
    /** Colours that are nearer than this in OKLab are one material. */
    private static final double DISTINCT = 0.085;
    /** A colour on less of the creature than this is only a step in a gradient. */
    private static final double RAREST = 0.0004;
    /** Colours that agree in these bits are counted together. */
    private static final int BIN = 0xF8F8F8;

    private record Lab(double lightness, Vec2 tint) {
        static Lab of(Color color) {
            return new Lab(color.lightness(), Vec2.polar(color.chroma(), Math.toRadians(color.hue())));
        }

        double distance(Lab other) {
            return new Vec2(lightness - other.lightness, tint.distance(other.tint)).length();
        }
    }

    private final Color ink;
    private final List<Lab> materials = new ArrayList<>();
    private final List<int[]> tones = new ArrayList<>();
    private final Map<Integer, Integer> rampOfBin = new HashMap<>();

    /** Takes the commonest colours of an atlas that differ enough from each other. */
    Ramps(FlatAtlas flats, int texels, Palette palette) {
        Color usual = palette.ink();
        double lightness = Math.min(LIGHTEST_INK, palette.base().lightness() - INK_BELOW_BASE);
        ink = Color.oklch(Math.max(LIGHTEST_INK / 2, lightness), usual.chroma(), usual.hue());
        Map<Integer, int[]> bins = new TreeMap<>();
        int covered = 0;
        for (int texel = 0; texel < texels; texel++) {
            if (flats.part(texel) >= 0) {
                int rgb = flats.rgb(texel);
                bins.computeIfAbsent(rgb & BIN, bin -> new int[] {rgb, 0})[1]++;
                covered++;
            }
        }
        List<int[]> commonest = new ArrayList<>(bins.values());
        commonest.sort(Comparator.comparingInt(bin -> -bin[1]));
        for (int[] bin : commonest) {
            Lab color = Lab.of(new Color(bin[0]));
            if (materials.isEmpty()
                    || (materials.size() < MOST
                            && bin[1] >= RAREST * covered
                            && materials.get(nearest(color)).distance(color) > DISTINCT)) {
                materials.add(color);
                tones.add(tones(color));
            }
        }
        bins.forEach((key, bin) -> rampOfBin.put(key, nearest(Lab.of(new Color(bin[0])))));
    }

    int ink() {
        return ink.rgb();
    }

    /** Returns the ramp for one of the atlas's colours. */
    int rampOf(int rgb) {
        return rampOfBin.getOrDefault(rgb & BIN, 0);
    }

    int rgb(int ramp, int tone) {
        return tones.get(ramp)[tone];
    }

    private int nearest(Lab color) {
        int best = 0;
        for (int i = 1; i < materials.size(); i++) {
            best = materials.get(i).distance(color) < materials.get(best).distance(color) ? i : best;
        }
        return best;
    }

    private int[] tones(Lab color) {
        int[] ramp = new int[LIGHT + 1];
        double fall = Math.max(0, color.lightness() - ink.lightness());
        for (int tone = LINE; tone <= PLAIN; tone++) {
            int steps = PLAIN - tone;
            Vec2 tint = turned(color.tint(), SHADOW_HUE, TURN * steps)
                    .times(1
                            - DARKNESS[tone] * DARKNESS[tone] / 2
                            + RICHER * Math.max(0, color.lightness() - PALE) * Math.min(1, steps))
                    .plus(Vec2.polar(TINT * steps, Math.toRadians(SHADOW_HUE)));
            ramp[tone] = rgb(color.lightness() - fall * DARKNESS[tone], tint);
        }
        ramp[LIGHT] = rgb(color.lightness() + LIGHTER, turned(color.tint(), LIGHT_HUE, TURN));
        return ramp;
    }

    private static Vec2 turned(Vec2 tint, double goal, double degrees) {
        double way = Math.IEEEremainder(goal - Math.toDegrees(tint.angle()), 360);
        return tint.rotated(Math.toRadians(Math.copySign(Math.min(degrees, Math.abs(way)), way)));
    }

    private static int rgb(double lightness, Vec2 tint) {
        return Color.oklch(lightness, tint.length(), Math.toDegrees(tint.angle()))
                .rgb();
    }
}
