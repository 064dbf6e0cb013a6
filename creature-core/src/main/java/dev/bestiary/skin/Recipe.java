package dev.bestiary.skin;

import dev.bestiary.texture.Network;
import dev.bestiary.texture.NodeKind;
import dev.bestiary.texture.TextureNode;
import java.util.ArrayList;
import java.util.List;

/** Collects a stock skin's nodes, with shorthand for the steps that most of them take. */
final class Recipe {
    private final List<TextureNode> nodes = new ArrayList<>();

    static TextureNode lattice(String name, NodeKind kind, int columns, int rows) {
        return TextureNode.of(name, kind).with("columns", columns).with("rows", rows);
    }

    Recipe add(TextureNode node) {
        nodes.add(node);
        return this;
    }

    /** Adds the two noises that {@link #wobble} moves by, with so many bends along and across the body. */
    Recipe tremor(int columns, int rows, int seed) {
        return add(lattice("tremor-x", NodeKind.PERLIN, columns, rows).with("seed", seed))
                .add(lattice("tremor-y", NodeKind.PERLIN, columns, rows).with("seed", seed + 1));
    }

    /** Bends a pattern as an unsteady hand would. Patterns that wobble by the same amount stay in register. */
    Recipe wobble(String name, String source, double amount) {
        return add(TextureNode.of(name, NodeKind.WARP, source, "tremor-x", "tremor-y")
                .with("amount", amount));
    }

    Recipe levels(String name, String source, double low, double high, double from, double to) {
        return add(TextureNode.of(name, NodeKind.LEVELS, source)
                .with("low", low)
                .with("high", high)
                .with("from", from)
                .with("to", to));
    }

    /** Makes a ramp whose edge lies where the source is {@code edge}, and whose middle where it is {@code middle}. */
    Recipe ramp(String name, String source, double edge, double middle) {
        return levels(name, source, 2 * edge - middle, middle, 0, 1);
    }

    Recipe blend(String name, String base, String mode, String top, double opacity) {
        return add(TextureNode.of(name, NodeKind.BLEND, base, top)
                .with("mode", mode)
                .with("opacity", opacity));
    }

    Skin skin(String name, double taper) {
        return Skin.of(name, new Network(nodes), taper);
    }
}
