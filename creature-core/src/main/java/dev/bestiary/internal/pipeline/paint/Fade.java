package dev.bestiary.internal.pipeline.paint;

import dev.bestiary.internal.util.Numbers;

/** A smooth rise from 0 at one value to 1 at another, which may be the lower. */
record Fade(double from, double to) {
    double at(double value) {
        return Numbers.smoothstep(from, to, value);
    }

    /** Returns the rise where both ends are counted in some unit. */
    double at(double value, double unit) {
        return Numbers.smoothstep(from * unit, to * unit, value);
    }
}
