package dev.bestiary.skin;

import static dev.bestiary.skin.Recipe.lattice;

import dev.bestiary.color.Color;
import dev.bestiary.texture.NodeKind;
import dev.bestiary.texture.TextureNode;
import java.util.ArrayList;
import java.util.List;

/** The stock skins that have relief. All lie from head to tail. */
final class Coverings {
    /** A plate's height from its seam inward: a bevel, a ledge, a groove and the boss. */
    private static final List<Color> TERRACES =
            greys(0, 0.2, 0.65, 0.65, 0.25, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1);

    private Coverings() {}

    /** Inked arcs. Each scale has its own shade, and is darker where the next one covers it. */
    static Skin scales() {
        TextureNode arcs = lattice("marking", NodeKind.SCALES, 12, 7)
                .with("jitter", 0.1)
                .with("width", 0.018)
                .with("fade", 0.8);
        return new Recipe()
                .add(arcs)
                .add(arcs.withName("height").with("output", "height"))
                .add(arcs.withName("cell").with("output", "cell"))
                .blend("mottled", "height", "normal", "cell", 0.45)
                .levels("relief", "mottled", 0, 0.85, 0.33, 0.58)
                .skin("scales", 0);
    }

    /** A tortoise's shell: dark seams, and a raised boss on each plate. */
    static Skin plates() {
        return new Recipe()
                .add(lattice("cells", NodeKind.VORONOI, 4, 4)
                        .with("stagger", 0.5)
                        .with("jitter", 0.3)
                        .with("output", "border")
                        .with("rounding", 0.1)
                        .with("seed", 2))
                .ramp("marking", "cells", 0.04, 0)
                .add(TextureNode.of("terraces", NodeKind.COLOR_RAMP, "cells").with("colors", TERRACES))
                .levels("relief", "terraces", 0, 1, 0.34, 0.58)
                .skin("plates", 0);
    }

    /** Pairs of pen flicks over a fainter undercoat. */
    static Skin fur() {
        TextureNode tufts = lattice("tufts", NodeKind.STROKES, 4, 5)
                .with("stagger", 0.5)
                .with("jitter", 0.35)
                .with("length", 0.21)
                .with("width", 0.024)
                .with("angle", -2.9)
                .with("bend", 0.3)
                .with("sway", 0.15)
                .with("variation", 0.3)
                .with("tuft", 2);
        return new Recipe()
                .add(tufts)
                .add(tufts.withName("undercoat")
                        .with("columns", 6)
                        .with("rows", 7)
                        .with("jitter", 0.7)
                        .with("width", 0.03)
                        .with("tuft", 1)
                        .with("seed", 4))
                .tremor(5, 3, 2)
                .wobble("marking", "tufts", 0.02)
                .wobble("shag", "undercoat", 0.02)
                .levels("relief", "shag", 0.35, 0.7, 0.52, 0.38)
                .skin("fur", 0.3);
    }

    /** Long vanes with a shaft, lighter toward the tip. */
    static Skin feathers() {
        TextureNode vanes = lattice("vanes", NodeKind.SCALES, 6, 6)
                .with("jitter", 0.2)
                .with("point", 0.13)
                .with("width", 0.018)
                .with("fade", 0.4);
        return new Recipe()
                .add(vanes)
                .add(vanes.withName("shafts").with("output", "shaft").with("width", 0.017))
                .add(vanes.withName("tips").with("output", "tip"))
                .blend("drawn", "vanes", "lighten-only", "shafts", 1)
                .tremor(3, 2, 5)
                .wobble("marking", "drawn", 0.025)
                .wobble("lift", "tips", 0.025)
                .levels("relief", "lift", 0.1, 0.9, 0.36, 0.58)
                .skin("feathers", 0);
    }

    private static List<Color> greys(double... values) {
        List<Color> greys = new ArrayList<>();
        for (double value : values) {
            greys.add(Color.of(value, value, value));
        }
        return greys;
    }
}
