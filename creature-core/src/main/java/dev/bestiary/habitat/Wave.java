package dev.bestiary.habitat;

import dev.bestiary.internal.scenery.LineNoise;

/**
 * A length that wanders along a band, such as the depth of a layer. All are in pixels.
 *
 * @param stream is added to the band's seed, so that two waves are unrelated
 * @param swing how far it strays from the mean, either way
 * @param length about how far apart its bends are
 */
record Wave(int stream, double mean, double swing, double length) {
    double at(long seed, double pixel) {
        return mean + swing * LineNoise.smooth(seed + stream, pixel / length);
    }

    /** Returns it on a band where things are smaller. */
    double at(long seed, long pixel, double scale) {
        return scale * (mean + swing * LineNoise.smooth(seed + stream, pixel / (length * scale)));
    }
}
