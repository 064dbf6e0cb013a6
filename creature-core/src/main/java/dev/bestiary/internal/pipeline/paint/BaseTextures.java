package dev.bestiary.internal.pipeline.paint;

import dev.bestiary.texture.Network;
import dev.bestiary.texture.NodeKind;
import dev.bestiary.texture.Raster;
import dev.bestiary.texture.TextureNode;
import java.util.List;

/** Grey detail tiles to multiply a colour by, after doubling them: 0.5 changes nothing. */
public final class BaseTextures {
    private static final int SIZE = 128;

    private BaseTextures() {}

    /** Returns scales, warts, cracks and fur, each 128 x 128 and seamless. They are rendered on the first call. */
    public static List<Raster> stock() {
        return Stock.TILES;
    }

    /** The JVM initialises this class once, on first use, whichever threads ask. */
    private static final class Stock {
        static final List<Raster> TILES = List.of(
                shade(
                        TextureNode.of("scales", NodeKind.SCALES)
                                .with("columns", 12)
                                .with("rows", 6)
                                .with("output", "height"),
                        0,
                        0.55,
                        0.3,
                        0.6),
                shade(
                        TextureNode.of("warts", NodeKind.SCATTER)
                                .with("count", 44)
                                .with("radius", 0.062)
                                .with("variation", 0.6),
                        0.42,
                        0.62,
                        0.44,
                        0.62),
                shade(
                        TextureNode.of("cracks", NodeKind.VORONOI)
                                .with("columns", 7)
                                .with("rows", 7)
                                .with("jitter", 0.85)
                                .with("output", "border")
                                .with("rounding", 0.15),
                        0,
                        0.13,
                        0.3,
                        0.56),
                shade(
                        TextureNode.of("fur", NodeKind.STROKES)
                                .with("columns", 6)
                                .with("rows", 9)
                                .with("stagger", 0.5)
                                .with("jitter", 0.7)
                                .with("length", 0.24)
                                .with("width", 0.04)
                                .with("bend", 0.35)
                                .with("sway", 0.2)
                                .with("variation", 0.4),
                        0.25,
                        0.8,
                        0.56,
                        0.3));
    }

    private static Raster shade(TextureNode pattern, double low, double high, double from, double to) {
        TextureNode shaded = TextureNode.of("shaded", NodeKind.LEVELS, pattern.name())
                .with("low", low)
                .with("high", high)
                .with("from", from)
                .with("to", to);
        return Network.of(pattern, shaded).render(shaded.name(), SIZE);
    }
}
