package dev.bestiary.internal.scenery.sprite;

import dev.bestiary.Bitmap;
import dev.bestiary.color.Ramp;
import dev.bestiary.internal.scenery.MountainRange;
import dev.bestiary.internal.scenery.Pixels;
import dev.bestiary.internal.scenery.Shades;
import dev.bestiary.internal.util.Numbers;

/**
 * A range of shaded peaks that overlap. A wider picture shows more of the same range.
 *
 * @param snow the share of its height, from the top, that lies under snow, 0 to 1
 */
public record Peaks(Ramp rock, double snow) implements Generator {
    /** The shades of its snow. */
    public static final Ramp SNOW = Ramp.of(0xA9BDE0, 0xBFD0EC, 0xD3E0F4, 0xEDF3FC, 0xFFFFFF);

    public Peaks {
        Numbers.require("snow", snow, 0, 1);
    }

    @Override
    public double aspect() {
        return 5;
    }

    @Override
    public Bitmap draw(int width, int height, long seed) {
        Generator.requireSize(width, height);
        MountainRange.Look look =
                new MountainRange.Look(Shades.of(rock), Shades.of(SNOW), Shades.of(SNOW.at(0.5)), 1, snow);
        Pixels canvas = new Pixels(width, height);
        MountainRange.paint(canvas, 0, seed, x -> look);
        return canvas.toBitmap();
    }
}
