package dev.bestiary.app.cli;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.bestiary.habitat.Band;
import dev.bestiary.habitat.Habitat;
import java.util.List;
import java.util.stream.IntStream;

/** Times the painting of scenery. */
final class WorldBench {
    /** The width of a screen of 1280 pixels, at two to each of the scene's. */
    private static final int SCREEN_PIXELS = 640;
    /** The screens that cross every stock biome and every border four times. */
    private static final int SCREENS = 60;

    private static final int WARM_ROUNDS = 6;

    private WorldBench() {}

    /** Returns the median and the worst time for all bands of the whole chunks that cover a screen. */
    static ObjectNode scenery(boolean warm) {
        Habitat habitat = Habitat.of(1);
        for (int screen = -(warm ? WARM_ROUNDS * SCREENS : 1); screen < 0; screen++) {
            time(habitat, screen);
        }
        List<Double> millis = IntStream.range(0, SCREENS)
                .mapToObj(screen -> time(habitat, screen))
                .sorted()
                .toList();
        return JsonNodeFactory.instance
                .objectNode()
                .put("screenPixels", chunks(habitat) * habitat.chunkWidth())
                .put("screenMs", Math.rint(100 * Bench.median(millis, time -> time)) / 100)
                .put("slowestScreenMs", Math.rint(100 * millis.get(SCREENS - 1)) / 100);
    }

    private static double time(Habitat habitat, int screen) {
        long start = System.nanoTime();
        for (Band band : Band.values()) {
            long first = (long) Math.floor(band.parallax() * screen * SCREEN_PIXELS / habitat.chunkWidth());
            for (int i = 0; i < chunks(habitat); i++) {
                habitat.chunk(band, first + i);
            }
        }
        return (System.nanoTime() - start) / 1e6;
    }

    private static int chunks(Habitat habitat) {
        return (SCREEN_PIXELS + habitat.chunkWidth() - 1) / habitat.chunkWidth();
    }
}
