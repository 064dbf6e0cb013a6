package dev.bestiary.skin;

import static dev.bestiary.skin.Recipe.lattice;

import dev.bestiary.texture.NodeKind;
import dev.bestiary.texture.TextureNode;

/** The stock skins that are colour on a smooth hide. */
final class Markings {
    private Markings() {}

    /** Wavy bars that swell and pinch, as a brush does under changing pressure. */
    static Skin stripes() {
        return new Recipe()
                .add(TextureNode.of("bars", NodeKind.STRIPES)
                        .with("count", 5)
                        .with("width", 0.5)
                        .with("variation", 0.25)
                        .with("seed", 3))
                .add(lattice("pressure", NodeKind.PERLIN, 5, 2).with("seed", 4))
                .levels("lift", "pressure", 0.35, 0.95, 0, 0.4)
                .blend("brushed", "bars", "subtract", "lift", 1)
                .tremor(2, 3, 11)
                .wobble("marking", "brushed", 0.065)
                .skin("stripes", 1);
    }

    /** The edging is where the bands' ramp is close to its edge value. */
    static Skin bands() {
        return new Recipe()
                .add(TextureNode.of("rings", NodeKind.STRIPES).with("count", 3).with("width", 0.48))
                .tremor(3, 3, 2)
                .wobble("marking", "rings", 0.012)
                .add(TextureNode.of("edge", NodeKind.CONSTANT))
                .blend("off-edge", "marking", "difference", "edge", 1)
                .ramp("accent", "off-edge", 0.085, 0)
                .skin("bands", 0.1);
    }

    static Skin spots() {
        return new Recipe()
                .add(TextureNode.of("dots", NodeKind.SCATTER)
                        .with("count", 38)
                        .with("radius", 0.062)
                        .with("variation", 0.65)
                        .with("seed", 2))
                .tremor(7, 7, 5)
                .wobble("marking", "dots", 0.016)
                .skin("spots", 0.4);
    }

    /** The centres are cut by the rings, because the accent is painted last. */
    static Skin rosettes() {
        TextureNode rings = TextureNode.of("rings", NodeKind.ROSETTES)
                .with("count", 32)
                .with("radius", 0.1)
                .with("variation", 0.75)
                .with("seed", 5);
        return new Recipe()
                .add(rings)
                .add(rings.withName("centers").with("output", "centers"))
                .tremor(8, 8, 3)
                .wobble("marking", "rings", 0.014)
                .wobble("discs", "centers", 0.014)
                .ramp("gaps", "marking", 0.5, 0)
                .blend("accent", "discs", "darken-only", "gaps", 1)
                .skin("rosettes", 0.3);
    }

    static Skin patches() {
        return new Recipe()
                .add(lattice("cells", NodeKind.VORONOI, 6, 5)
                        .with("stagger", 0.5)
                        .with("jitter", 0.75)
                        .with("output", "border")
                        .with("rounding", 0.14)
                        .with("seed", 4))
                .levels("inset", "cells", -0.05, 0.21, 0, 1)
                .tremor(8, 8, 7)
                .wobble("marking", "inset", 0.012)
                .skin("patches", 0.3);
    }

    /** Large pools, whose shores noise pushes in and out. */
    static Skin blotches() {
        return new Recipe()
                .add(TextureNode.of("pools", NodeKind.SCATTER)
                        .with("count", 7)
                        .with("radius", 0.21)
                        .with("variation", 0.75)
                        .with("seed", 3))
                .add(lattice("lobes", NodeKind.SIMPLEX, 5, 6).with("seed", 2))
                .blend("lobed", "pools", "normal", "lobes", 0.25)
                .add(TextureNode.of("rounded", NodeKind.GAUSSIAN_BLUR, "lobed").with("sigma", 0.018))
                .ramp("marking", "rounded", 0.5, 0.85)
                .skin("blotches", 0.2);
    }

    static Skin dapples() {
        return new Recipe()
                .add(TextureNode.of("dots", NodeKind.SCATTER)
                        .with("count", 64)
                        .with("radius", 0.032)
                        .with("variation", 0.55)
                        .with("seed", 8))
                .tremor(8, 8, 1)
                .wobble("accent", "dots", 0.012)
                .skin("dapples", 0.7);
    }

    static Skin diamonds() {
        return new Recipe()
                .add(lattice("lozenges", NodeKind.DOTS, 6, 4)
                        .with("stagger", 0.5)
                        .with("shape", "diamond")
                        .with("radius", 0.5))
                .tremor(5, 5, 4)
                .wobble("marking", "lozenges", 0.008)
                .ramp("accent", "marking", 0.8, 1)
                .skin("diamonds", 0.25);
    }

    static Skin streaks() {
        return new Recipe()
                .add(lattice("strokes", NodeKind.STROKES, 2, 5)
                        .with("stagger", 0.5)
                        .with("jitter", 0.15)
                        .with("length", 0.9)
                        .with("width", 0.085)
                        .with("variation", 0.3)
                        .with("seed", 2))
                .tremor(3, 2, 6)
                .wobble("marking", "strokes", 0.045)
                .skin("streaks", 0.5);
    }

    /** Waves stirred as on marbled paper: dark on their crests, bright in their troughs. */
    static Skin marble() {
        return new Recipe()
                .add(TextureNode.of("veins", NodeKind.MARBLE)
                        .with("count", 3)
                        .with("direction", "horizontal")
                        .with("columns", 2)
                        .with("rows", 2)
                        .with("octaves", 1)
                        .with("distortion", 0.7))
                .tremor(3, 3, 21)
                .wobble("stirred", "veins", 0.17)
                .add(TextureNode.of("swirls", NodeKind.GAUSSIAN_BLUR, "stirred").with("sigma", 0.01))
                .ramp("marking", "swirls", 0.66, 1)
                .ramp("accent", "swirls", 0.08, -0.05)
                .skin("marble", 0.4);
    }
}
