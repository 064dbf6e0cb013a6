package dev.bestiary.app.bench;

import dev.bestiary.habitat.Band;
import dev.bestiary.habitat.Habitat;
import java.util.stream.IntStream;

/** Times the painting of scenery. */
public final class WorldBench {
    /** The width of a screen of 1280 pixels, at two to each of the scene's. */
    private static final int SCREEN_PIXELS = 640;
    /** The screens that cross every stock biome and every border four times. */
    private static final int SCREENS = 60;

    private static final int WARM_ROUNDS = 6;

    private WorldBench() {}

    /** Reports the median and the worst time for all bands of the whole chunks that cover a screen. */
    public static void measure(boolean warm, Report report) {
        Habitat habitat = Habitat.of(1);
        for (int screen = -(warm ? WARM_ROUNDS * SCREENS : 1); screen < 0; screen++) {
            paint(habitat, screen);
        }
        Spread millis = Spread.of(IntStream.range(0, SCREENS)
                .mapToDouble(screen -> Cost.of(() -> paint(habitat, screen)).millis())
                .toArray());
        report.heading("All bands of a screen of scenery");
        report.count("width", "screenPixels", chunks(habitat) * (long) habitat.chunkWidth(), "pixels");
        report.figure("the median screen", "screenMs", millis.median(), "ms");
        report.figure("the slowest", "slowestScreenMs", millis.greatest(), "ms");
    }

    private static void paint(Habitat habitat, int screen) {
        for (Band band : Band.values()) {
            long first = (long) Math.floor(band.parallax() * screen * SCREEN_PIXELS / habitat.chunkWidth());
            for (int i = 0; i < chunks(habitat); i++) {
                habitat.chunk(band, first + i);
            }
        }
    }

    private static int chunks(Habitat habitat) {
        return (SCREEN_PIXELS + habitat.chunkWidth() - 1) / habitat.chunkWidth();
    }
}
