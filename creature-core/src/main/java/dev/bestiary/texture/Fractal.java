package dev.bestiary.texture;

import dev.bestiary.internal.util.Dice;

/** The noise nodes: one octave or a weighted mean of several, plain, folded (turbulence) or bending a wave (marble). */
final class Fractal implements Pattern {
    private final Noise[] octaves;
    private final double gain;
    private final boolean folded;
    private final double waves;
    private final double distortion;
    private final boolean horizontal;

    Fractal(TextureNode node) {
        boolean simplex = node.kind() == NodeKind.SIMPLEX
                || "simplex".equals(node.settings().get("basis"));
        Dice dice = new Dice(node.whole("seed"), "noise");
        octaves = new Noise[(int) node.numberOr("octaves", 1)];
        for (int i = 0; i < octaves.length; i++) {
            octaves[i] = new Noise(simplex, node.whole("columns") << i, node.whole("rows") << i, dice.nextLong());
        }
        gain = node.numberOr("gain", 0);
        folded = node.kind() == NodeKind.TURBULENCE || node.kind() == NodeKind.MARBLE;
        waves = node.numberOr("count", 0);
        distortion = node.numberOr("distortion", 0);
        horizontal = "horizontal".equals(node.settings().get("direction"));
    }

    @Override
    public double at(double x, double y) {
        double sum = 0;
        double total = 0;
        double weight = 1;
        for (Noise octave : octaves) {
            double value = octave.at(x, y);
            sum += weight * (folded ? Math.abs(value) : value);
            total += weight;
            weight *= gain;
        }
        double mean = sum / total;
        if (waves > 0) {
            return (1 + StrictMath.sin(2 * Math.PI * (waves * (horizontal ? y : x) + distortion * mean))) / 2;
        }
        return folded ? mean : (1 + mean) / 2;
    }
}
