package dev.bestiary.biome;

import dev.bestiary.color.Ramp;
import dev.bestiary.internal.util.Numbers;

/**
 * The mountains on a biome's horizon.
 *
 * @param height 0 for none, to 1 for the highest
 * @param snow the share of their height, from the top, that lies under snow, 0 to 1
 */
public record Peaks(double height, double snow, Ramp rock) {
    public Peaks {
        Numbers.require("the mountains' height", height, 0, 1);
        Numbers.require("the mountains' snow", snow, 0, 1);
    }
}
