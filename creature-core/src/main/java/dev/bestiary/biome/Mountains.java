package dev.bestiary.biome;

import dev.bestiary.color.Ramp;
import dev.bestiary.internal.util.Numbers;
import java.util.Objects;

/**
 * The mountains on a biome's horizon.
 *
 * @param height 0 for none, to 1 for the highest
 * @param snow the share of their height, from the top, that lies under snow, 0 to 1
 */
public record Mountains(double height, double snow, Ramp rock) {
    public Mountains {
        Objects.requireNonNull(rock, "rock");
        Numbers.require("the mountains' height", height, 0, 1);
        Numbers.require("the mountains' snow", snow, 0, 1);
    }

    public Mountains withHeight(double height) {
        return new Mountains(height, snow, rock);
    }

    public Mountains withSnow(double snow) {
        return new Mountains(height, snow, rock);
    }

    public Mountains withRock(Ramp rock) {
        return new Mountains(height, snow, rock);
    }
}
