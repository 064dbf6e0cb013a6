package dev.bestiary.internal.pipeline.field;

import dev.bestiary.blueprint.Coat;
import dev.bestiary.color.Color;
import dev.bestiary.color.Palette;
import dev.bestiary.internal.util.Numbers;
import java.util.List;
import java.util.Objects;

/** A coat at one place, as numbers that can be averaged. */
@SuppressWarnings("ArrayRecordComponent") // Flat arrays for speed; never compared, and never written again.
record Tint(float red, float green, float blue, float pattern, float belly, float[] textures) {
    /** Returns the coat at a share of the way from its start to its tip. */
    static Tint of(Coat coat, Palette palette, double share) {
        Color start = Objects.requireNonNullElse(coat.color(), palette.base());
        Color end = Objects.requireNonNullElse(coat.tipColor(), start);
        List<Double> weights = coat.textures();
        float[] textures = new float[weights.isEmpty() ? 0 : 4];
        double total = 0;
        for (double weight : weights) {
            total += weight;
        }
        for (int i = 0; i < weights.size(); i++) {
            textures[i] = (float) (weights.get(i) / Math.max(1, total));
        }
        return new Tint(
                Numbers.mix(start.red(), end.red(), (float) share),
                Numbers.mix(start.green(), end.green(), (float) share),
                Numbers.mix(start.blue(), end.blue(), (float) share),
                (float) coat.pattern(),
                (float) coat.belly(),
                textures);
    }
}
