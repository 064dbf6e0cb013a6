package dev.bestiary.texture;

import static dev.bestiary.texture.Tiles.assertRow;
import static dev.bestiary.texture.Tiles.node;
import static dev.bestiary.texture.Tiles.render;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.bestiary.internal.util.Limits;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class NetworkTest {
    private static final TextureNode CELLS =
            TextureNode.of("cells", NodeKind.VORONOI).with("columns", 6);
    private static final TextureNode SOFT = TextureNode.of("soft", NodeKind.GAUSSIAN_BLUR, "cells");
    private static final Network NETWORK = Network.of(SOFT, CELLS);

    @Test
    void dataAndCodeBuildEqualNetworks() {
        Network data = Network.of(
                new TextureNode("soft", NodeKind.named("gaussian-blur"), List.of("cells"), Map.of()),
                new TextureNode(
                        "cells",
                        NodeKind.named("voronoi"),
                        List.of(),
                        Map.of("columns", 6.0, "rows", 4L, "stagger", -0.0)));
        assertThat(data).isEqualTo(NETWORK).hasSameHashCodeAs(NETWORK);
        assertThat(data.render("soft", 16)).isEqualTo(NETWORK.render("soft", 16));
    }

    @Test
    void aChangedCopyLeavesTheOriginal() {
        Network changed = NETWORK.with("cells", "seed", 9);
        assertThat(changed.nodes()).containsExactly(SOFT, CELLS.with("seed", 9));
        assertThat(NETWORK.node("cells").orElseThrow().get("seed")).isEqualTo(0.0);
        assertThat(changed.render("soft", 16)).isNotEqualTo(NETWORK.render("soft", 16));
    }

    @Test
    void sharedInputsAreComputedOnce() {
        // Followed naively, this ladder has 2^63 paths.
        Network ladder = Network.of(TextureNode.of("n0", NodeKind.CONSTANT).with("value", 0.25));
        for (int i = 1; i < Limits.NETWORK_NODES; i++) {
            ladder = ladder.with(TextureNode.of("n" + i, NodeKind.BLEND, "n" + (i - 1), "n" + (i - 1)));
        }
        assertRow(ladder.render("n63", 1), 0, 0.25);
        Network full = ladder;
        refused(() -> full.with(CELLS), "'cells'", "65 nodes", "limit is 64");
    }

    /** What a studio's controls can reach: each setting at each end of its range. */
    @ParameterizedTest
    @EnumSource
    void everyOfferedValueRenders(NodeKind kind) {
        assertThat(NodeKind.named(kind.id())).isEqualTo(kind);
        Network network = Network.of(CELLS.withName("a"), CELLS.withName("b"), CELLS.withName("c"), node(kind));
        for (Setting setting : kind.settings()) {
            List<?> values = setting instanceof Setting.Scalar scalar
                    ? List.of(scalar.min(), scalar.max())
                    : setting instanceof Setting.Choice choice ? choice.options() : List.of(setting.initial());
            for (Object value : values) {
                for (int size : new int[] {1, 9}) {
                    assertThat(network.with("it", setting.name(), value)
                                    .render("it", size)
                                    .toArgb())
                            .hasSize(size * size);
                }
            }
        }
    }

    @Test
    void badWiringIsRefusedByName() {
        refused(() -> NETWORK.with(TextureNode.of("cells", NodeKind.SHARPEN, "soft")), "cycle soft -> cells -> soft");
        refused(() -> Network.of(TextureNode.of("loop", NodeKind.SHARPEN, "loop")), "cycle loop -> loop");
        refused(() -> Network.of(SOFT), "node 'soft'", "input 'cells'");
        refused(() -> Network.of(CELLS, CELLS), "node 'cells'", "two nodes");
        refused(() -> TextureNode.of("mix", NodeKind.BLEND, "cells"), "node 'mix'", "takes 2 inputs, but has 1");
        refused(() -> NETWORK.render("sfot", 8), "no node 'sfot'", "[soft, cells]");
        refused(() -> TextureNode.of(" ", NodeKind.GRID), "no name");
    }

    @Test
    void badSettingsAreRefusedByName() {
        refused(() -> NodeKind.named("vornoi"), "'vornoi'", "voronoi");
        refused(() -> CELLS.with("colums", 3), "node 'cells'", "'colums'", "columns");
        refused(() -> CELLS.with("columns", 65), "node 'cells'", "columns must be from 1 to 64");
        refused(() -> CELLS.with("columns", 2.5), "whole number");
        refused(() -> CELLS.with("columns", "six"), "must be a number");
        refused(() -> CELLS.with("jitter", Double.NaN), "jitter", "NaN");
        refused(() -> CELLS.with("output", "edge"), "[distance, border, cell]");
        refused(() -> node(NodeKind.KERNEL).with("weights", List.of(1, 2, 3, 4)), "odd side");
        refused(() -> node(NodeKind.COLOR_RAMP).with("colors", List.of("#000000", "red")), "#rrggbb", "'red'");
        refused(() -> node(NodeKind.IMAGE).with("image", "a.png"), "must be a raster");
    }

    @Test
    void explosionsAreRefusedWithTheLimit() {
        refused(() -> NETWORK.render("soft", 1025), "soft", "from 1 to 1024");
        refused(() -> NETWORK.render("soft", 0), "from 1 to 1024");
        refused(() -> node(NodeKind.KERNEL).with("weights", Collections.nCopies(17 * 17, 1)), "node 'it'", "225");
        refused(() -> NETWORK.with("soft", "sigma", 0.25).render("soft", 1024), "node 'soft'", "limit is 1000000000");
        TextureNode thicket =
                node(NodeKind.STROKES).with("columns", 64).with("rows", 64).with("length", 1);
        refused(() -> render(thicket, 128), "node 'it'", "work limit");
    }

    private static void refused(ThrowingCallable action, String... phrases) {
        assertThatIllegalArgumentException().isThrownBy(action).withMessageContainingAll(phrases);
    }
}
