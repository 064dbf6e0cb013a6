package dev.bestiary;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bestiary.blueprint.Layer;
import dev.bestiary.geometry.Vec2;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The records whose {@code equals} is written out must still compare as records do. */
class WrittenEqualityTest {
    @Test
    void layersDifferByEachOfTheirComponents() {
        Layer layer = new Layer("leg", 1, 0.5, true);
        List<Layer> others =
                List.of(layer.withName("arm"), layer.withDepth(2), layer.withShade(0), layer.withSeamless(false));

        assertThat(others).hasSameSizeAs(Layer.class.getRecordComponents()).doesNotContain(layer);
        assertThat(new Layer("leg", 1, 0.5, true)).isEqualTo(layer).hasSameHashCodeAs(layer);
    }

    @Test
    void vectorsCompareByTheirBits() {
        Vec2 odd = new Vec2(Double.NaN, 0);

        assertThat(new Vec2(Double.NaN, 0)).isEqualTo(odd).hasSameHashCodeAs(odd);
        assertThat(List.of(new Vec2(Double.NaN, -0.0), Vec2.ZERO)).doesNotContain(odd);
    }
}
