package dev.bestiary.biome;

import dev.bestiary.color.Ramp;
import dev.bestiary.internal.util.Numbers;
import java.util.Objects;

/**
 * The lie and the colours of a biome's ground. Water stands wherever it is below y = 0.
 *
 * @param level its mean height, -3 to 3 units
 * @param relief how far it rolls above and below that, 0 to 1.5 units. At 1 its slopes reach about 25°
 * @param surface the turf, sand or snow on top
 * @param soil what lies beneath
 */
public record Land(double level, double relief, Ramp surface, Ramp soil) {
    public Land {
        Objects.requireNonNull(surface, "surface");
        Objects.requireNonNull(soil, "soil");
        Numbers.require("level", level, -3, 3);
        Numbers.require("relief", relief, 0, 1.5);
    }

    public Land withLevel(double level) {
        return new Land(level, relief, surface, soil);
    }

    public Land withRelief(double relief) {
        return new Land(level, relief, surface, soil);
    }

    public Land withSurface(Ramp surface) {
        return new Land(level, relief, surface, soil);
    }

    public Land withSoil(Ramp soil) {
        return new Land(level, relief, surface, soil);
    }
}
