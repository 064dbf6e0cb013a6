package dev.bestiary.skin;

import static dev.bestiary.skin.Recipe.lattice;

import dev.bestiary.texture.Node;
import dev.bestiary.texture.NodeKind;

/** The stock skins that have relief. All lie from head to tail. */
final class Coverings {
    private Coverings() {}

    static Skin scales() {
        Node arcs = lattice("arcs", NodeKind.SCALES, 12, 7)
                .with("jitter", 0.12)
                .with("point", 0.03)
                .with("width", 0.02)
                .with("fade", 0.8);
        return new Recipe()
                .add(arcs)
                .add(arcs.renamed("height").with("output", "height"))
                .ramp("marking", "arcs", 0.5, 1)
                .levels("relief", "height", 0, 0.8, 0.38, 0.56)
                .skin("scales", 0);
    }

    static Skin plates() {
        return new Recipe()
                .add(lattice("cells", NodeKind.VORONOI, 4, 4)
                        .with("stagger", 0.5)
                        .with("jitter", 0.25)
                        .with("output", "border")
                        .with("rounding", 0.1)
                        .with("seed", 2))
                .ramp("marking", "cells", 0.04, 0)
                .levels("relief", "cells", 0.05, 0.2, 0.36, 0.56)
                .skin("plates", 0);
    }

    static Skin fur() {
        return new Recipe()
                .add(lattice("marking", NodeKind.STROKES, 4, 4)
                        .with("stagger", 0.5)
                        .with("jitter", 0.45)
                        .with("length", 0.17)
                        .with("width", 0.022)
                        .with("angle", -2.9)
                        .with("bend", 0.4)
                        .with("sway", 0.15)
                        .with("variation", 0.25)
                        .with("tuft", 3))
                .levels("relief", "marking", 0.1, 0.8, 0.51, 0.4)
                .skin("fur", 0.2);
    }

    static Skin feathers() {
        Node vanes = lattice("vanes", NodeKind.SCALES, 8, 7)
                .with("jitter", 0.25)
                .with("point", 0.2)
                .with("width", 0.02)
                .with("fade", 0.75);
        return new Recipe()
                .add(vanes)
                .add(vanes.renamed("shafts").with("output", "shaft"))
                .add(vanes.renamed("height").with("output", "height"))
                .blend("marking", "vanes", "lighten-only", "shafts", 1)
                .levels("relief", "height", 0, 0.8, 0.38, 0.56)
                .skin("feathers", 0);
    }
}
