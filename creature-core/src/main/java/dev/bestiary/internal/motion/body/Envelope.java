package dev.bestiary.internal.motion.body;

import dev.bestiary.internal.util.Numbers;

/** An amount that eases from 0 up to 1, holds, and eases back. It is given by the four times at which those change. */
public record Envelope(double start, double full, double fading, double end) {
    public double at(double time) {
        return Numbers.smoothstep(start, full, time) * Numbers.smoothstep(end, fading, time);
    }
}
